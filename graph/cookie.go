package graph

import (
	"context"
	"net/http"

	"github.com/sharetree/sharetree/internal/api/httpauth"
)

type responseKey struct{}

// WithResponse lets the resolvers that sign in and out set the cookie. A transport that has sent its headers omits it.
func WithResponse(ctx context.Context, w http.ResponseWriter) context.Context {
	return context.WithValue(ctx, responseKey{}, w)
}

// setCookie gives a browser the token, or with "" takes it away.
func setCookie(ctx context.Context, token string) {
	if w, ok := ctx.Value(responseKey{}).(http.ResponseWriter); ok {
		httpauth.SetCookie(ctx, w, token)
	}
}
