package features_test

import (
	"bytes"
	"cmp"
	"image"
	"image/png"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/s3test"
)

func startOnBucket(t *testing.T) (*world, *s3test.Server) {
	bucket := s3test.Start(t)
	return start(t, func(c *server.Config) { c.Blobs, c.S3 = bucket.Location, bucket.Options }), bucket
}

// askedOf returns what the bucket is asked for while a function runs: a range, or "all".
func askedOf(bucket *s3test.Server, during func()) string {
	var mu sync.Mutex
	var asked []string
	bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
		mu.Lock()
		asked = append(asked, cmp.Or(strings.TrimPrefix(r.Header.Get("Range"), "bytes="), "all"))
		mu.Unlock()
		service.ServeHTTP(w, r)
	})
	during()
	mu.Lock()
	defer mu.Unlock()
	return strings.Join(asked, " ")
}

func TestTheBucketIsAskedOnlyForTheBytesSent(t *testing.T) {
	w, bucket := startOnBucket(t)
	digits := strings.Repeat("0123456789", 20)
	w.alice.write(plan, digits)
	etag := w.alice.Get(plan).Header.Get("ETag")
	ranged := func(ranges string) caller { return w.alice.with("Range", "bytes="+ranges) }
	for name, c := range map[string]struct {
		caller caller
		status int
		asked  string
		sent   []string
	}{
		"whole":          {w.alice, 200, "all", []string{digits}},
		"middle":         {ranged("3-5"), 206, "3-5", []string{"345"}},
		"start":          {ranged("0-1"), 206, "0-1", []string{"01"}},
		"rest":           {ranged("197-"), 206, "197-199", []string{"789"}},
		"last":           {ranged("-2"), 206, "198-199", []string{"89"}},
		"several":        {ranged("7-8, 900-,1-3,4-5"), 206, "7-8 1-3 4-5", []string{"\n78\r", "\n123\r", "\n45\r"}},
		"too many":       {ranged("1-1" + strings.Repeat(",1-1", 100)), 200, "all", []string{digits}},
		"resumed":        {ranged("3-5").with("If-Range", etag), 206, "3-5", []string{"345"}},
		"resumed, stale": {ranged("3-5").with("If-Range", `"old"`), 200, "all", []string{digits}},
		"past the end":   {ranged("200-"), 416, "", nil},
		"not modified":   {w.alice.with("If-None-Match", etag), 304, "", nil},
		"changed":        {w.alice.with("If-Match", `"old"`), 412, "", nil},
	} {
		require.Equal(t, c.asked, askedOf(bucket, func() {
			response := c.caller.Get(plan)
			require.Equal(t, c.status, response.Status, name)
			for _, sent := range c.sent {
				require.Contains(t, response.Body, sent, name)
			}
		}), name)
	}
	require.Empty(t, askedOf(bucket, func() {
		require.Equal(t, "200", w.alice.Send(http.MethodHead, plan, nil).Header.Get("Content-Length"))
	}))
	old := w.alice.versions(plan, "downloadUrl")[1]
	require.Equal(t, "1-7", askedOf(bucket, func() {
		require.Equal(t, plan[1:8], ranged("1-7").Send(http.MethodGet, old, nil).Body)
	}))
}

func TestAThumbnailIsMadeFromTheBucketOnce(t *testing.T) {
	w, bucket := startOnBucket(t)
	var picture bytes.Buffer
	require.NoError(t, png.Encode(&picture, image.NewGray(image.Rect(0, 0, 4, 4))))
	w.alice.write(docs+"dot.png", picture.String())
	get := func() {
		require.Equal(t, http.StatusOK, w.alice.Send(http.MethodGet, docs+"dot.png?thumbnail", nil).Status)
	}
	require.NotEmpty(t, askedOf(bucket, get))
	require.Empty(t, askedOf(bucket, get))
}

func TestAFailingBucketIsKnownBeforeADownloadsStatus(t *testing.T) {
	w, bucket := startOnBucket(t)
	bucket.Intercept(func(w http.ResponseWriter, r *http.Request, _ http.Handler) {
		s3test.Refuse(w, r, http.StatusForbidden, "Refused")
	})
	for _, ranges := range []string{"", "bytes=3-5", "bytes=1-2,5-6"} {
		response := w.alice.with("Range", ranges).Get(plan)
		require.Equal(t, http.StatusInternalServerError, response.Status)
		require.Contains(t, response.Body, "storage failed")
		require.Len(t, w.Log.Errors(), 1)
	}
}

func TestARangeOfContentThatWasJustReplacedComesFromTheNew(t *testing.T) {
	w, bucket := startOnBucket(t)
	var replaced atomic.Bool
	bucket.Intercept(func(answer http.ResponseWriter, r *http.Request, service http.Handler) {
		if replaced.Swap(true) {
			service.ServeHTTP(answer, r)
			return
		}
		w.alice.Put(plan, "shorter")
		s3test.Refuse(answer, r, http.StatusNotFound, "NoSuchKey")
	})
	response := w.alice.with("Range", "bytes=-3").Get(plan)
	require.Equal(t, "ter", response.Body)
	require.Equal(t, "bytes 4-6/7", response.Header.Get("Content-Range"))
}
