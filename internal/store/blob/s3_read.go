package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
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
	return &s3Reader{S3: s, ctx: ctx, name: s.object(key), size: info.Size, body: body}, nil
}

// s3Reader asks for a range after a seek, and after a lost connection, as a slow reader's often is.
type s3Reader struct {
	*S3
	ctx  context.Context
	name string

	// mu is for http.ServeContent, which reads several ranges in a goroutine that can outlive it.
	mu           sync.Mutex
	closed       bool
	size, offset int64
	// body, unless it is nil, goes on from bodyOffset.
	body       io.ReadCloser
	bodyOffset int64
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
		if r.body == nil || r.bodyOffset != r.offset {
			if err = r.request(); err != nil {
				break
			}
		}
		n, err = r.body.Read(p)
		r.offset += int64(n)
		r.bodyOffset = r.offset
		if err != nil {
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

func (r *s3Reader) request() error {
	r.closeBody()
	var options minio.GetObjectOptions
	options.Set("Range", fmt.Sprintf("bytes=%d-", r.offset))
	body, _, header, err := r.client.GetObject(r.ctx, r.bucket, r.name, options)
	if err != nil {
		return err
	}
	if r.offset > 0 && !strings.HasPrefix(header.Get("Content-Range"), fmt.Sprintf("bytes %d-", r.offset)) {
		return errors.Join(errors.New("the service ignored a range"), body.Close())
	}
	r.body, r.bodyOffset = body, r.offset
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
