// Package s3test gives a test an S3 server of its own, in memory and on loopback, with an empty bucket.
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
	"sync/atomic"

	"github.com/johannesboyne/gofakes3"
	"github.com/johannesboyne/gofakes3/backend/s3mem"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

// Bucket is the name of the bucket.
const Bucket = "test-bucket"

// Server is a running S3 server.
type Server struct {
	// Location is a prefix in the bucket, as --blobs takes it.
	Location string
	// Options have keys, so that no client looks for any elsewhere.
	Options blob.S3Options

	t           dbtest.T
	service     http.Handler
	interceptor atomic.Pointer[Interceptor]
}

// Interceptor answers a request in the service's place, or passes it on.
type Interceptor func(w http.ResponseWriter, r *http.Request, service http.Handler)

// Start runs a server until the test ends.
func Start(t dbtest.T) *Server {
	t.Helper()
	backend := s3mem.New()
	require.NoError(t, backend.CreateBucket(Bucket))
	s := &Server{Location: "s3://" + Bucket + "/content", t: t, service: gofakes3.New(backend).Server()}
	running := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if intercept := s.interceptor.Load(); intercept != nil && *intercept != nil {
			(*intercept)(w, r, s.service)
		} else {
			s.service.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(running.Close)
	s.Options = blob.S3Options{Endpoint: running.URL, AccessKeyID: "test-key", SecretAccessKey: "test-secret"}
	return s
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
func (s *Server) Call(method, target string) *httptest.ResponseRecorder {
	answer := httptest.NewRecorder()
	request := httptest.NewRequest(method, "/"+Bucket+"/"+target, nil)
	request.Header.Set("Content-Length", "0")
	s.service.ServeHTTP(answer, request)
	return answer
}

// Unfinished names the objects of the multipart uploads that are neither complete nor aborted.
func (s *Server) Unfinished() []string {
	s.t.Helper()
	var list struct {
		Objects []string `xml:"Upload>Key"`
	}
	require.NoError(s.t, xml.Unmarshal(s.Call(http.MethodGet, "?uploads").Body.Bytes(), &list))
	return list.Objects
}
