package blob

import (
	"bytes"
	"context"
	"crypto/md5" //nolint:gosec // Every S3 service checks it, against accidents on the way.
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/minio/minio-go/v7"
)

// S3 takes up to 10,000 parts of 5 MiB to 5 GiB. Some services also want all but the last to be of one size.
const (
	maxParts    = 10_000
	minPartSize = 8 << 20
	maxPartSize = 5 << 30
	// assumedBound stands in for a bound that is not known.
	assumedBound = 256 << 30
	cleanUpTime  = 10 * time.Second
)

// partSize is the least size, in whole MiB, at which some number of bytes fit in one upload.
func partSize(bound int64) int64 {
	if bound <= 0 {
		bound = assumedBound
	}
	return min(max(((bound-1)/(maxParts<<20)+1)<<20, minPartSize), maxPartSize)
}

// Put sends content of less than a part in one request, and anything larger in parts.
// It holds at most two parts in memory.
func (s *S3) Put(ctx context.Context, key string, r io.Reader) error {
	size := partSize(boundOf(r))
	first, err := readPart(r, nil, size)
	if err != nil {
		return fmt.Errorf("store content: %w", err)
	}
	upload := &s3Upload{S3: s, name: s.object(key)}
	if int64(len(first)) < size {
		body := bytes.NewReader(first)
		options := minio.PutObjectOptions{DisableContentSha256: true}
		_, err = s.client.PutObject(ctx, s.bucket, upload.name, body, body.Size(), checksum(first), "", options)
	} else {
		err = upload.sendInParts(ctx, first, r)
	}
	if err != nil {
		upload.undo(ctx)
	}
	return s.wrapError("store content", err)
}

// readPart reads up to size bytes into a buffer, which grows only as they arrive.
func readPart(r io.Reader, buffer []byte, size int64) ([]byte, error) {
	for buffer = buffer[:0]; int64(len(buffer)) < size; {
		if len(buffer) == cap(buffer) {
			buffer = append(make([]byte, 0, min(max(4*int64(len(buffer)), 32<<10), size)), buffer...)
		}
		n, err := r.Read(buffer[len(buffer):cap(buffer)])
		buffer = buffer[:len(buffer)+n]
		if err == io.EOF {
			break
		} else if err != nil {
			return nil, err
		}
	}
	return buffer, nil
}

func checksum(part []byte) string {
	sum := md5.Sum(part) //nolint:gosec // See the import.
	return base64.StdEncoding.EncodeToString(sum[:])
}

// s3Upload is one Put. id is set once it is a multipart upload.
type s3Upload struct {
	*S3
	name, id string
	parts    []minio.CompletePart
	sent     int64
}

// sendInParts reads each part while the one before it is on its way.
func (u *s3Upload) sendInParts(ctx context.Context, part []byte, r io.Reader) (err error) {
	if u.id, err = u.client.NewMultipartUpload(ctx, u.bucket, u.name, minio.PutObjectOptions{}); err != nil {
		return err
	}
	size := int64(len(part))
	for spare := []byte(nil); len(part) > 0; part, spare = spare, part {
		sending := make(chan error, 1)
		go func() { sending <- u.send(ctx, part) }()
		spare = spare[:0]
		if int64(len(part)) == size {
			spare, err = readPart(r, spare, size)
		}
		if sendErr := <-sending; err == nil {
			err = sendErr
		}
		if err != nil {
			return err
		}
	}
	_, err = u.client.CompleteMultipartUpload(ctx, u.bucket, u.name, u.id, u.parts, minio.PutObjectOptions{})
	if isNoSuchUpload(err) {
		// This is what a repeated request is told if the first succeeded, and its answer was lost.
		stored, statErr := u.client.StatObject(ctx, u.bucket, u.name, minio.StatObjectOptions{})
		if statErr == nil && stored.Size == u.sent {
			return nil
		}
	}
	return err
}

func (u *s3Upload) send(ctx context.Context, part []byte) error {
	number := len(u.parts) + 1
	if number > maxParts {
		return errors.New("it does not fit in the 10,000 parts that S3 allows")
	}
	stored, err := u.client.PutObjectPart(ctx, u.bucket, u.name, u.id, number, bytes.NewReader(part), int64(len(part)),
		minio.PutObjectPartOptions{Md5Base64: checksum(part), DisableContentSha256: true})
	u.parts = append(u.parts, minio.CompletePart{PartNumber: number, ETag: stored.ETag})
	u.sent += int64(len(part))
	return err
}

// undo also deletes the object, since a request can fail and yet have had its effect.
// What it cannot remove is collected later.
func (u *s3Upload) undo(ctx context.Context) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), cleanUpTime)
	defer cancel()
	if u.id != "" {
		if err := u.client.AbortMultipartUpload(ctx, u.bucket, u.name, u.id); err == nil {
			return
		}
	}
	_ = u.client.RemoveObject(ctx, u.bucket, u.name, minio.RemoveObjectOptions{})
}
