package blob

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"net"
	"net/http"
	"net/url"
	"os"
	"path"
	"strings"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/minio/minio-go/v7/pkg/s3utils"
)

// S3Options say how to reach a bucket.
type S3Options struct {
	// Endpoint is a scheme and a host. Empty is Amazon's.
	Endpoint string
	// Region is asked of the service if it is empty.
	Region string
	// Without these two, AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY are read.
	AccessKeyID, SecretAccessKey string
	// UseIAMRole takes credentials from the machine's metadata service, which is otherwise never called.
	UseIAMRole bool
	// Addressing says where the bucket's name goes: "path", "virtual-host", or "auto", which empty also means.
	Addressing string
	// Timeout is how long the service may stall before an attempt is given up. Zero is 30 seconds.
	Timeout time.Duration
}

// S3 keeps content in a bucket, laid out as Disk lays out a directory, so that either can be copied to the other.
type S3 struct {
	client    *minio.Core
	transport *s3Transport
	// prefix is empty, or ends with a slash.
	bucket, prefix string
}

const (
	// s3Attempts is how often a request is sent when the network fails, or the service stalls or has a passing fault.
	s3Attempts = 5
	// s3Timeout lets a download resume before a proxy in front of us, which commonly waits a minute, gives up.
	s3Timeout = 30 * time.Second
)

// IsS3 tells the URL of a bucket from the path of a directory.
func IsS3(location string) bool { return strings.HasPrefix(location, "s3://") }

// OpenS3 returns the store at s3://bucket/prefix.
// It sends no request, and its errors quote nothing that could be a secret.
func OpenS3(location string, options S3Options) (*S3, error) {
	bucket, prefix, _ := strings.Cut(strings.TrimPrefix(location, "s3://"), "/")
	prefix = strings.TrimSuffix(prefix, "/")
	if !IsS3(location) || strings.ContainsAny(location, "@?#") || strings.Contains(bucket, ":") ||
		s3utils.CheckValidBucketName(bucket) != nil || prefix != "" && (prefix == "." || !fs.ValidPath(prefix)) {
		return nil, errors.New("--blobs must look like s3://bucket or s3://bucket/prefix; " +
			"the address and the keys have flags of their own")
	}
	if prefix != "" {
		prefix += "/"
	}
	address := strings.TrimSuffix(cmp.Or(options.Endpoint, "https://s3.amazonaws.com"), "/")
	endpoint, err := url.Parse(address)
	if err != nil || endpoint.Host == "" || address != "https://"+endpoint.Host && address != "http://"+endpoint.Host {
		return nil, errors.New("--s3-endpoint must look like https://s3.example.com, with no path")
	}
	keys, err := options.credentials()
	if err != nil {
		return nil, err
	}
	lookup, err := options.bucketLookup(endpoint)
	if err != nil {
		return nil, err
	}
	if options.Timeout < 0 {
		return nil, errors.New("--s3-timeout cannot be negative")
	}
	secure := endpoint.Scheme == "https"
	transport, err := newS3Transport(secure, cmp.Or(options.Timeout, s3Timeout))
	if err != nil {
		return nil, err
	}
	client, err := minio.NewCore(endpoint.Host, &minio.Options{
		Creds: keys, Secure: secure, Region: options.Region, BucketLookup: lookup,
		Transport: transport, MaxRetries: s3Attempts,
	})
	if err != nil {
		return nil, fmt.Errorf("--s3-endpoint: %w", err)
	}
	return &S3{client, transport, bucket, prefix}, nil
}

func (o S3Options) bucketLookup(endpoint *url.URL) (minio.BucketLookupType, error) {
	switch o.Addressing {
	case "", "auto":
		return minio.BucketLookupAuto, nil
	case "path":
		return minio.BucketLookupPath, nil
	case "virtual-host":
		if net.ParseIP(endpoint.Hostname()) != nil {
			return 0, errors.New("--s3-addressing virtual-host needs a host name in --s3-endpoint, not an IP address")
		}
		return minio.BucketLookupDNS, nil
	}
	return 0, errors.New("--s3-addressing must be auto, path or virtual-host")
}

func (o S3Options) credentials() (*credentials.Credentials, error) {
	switch given := o.AccessKeyID != "" || o.SecretAccessKey != ""; {
	case given && o.UseIAMRole:
		return nil, errors.New("give either S3 keys or --s3-use-iam-role, not both")
	case o.UseIAMRole:
		return credentials.NewIAM(""), nil
	case o.AccessKeyID != "" && o.SecretAccessKey != "":
		return credentials.NewStaticV4(o.AccessKeyID, o.SecretAccessKey, ""), nil
	case !given && os.Getenv("AWS_ACCESS_KEY_ID") != "" && os.Getenv("AWS_SECRET_ACCESS_KEY") != "":
		return credentials.NewEnvAWS(), nil
	}
	return nil, errors.New(
		"a bucket needs both --s3-access-key-id and --s3-secret-access-key, or else --s3-use-iam-role")
}

