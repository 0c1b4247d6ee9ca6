package blob_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"net"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/testkit/s3test"
)

func startS3(t *testing.T) (*s3test.Server, *blob.S3) {
	t.Parallel()
	bucket := s3test.Start(t)
	bucket.Options.Region = "test-1"
	return bucket, bucket.Open()
}

func completes(r *http.Request) bool {
	return r.Method == http.MethodPost && r.URL.Query().Has("uploadId")
}

func TestS3RequestsAreTriedAgain(t *testing.T) {
	bucket, store := startS3(t)
	var seen sync.Map
	var completions atomic.Int32
	bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
		_, again := seen.LoadOrStore(r.Method+r.RequestURI, true)
		switch {
		case completes(r) && completions.Add(1) == 1:
			// S3 sends this status before it knows.
			s3test.Refuse(w, r, http.StatusOK, "InternalError")
		case completes(r) && completions.Load() == 2:
			service.ServeHTTP(httptest.NewRecorder(), r)
			panic(http.ErrAbortHandler)
		case !again:
			s3test.Refuse(w, r, http.StatusServiceUnavailable, "SlowDown")
		default:
			service.ServeHTTP(w, r)
		}
	})
	for _, content := range [][]byte{noise(10), noise(part + 10)} {
		requireGives(t, content, open(t, store, write(t, store, content)))
	}
	require.EqualValues(t, 3, completions.Load())
}

func TestS3DownloadGoesOnWhereItBroke(t *testing.T) {
	bucket, store := startS3(t)
	content := noise(1000)
	key := write(t, store, content)
	breakAfter := func(length int, honourRange bool) {
		bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
			if !honourRange {
				r.Header.Del("Range")
				r = bucket.Sign(r)
			}
			whole := httptest.NewRecorder()
			service.ServeHTTP(whole, r)
			maps.Copy(w.Header(), whole.Header())
			w.WriteHeader(whole.Code)
			_, _ = w.Write(whole.Body.Next(length))
		})
	}
	breakAfter(99, true)
	requireGives(t, content, open(t, store, key))
	breakAfter(0, true)
	_, err := io.ReadAll(open(t, store, key))
	require.ErrorIs(t, err, io.ErrUnexpectedEOF)
	breakAfter(99, false)
	_, err = io.ReadAll(open(t, store, key))
	require.ErrorContains(t, err, "ignored a range")
}

func TestS3ContentOfAnotherSizeIsAFailure(t *testing.T) {
	_, store := startS3(t)
	key := write(t, store, noise(10))
	_, err := store.OpenSpans(t.Context(), key, 11, blob.Whole(11))
	require.ErrorContains(t, err, "has 10 bytes in place of 11")
	_, err = store.OpenSpans(t.Context(), key, 11, []blob.Span{{Start: 2, End: 4}})
	require.ErrorContains(t, err, "gave bytes 2-3/10 in place of 2-3/11")
}

func TestS3Addressing(t *testing.T) {
	t.Parallel()
	bucket := s3test.Start(t)
	address := strings.TrimPrefix(bucket.Options.Endpoint, "http://")
	bucket.Options.Endpoint = "http://" + s3test.Domain
	for addressing, want := range map[string]string{
		"auto":         s3test.Domain + "/" + bucket.Bucket + "/",
		"path":         s3test.Domain + "/" + bucket.Bucket + "/",
		"virtual-host": bucket.Bucket + "." + s3test.Domain + "/",
	} {
		bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
			if strings.HasPrefix(r.Host+r.URL.Path, want) {
				service.ServeHTTP(w, r)
			} else {
				s3test.Refuse(w, r, http.StatusBadRequest, "WronglyAddressed")
			}
		})
		bucket.Options.Addressing = addressing
		store := bucket.Open()
		store.ConnectWith(func(ctx context.Context) (net.Conn, error) {
			return new(net.Dialer).DialContext(ctx, "tcp", address)
		})
		key := write(t, store, []byte(addressing))
		requireGives(t, []byte(addressing), open(t, store, key))
		require.Contains(t, sizes(t, store), key)
		require.NoError(t, store.Delete(t.Context(), key))
	}
}

