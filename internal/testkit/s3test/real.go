package s3test

import (
	"context"
	"crypto/rand"
	"net/http"
	"net/http/httputil"
	"net/url"
	"os"
	"strings"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/minio/minio-go/v7/pkg/signer"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

// EndpointVariable names the environment variable that moves the tests to a real service, as http://127.0.0.1:8333.
// Its keys are in the variables of this name with _ACCESS_KEY_ID and _SECRET_ACCESS_KEY added, and must allow creating
// buckets. The service must accept any Host header, and know Domain as its own.
const EndpointVariable = "SHARETREE_TEST_S3"

const region = "us-east-1"

// onRealService makes a bucket that lasts until the test ends. Requests reach it through a proxy, so that they can be
// intercepted, with the signature that their client gave them.
func onRealService(t dbtest.T, endpoint string) *Server {
	t.Helper()
	target, err := url.Parse(endpoint)
	require.NoError(t, err)
	options := blob.S3Options{
		AccessKeyID:     os.Getenv(EndpointVariable + "_ACCESS_KEY_ID"),
		SecretAccessKey: os.Getenv(EndpointVariable + "_SECRET_ACCESS_KEY"),
	}
	transport := &http.Transport{DisableCompression: true}
	t.Cleanup(transport.CloseIdleConnections)
	admin, err := minio.New(target.Host, &minio.Options{
		Creds:  credentials.NewStaticV4(options.AccessKeyID, options.SecretAccessKey, ""),
		Secure: target.Scheme == "https", Region: region, Transport: transport,
	})
	require.NoError(t, err)
	bucket := "sharetree-test-" + strings.ToLower(rand.Text())
	require.NoError(t, admin.MakeBucket(context.Background(), bucket, minio.MakeBucketOptions{}))
	t.Cleanup(func() { removeBucket(t, admin, bucket) })
	proxy := &httputil.ReverseProxy{
		Transport: transport,
		Rewrite: func(r *httputil.ProxyRequest) {
			r.SetURL(target)
			r.Out.Host = r.In.Host
		},
	}
	return &Server{Location: "s3://" + bucket + "/content", Bucket: bucket, Options: options, t: t, service: proxy}
}

func removeBucket(t dbtest.T, admin *minio.Client, bucket string) {
	ctx := context.Background()
	for object := range admin.ListObjectsIter(ctx, bucket, minio.ListObjectsOptions{Recursive: true}) {
		require.NoError(t, object.Err)
		require.NoError(t, admin.RemoveObject(ctx, bucket, object.Key, minio.RemoveObjectOptions{}))
	}
	require.NoError(t, admin.RemoveBucket(ctx, bucket))
}

// Sign returns a request with a new signature, which a real service wants after an interceptor has changed it.
func (s *Server) Sign(r *http.Request) *http.Request {
	r = r.Clone(r.Context())
	r.Header.Set("X-Amz-Content-Sha256", "UNSIGNED-PAYLOAD")
	return signer.SignV4(*r, s.Options.AccessKeyID, s.Options.SecretAccessKey, "", region)
}
