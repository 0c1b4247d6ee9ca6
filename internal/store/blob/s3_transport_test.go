package blob_test

import (
	"bytes"
	"context"
	"io"
	"maps"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/testkit/s3test"
)

// pipes is a listener whose connections are in memory, which lets synctest's clock skip every wait.
type pipes chan net.Conn

func (p pipes) Accept() (net.Conn, error) {
	if conn, ok := <-p; ok {
		return conn, nil
	}
	return nil, net.ErrClosed
}

func (p pipes) Close() error {
	close(p)
	return nil
}

func (pipes) Addr() net.Addr { return &net.TCPAddr{} }

func (p pipes) connect(context.Context) (net.Conn, error) {
	client, server := net.Pipe()
	p <- server
	return client, nil
}

// onFakeClock runs a test against a fake bucket. Each store that connect returns has yet to ask for the region.
func onFakeClock(t *testing.T, test func(t *testing.T, bucket *s3test.Server, connect func() *blob.S3)) {
	synctest.Test(t, func(t *testing.T) {
		bucket := s3test.Fake(t)
		listener := make(pipes)
		server := &http.Server{Handler: bucket}
		go func() { _ = server.Serve(listener) }()
		defer server.Close()
		test(t, bucket, func() *blob.S3 {
			store := bucket.Open()
			store.ConnectWith(listener.connect)
			return store
		})
	})
}

func kindOf(r *http.Request) string {
	for _, parameter := range []string{"location", "list-type", "uploads", "partNumber", "uploadId"} {
		if r.URL.Query().Has(parameter) {
			return r.Method + " " + parameter
		}
	}
	return r.Method
}

// fault answers badly. stall returns when the test ends.
type fault func(w http.ResponseWriter, r *http.Request, stall func())

func beginAnswer(w http.ResponseWriter, r *http.Request) {
	_, _ = io.Copy(io.Discard, r.Body)
	w.Header().Set("Content-Length", "10")
	w.Header().Set("Last-Modified", time.Now().UTC().Format(http.TimeFormat))
	_ = http.NewResponseController(w).Flush()
}

var passingFaults = map[string]fault{
	"hangs up": func(http.ResponseWriter, *http.Request, func()) { panic(http.ErrAbortHandler) },
	"is busy": func(w http.ResponseWriter, r *http.Request, _ func()) {
		s3test.Refuse(w, r, http.StatusServiceUnavailable, "SlowDown")
	},
	"has a bad gateway": func(w http.ResponseWriter, _ *http.Request, _ func()) {
		w.WriteHeader(http.StatusBadGateway)
	},
	"takes nothing": func(_ http.ResponseWriter, _ *http.Request, stall func()) { stall() },
	"never answers": func(_ http.ResponseWriter, r *http.Request, stall func()) {
		_, _ = io.Copy(io.Discard, r.Body)
		stall()
	},
	"breaks off its answer": func(w http.ResponseWriter, r *http.Request, _ func()) { beginAnswer(w, r) },
	"stalls in its answer": func(w http.ResponseWriter, r *http.Request, stall func()) {
		beginAnswer(w, r)
		stall()
	},
}

