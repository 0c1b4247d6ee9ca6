package blob

import (
	"context"
	"net"
	"net/http"
)

// ConnectWith makes every connection with a function, whatever host a request names.
func (s *S3) ConnectWith(connect func(context.Context) (net.Conn, error)) {
	s.transport.network.Proxy = nil
	s.transport.network.DialContext = func(ctx context.Context, _, _ string) (net.Conn, error) { return connect(ctx) }
}

// PutInOnePart makes the requests of a large upload with little content.
func (s *S3) PutInOnePart(ctx context.Context, key string, content []byte) error {
	upload := &s3Upload{S3: s, name: s.object(key)}
	return upload.sendInParts(ctx, content, http.NoBody)
}
