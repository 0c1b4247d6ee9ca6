// Package s3test gives a test an S3 server of its own, in memory and on loopback, with an empty bucket.
// With EndpointVariable set, that server passes requests on to a new bucket of a real service.
//
//	bucket := s3test.Start(t)
//	s := servertest.Start(t, func(c *server.Config) { c.Blobs, c.S3 = bucket.Location, bucket.Options })
package s3test

import (
	"encoding/xml"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/johannesboyne/gofakes3"
	"github.com/johannesboyne/gofakes3/backend/s3mem"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

// Domain is the host name beneath which the service takes a bucket's name from the host. Nothing resolves it.
const Domain = "s3.test"

// Server is a running S3 server.
type Server struct {
	// Location is a prefix in the bucket, as --blobs takes it.
	Location string
	// Options have keys, so that no client looks for any elsewhere.
	Options blob.S3Options
	// Bucket is the name of the bucket.
	Bucket string

	t           dbtest.T
	service     http.Handler
	interceptor atomic.Pointer[Interceptor]
}

// Interceptor answers a request in the service's place, or passes it on.
type Interceptor func(w http.ResponseWriter, r *http.Request, service http.Handler)

// Start runs a server until the test ends.
func Start(t dbtest.T) *Server {
	t.Helper()
	var s *Server
	if endpoint := os.Getenv(EndpointVariable); endpoint != "" {
		s = onRealService(t, endpoint)
	} else {
		s = Fake(t)
	}
	running := httptest.NewServer(s)
	t.Cleanup(running.Close)
	s.Options.Endpoint = running.URL
	return s
}

// Fake returns a server that is always in memory, and listens nowhere. The test brings it its requests.
func Fake(t dbtest.T) *Server {
	t.Helper()
	const bucket = "test-bucket"
	backend := s3mem.New()
	require.NoError(t, backend.CreateBucket(bucket))
	return &Server{
		Location: "s3://" + bucket + "/content", Bucket: bucket,
		Options: blob.S3Options{Endpoint: "http://" + Domain, AccessKeyID: "test-key", SecretAccessKey: "test-secret"},
		t:       t, service: gofakes3.New(backend, gofakes3.WithHostBucketBase(Domain)).Server(),
	}
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if intercept := s.interceptor.Load(); intercept != nil && *intercept != nil {
		(*intercept)(w, r, s.service)
	} else {
		s.service.ServeHTTP(w, r)
	}
}

// Open returns the store at Location.
func (s *Server) Open() *blob.S3 {
	s.t.Helper()
	store, err := blob.OpenS3(s.Location, s.Options)
	require.NoError(s.t, err)
	return store
}

// Env returns the variables that point the command line at Location.
func (s *Server) Env() []string {
	return []string{
		"SHARETREE_BLOBS=" + s.Location, "SHARETREE_S3_ENDPOINT=" + s.Options.Endpoint,
		"SHARETREE_S3_ACCESS_KEY_ID=" + s.Options.AccessKeyID,
		"SHARETREE_S3_SECRET_ACCESS_KEY=" + s.Options.SecretAccessKey,
	}
}

// Intercept sends every request through a function from now on. nil ends that.
func (s *Server) Intercept(interceptor Interceptor) { s.interceptor.Store(&interceptor) }

// Refuse answers as S3 does with an error.
func Refuse(w http.ResponseWriter, r *http.Request, status int, code string) {
	_, _ = io.Copy(io.Discard, r.Body)
	w.WriteHeader(status)
	_, _ = fmt.Fprintf(w, "<Error><Code>%s</Code><Message>refused by the test</Message></Error>", code)
}

// Call makes a request of the bucket, past any interceptor. target is an object's name and a query.
func (s *Server) Call(method, target, body string) *httptest.ResponseRecorder {
	answer := httptest.NewRecorder()
	request := httptest.NewRequest(method, "http://"+Domain+"/"+s.Bucket+"/"+target, strings.NewReader(body))
	request = s.Sign(request)
	// The fake wants this header. It is not signed, because net/http leaves it out of a GET.
	request.Header.Set("Content-Length", strconv.Itoa(len(body)))
	s.service.ServeHTTP(answer, request)
	return answer
}

// BeginUpload leaves a multipart upload unfinished, with some parts.
func (s *Server) BeginUpload(object string, parts ...string) {
	s.t.Helper()
	var upload struct {
		ID string `xml:"UploadId"`
	}
	require.NoError(s.t, xml.Unmarshal(s.Call(http.MethodPost, object+"?uploads", "").Body.Bytes(), &upload))
	for i, part := range parts {
		target := fmt.Sprintf("%s?partNumber=%d&uploadId=%s", object, i+1, upload.ID)
		require.Equal(s.t, http.StatusOK, s.Call(http.MethodPut, target, part).Code)
	}
}

// Unfinished names the objects of the multipart uploads that are neither complete nor aborted.
func (s *Server) Unfinished() []string {
	s.t.Helper()
	var list struct {
		Objects []string `xml:"Upload>Key"`
		Refusal string   `xml:"Code"`
	}
	require.NoError(s.t, xml.Unmarshal(s.Call(http.MethodGet, "?uploads", "").Body.Bytes(), &list))
	// The fake says NoSuchUpload in place of an empty list.
	require.Contains(s.t, []string{"", "NoSuchUpload"}, list.Refusal)
	return list.Objects
}