func TestS3OptionsAreChecked(t *testing.T) {
	for words, options := range map[string]blob.S3Options{
		"auto, path or virtual-host": {Addressing: "dns"},
		"not an IP address":          {Addressing: "virtual-host"},
		"cannot be negative":         {Timeout: -time.Second},
	} {
		options.Endpoint = "http://127.0.0.1:9000"
		options.AccessKeyID = "key"
		options.SecretAccessKey = "secret"
		_, err := blob.OpenS3("s3://bucket", options)
		require.ErrorContains(t, err, words)
	}
}

func TestS3RefusalsLeaveNothing(t *testing.T) {
	bucket, store := startS3(t)
	for _, size := range []int64{10, part + 10} {
		bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
			if r.Method == http.MethodPut && r.ContentLength == 10 {
				s3test.Refuse(w, r, http.StatusInsufficientStorage, "XMinioStorageFull")
			} else {
				service.ServeHTTP(w, r)
			}
		})
		_, err := blob.Write(t.Context(), store, blob.AtMost(bytes.NewReader(make([]byte, size)), size))
		require.ErrorIs(t, err, blob.ErrFull)
	}
	bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
		if r.Method == http.MethodPut {
			r.Body = io.NopCloser(strings.NewReader("altered"))
		}
		service.ServeHTTP(w, r)
	})
	_, err := blob.Write(t.Context(), store, strings.NewReader("as sent"))
	require.ErrorContains(t, err, "BadDigest")
	require.Empty(t, sizes(t, store))
	require.Empty(t, bucket.Unfinished())
}

func TestMissingBucketIsNotMissingContent(t *testing.T) {
	bucket, _ := startS3(t)
	bucket.Location = "s3://another-bucket"
	_, err := bucket.Open().Open(t.Context(), "store-identity")
	require.ErrorContains(t, err, "s3://another-bucket/: NoSuchBucket")
	require.NotErrorIs(t, err, fs.ErrNotExist)
}

func TestS3ListingsArePagedAndKeepToTheirStore(t *testing.T) {
	bucket, store := startS3(t)
	var pages atomic.Int32
	bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
		if r.Method == http.MethodGet && !r.URL.Query().Has("uploadId") {
			pages.Add(1)
			r.URL.RawQuery += "&max-keys=2&max-uploads=2"
			r = bucket.Sign(r)
		}
		service.ServeHTTP(w, r)
	})
	key := func(i int) string { return fmt.Sprintf("%032x", i) }
	others := []string{"content/00/notes.txt", "content/inner/00/" + key(8), "contents/00/" + key(9)}
	objects, want := others, map[string]int64{}
	for i := range 5 {
		objects, want[key(i)] = append(objects, "content/00/"+key(i)), 0
	}
	for _, object := range objects {
		require.Equal(t, http.StatusOK, bucket.Call(http.MethodPut, object, "").Code)
		bucket.BeginUpload(object, "part")
	}
	require.Equal(t, want, sizes(t, store))
	for _, c := range []struct {
		from    time.Duration
		aborted int
	}{{-time.Hour, 0}, {time.Hour, 5}} {
		require.GreaterOrEqual(t, pages.Swap(0), int32(4))
		aborted, err := store.AbortPuts(t.Context(), time.Now().Add(c.from))
		require.NoError(t, err)
		require.Equal(t, c.aborted, aborted)
	}
	require.ElementsMatch(t, others, bucket.Unfinished())
}

// SeaweedFS lists its uploads so.
func TestS3UploadsWithNoStartAreAsOldAsTheirFirstPart(t *testing.T) {
	bucket, store := startS3(t)
	start := regexp.MustCompile(`<Initiated>.*?</Initiated>`)
	bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
		answer := httptest.NewRecorder()
		service.ServeHTTP(answer, r)
		w.WriteHeader(answer.Code)
		_, _ = w.Write(start.ReplaceAll(answer.Body.Bytes(), nil))
	})
	empty := "content/aa/" + strings.Repeat("a", 32)
	bucket.BeginUpload(empty)
	bucket.BeginUpload("content/bb/"+strings.Repeat("b", 32), "part")
	aborted, err := store.AbortPuts(t.Context(), time.Now().Add(-time.Hour))
	require.NoError(t, err)
	require.Zero(t, aborted)
	_, err = store.AbortPuts(t.Context(), time.Now().Add(time.Hour))
	require.NoError(t, err)
	require.Equal(t, []string{empty}, bucket.Unfinished())
}