func (s *S3) object(key string) string { return s.prefix + key[:2] + "/" + key }

// contentKey returns the key of an object, unless the object is not this store's content.
func (s *S3) contentKey(object string) (key string, ok bool) {
	key = path.Base(object)
	return key, IsContentKey(key) && object == s.object(key)
}

// wrapError adds the bucket's name to an error, and maps the service's errors to those that Store promises.
func (s *S3) wrapError(doing string, err error) error {
	switch refusal := minio.ToErrorResponse(err); {
	case err == nil:
		return nil
	case refusal.Code == minio.NoSuchKey:
		err = fs.ErrNotExist
	case refusal.StatusCode == http.StatusInsufficientStorage || strings.HasSuffix(refusal.Code, "QuotaExceeded"):
		err = fmt.Errorf("%w: %w", ErrFull, err)
	case refusal.Code != "":
		err = fmt.Errorf("%s: %w", refusal.Code, err)
	}
	return fmt.Errorf("%s in s3://%s/%s: %w", doing, s.bucket, s.prefix, err)
}

// Delete removes the content under a key.
func (s *S3) Delete(ctx context.Context, key string) error {
	err := s.client.RemoveObject(ctx, s.bucket, s.object(key), minio.RemoveObjectOptions{})
	err = s.wrapError("delete content", err)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}

// List yields the content under the prefix, which the service gives a page at a time.
func (s *S3) List(ctx context.Context) iter.Seq2[Listed, error] {
	return func(yield func(Listed, error) bool) {
		var err error
		options := minio.ListObjectsOptions{Prefix: s.prefix, Recursive: true, FetchOwner: new(false)}
		for object := range s.client.ListObjectsIter(ctx, s.bucket, options) {
			if err = object.Err; err != nil {
				break
			}
			if key, ok := s.contentKey(object.Key); ok && !yield(Listed{key, object.Size, object.LastModified}, nil) {
				return
			}
		}
		// The client ends a cancelled listing as it does a whole one.
		if err = cmp.Or(err, ctx.Err()); err != nil {
			yield(Listed{}, s.wrapError("list content", err))
		}
	}
}

// AbortPuts aborts multipart uploads, whose parts no listing of objects shows.
func (s *S3) AbortPuts(ctx context.Context, begunBefore time.Time) (aborted int, _ error) {
	for page := (minio.ListMultipartUploadsResult{IsTruncated: true}); page.IsTruncated; {
		var err error
		afterKey, afterUpload := page.NextKeyMarker, page.NextUploadIDMarker
		page, err = s.client.ListMultipartUploads(ctx, s.bucket, s.prefix, afterKey, afterUpload, "", 0)
		if isNoSuchUpload(err) {
			// Some services say this in place of an empty list.
			break
		} else if err == nil && page.IsTruncated && page.NextKeyMarker == "" && page.NextUploadIDMarker == "" {
			err = errors.New("the service cut the list short, and gave no way on")
		}
		if err != nil {
			return aborted, s.wrapError("list unfinished uploads", err)
		}
		for _, upload := range page.Uploads {
			if _, ours := s.contentKey(upload.Key); !ours {
				continue
			}
			begun, err := s.begunBy(ctx, upload)
			if err != nil && !isNoSuchUpload(err) {
				return aborted, s.wrapError("list an unfinished upload's parts", err)
			}
			if begun.IsZero() || !begun.Before(begunBefore) {
				continue
			}
			if err := s.client.AbortMultipartUpload(ctx, s.bucket, upload.Key, upload.UploadID); err == nil {
				aborted++
			} else if !isNoSuchUpload(err) {
				return aborted, s.wrapError("abort an unfinished upload", err)
			}
		}
	}
	return aborted, nil
}

// begunBy returns a time no earlier than the start of an upload, or zero if none is known.
// SeaweedFS lists no start, and taking that for long ago would abort uploads that are running.
func (s *S3) begunBy(ctx context.Context, upload minio.ObjectMultipartInfo) (time.Time, error) {
	if !upload.Initiated.IsZero() {
		return upload.Initiated, nil
	}
	first, err := s.client.ListObjectParts(ctx, s.bucket, upload.Key, upload.UploadID, 0, 1)
	if err != nil || len(first.ObjectParts) == 0 {
		return time.Time{}, err
	}
	return first.ObjectParts[0].LastModified, nil
}

func isNoSuchUpload(err error) bool { return minio.ToErrorResponse(err).Code == minio.NoSuchUpload }
