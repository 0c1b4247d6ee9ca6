package blob_test

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"net/http"
	"net/http/httptest"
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
		if r.Method == http.MethodGet {
			pages.Add(1)
			r.URL.RawQuery += "&max-keys=2&max-uploads=2"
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
		require.Equal(t, http.StatusOK, bucket.Call(http.MethodPut, object).Code)
		require.Equal(t, http.StatusOK, bucket.Call(http.MethodPost, object+"?uploads").Code)
	}
	require.Equal(t, want, sizes(t, store))
	for _, c := range []struct {
		from    time.Duration
		aborted int
	}{{-time.Hour, 0}, {time.Hour, 5}} {
		require.EqualValues(t, 4, pages.Swap(0))
		aborted, err := store.AbortPuts(t.Context(), time.Now().Add(c.from))
		require.NoError(t, err)
		require.Equal(t, c.aborted, aborted)
	}
	require.ElementsMatch(t, others, bucket.Unfinished())
}
