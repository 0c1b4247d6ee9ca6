package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"sync"

	"github.com/minio/minio-go/v7"
)

// Open asks for the content at once, so that a failure is known before a download's status is sent.
func (s *S3) Open(ctx context.Context, key string) (io.ReadSeekCloser, error) {
	body, info, _, err := s.client.GetObject(ctx, s.bucket, s.object(key), minio.GetObjectOptions{})
	if err == nil && info.Size < 0 {
		err = errors.Join(errors.New("the service did not give its length"), body.Close())
	}
	if err != nil {
		return nil, s.wrapError("open content", err)
	}
	return &s3Reader{S3: s, ctx: ctx, name: s.object(key), size: info.Size, body: body, left: Span{0, info.Size}}, nil
}

// OpenSpans asks for the first span at once, as Open does for the whole, and for each other when it is read.
func (s *S3) OpenSpans(ctx context.Context, key string, size int64, spans []Span) (io.ReadSeekCloser, error) {
	r := &s3Reader{S3: s, ctx: ctx, name: s.object(key), size: size, spans: spans}
	if len(spans) > 0 {
		if err := r.request(spans[0]); err != nil {
			return nil, s.wrapError("open content", err)
		}
	}
	return r, nil
}

// s3Reader asks for a range after a seek, and after a lost connection, as a slow reader's often is.
type s3Reader struct {
	*S3
	ctx  context.Context
	name string
	// spans are what the caller means to read.
	spans []Span

	// mu is for http.ServeContent, which reads several ranges in a goroutine that can outlive it.
	mu           sync.Mutex
	closed       bool
	size, offset int64
	// body, unless it is nil, has the bytes of left still to give.
	body io.ReadCloser
	left Span
}

func (r *s3Reader) Read(p []byte) (n int, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.closed {
		return 0, fs.ErrClosed
	} else if r.offset >= r.size {
		return 0, io.EOF
	}
	for range s3Attempts {
		if r.body == nil || r.left.Start != r.offset {
			if err = r.request(r.wantedFrom(r.offset)); err != nil {
				break
			}
		}
		n, err = r.body.Read(p)
		r.offset += int64(n)
		r.left.Start = r.offset
		if err != nil || r.left.Start >= r.left.End {
			r.closeBody()
		}
		if n > 0 || err == nil {
			return n, nil
		} else if errors.Is(err, io.EOF) {
			err = io.ErrUnexpectedEOF
		}
	}
	return 0, r.wrapError("read content", err)
}

// wantedFrom returns the rest of the span that an offset is in, or else the rest of the content.
func (r *s3Reader) wantedFrom(offset int64) Span {
	end := offset
	for _, span := range r.spans {
		if span.Start <= offset {
			end = max(end, span.End)
		}
	}
	if end == offset {
		end = r.size
	}
	return Span{offset, end}
}

func (r *s3Reader) request(span Span) error {
	r.closeBody()
	var options minio.GetObjectOptions
	whole := span == Span{0, r.size}
	bytes := fmt.Sprintf("%d-%d", span.Start, span.End-1)
	if !whole {
		options.Set("Range", "bytes="+bytes)
	}
	body, info, header, err := r.client.GetObject(r.ctx, r.bucket, r.name, options)
	if err != nil {
		return err
	}
	switch given := header.Get("Content-Range"); {
	case whole && info.Size != r.size:
		err = fmt.Errorf("the service has %d bytes in place of %d", info.Size, r.size)
	case !whole && given == "":
		err = errors.New("the service ignored a range")
	case !whole && given != fmt.Sprintf("bytes %s/%d", bytes, r.size):
		err = fmt.Errorf("the service gave %s in place of %s/%d", given, bytes, r.size)
	}
	if err != nil {
		return errors.Join(err, body.Close())
	}
	r.body = body
	r.left = span
	return nil
}

func (r *s3Reader) Seek(offset int64, whence int) (int64, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	switch whence {
	case io.SeekCurrent:
		offset += r.offset
	case io.SeekEnd:
		offset += r.size
	}
	if offset < 0 {
		return 0, errors.New("seek before the start of content")
	}
	r.offset = offset
	return offset, nil
}

func (r *s3Reader) Close() error {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.closed = true
	r.closeBody()
	return nil
}

func (r *s3Reader) closeBody() {
	if r.body != nil {
		_ = r.body.Close() // It was only read.
		r.body = nil
	}
}