func TestEveryKindOfS3RequestIsTriedFiveTimes(t *testing.T) {
	t.Parallel()
	key := strings.Repeat("a", 32)
	content := noise(10)
	put := func(ctx context.Context, store *blob.S3) error { return store.Put(ctx, key, bytes.NewReader(content)) }
	putInParts := func(ctx context.Context, store *blob.S3) error {
		return store.PutInOnePart(ctx, key, content)
	}
	remove := func(ctx context.Context, store *blob.S3) error { return store.Delete(ctx, key) }
	abort := func(ctx context.Context, store *blob.S3) error {
		_, err := store.AbortPuts(ctx, time.Now().Add(time.Hour))
		return err
	}
	for kind, operation := range map[string]func(context.Context, *blob.S3) error{
		"GET location": remove, "DELETE": remove, "PUT": put,
		"POST uploads": putInParts, "PUT partNumber": putInParts, "POST uploadId": putInParts,
		"GET uploads": abort, "DELETE uploadId": abort,
		"GET list-type": func(ctx context.Context, store *blob.S3) (err error) {
			for _, err = range store.List(ctx) {
				continue
			}
			return err
		},
		"GET": func(ctx context.Context, store *blob.S3) error {
			r, err := store.OpenSpans(ctx, key, 10, nil)
			if err != nil {
				return err
			}
			defer r.Close()
			_, err = io.ReadAll(r)
			return err
		},
	} {
		// try returns the outcome when the first requests of the kind fail, and how many were made.
		try := func(t *testing.T, fail fault, failures int32) (made int32, err error) {
			onFakeClock(t, func(t *testing.T, bucket *s3test.Server, connect func() *blob.S3) {
				require.NoError(t, put(t.Context(), connect()))
				bucket.BeginUpload("content/aa/" + key)
				var count atomic.Int32
				bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
					// net/http would repeat some requests itself, had they failed on a connection used before.
					w.Header().Set("Connection", "close")
					if kindOf(r) == kind && count.Add(1) <= failures {
						fail(w, r, func() { <-t.Context().Done() })
					} else {
						service.ServeHTTP(w, r)
					}
				})
				err = operation(t.Context(), connect())
				made = count.Load()
			})
			return made, err
		}
		for name, fail := range passingFaults {
			t.Run(kind+" "+name, func(t *testing.T) {
				_, err := try(t, fail, 4)
				require.NoError(t, err)
				made, err := try(t, fail, 100)
				require.Error(t, err)
				require.NotErrorIs(t, err, context.Canceled, "it would not be logged")
				require.EqualValues(t, 5, made)
			})
		}
		t.Run(kind+" is refused", func(t *testing.T) {
			made, err := try(t, func(w http.ResponseWriter, r *http.Request, _ func()) {
				s3test.Refuse(w, r, http.StatusForbidden, "InvalidAccessKeyId")
			}, 100)
			require.ErrorContains(t, err, "refused by the test")
			require.EqualValues(t, 1, made)
		})
	}
}

func TestAStalledS3DownloadGoesOnWithTheRestOfItsSpan(t *testing.T) {
	onFakeClock(t, func(t *testing.T, bucket *s3test.Server, connect func() *blob.S3) {
		bucket.Options.Timeout = 5 * time.Minute
		store := connect()
		content := noise(100)
		key := write(t, store, content)
		asked := make(chan string, 10)
		bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
			asked <- r.Header.Get("Range")
			whole := httptest.NewRecorder()
			service.ServeHTTP(whole, r)
			maps.Copy(w.Header(), whole.Header())
			w.WriteHeader(whole.Code)
			_, _ = w.Write(whole.Body.Next(20))
			_ = http.NewResponseController(w).Flush()
			<-r.Context().Done()
		})
		began := time.Now()
		r, err := store.OpenSpans(t.Context(), key, 100, []blob.Span{{Start: 10, End: 40}})
		require.NoError(t, err)
		defer r.Close()
		_, err = r.Seek(10, io.SeekStart)
		require.NoError(t, err)
		requireGives(t, content[10:40], io.LimitReader(r, 30))
		require.Equal(t, []string{"bytes=10-39", "bytes=30-39"}, []string{<-asked, <-asked})
		require.Equal(t, bucket.Options.Timeout, time.Since(began))
	})
}

// slow pauses before every read, and then gives at most 32 KiB.
type slow struct {
	io.Reader
	pause time.Duration
}

func (s slow) Read(p []byte) (int, error) {
	time.Sleep(s.pause)
	return s.Reader.Read(p[:min(len(p), 32<<10)])
}

func TestNeitherASlowClientNorASlowBucketIsCutOff(t *testing.T) {
	onFakeClock(t, func(t *testing.T, bucket *s3test.Server, connect func() *blob.S3) {
		store := connect()
		var requests atomic.Int32
		bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
			requests.Add(1)
			if completes(r) {
				time.Sleep(100 * time.Second)
			}
			body, _ := io.ReadAll(slow{r.Body, time.Second})
			r.Body = io.NopCloser(bytes.NewReader(body))
			service.ServeHTTP(w, r)
		})
		content := noise(part + 10)
		written, err := blob.Write(t.Context(), store, blob.AtMost(slow{bytes.NewReader(content), time.Hour}, 2*part))
		require.NoError(t, err)
		requireGives(t, content, slow{open(t, store, written.Key), time.Hour})
		require.EqualValues(t, 6, requests.Load(), "the region, the start, two parts, the end, and the download")
	})
}
