package graphql

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strconv"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/errcode"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/sharetree/sharetree/internal/api/httpauth"
	"github.com/sharetree/sharetree/internal/lib/fault"
)

// socketRate counts each operation on a WebSocket as a request, before its document is parsed.
type socketRate struct{ *Endpoint }

func (socketRate) ExtensionName() string                   { return "SocketRate" }
func (socketRate) Validate(graphql.ExecutableSchema) error { return nil }

func (s socketRate) MutateOperationParameters(ctx context.Context, _ *graphql.RawParams) *gqlerror.Error {
	if ctx.Value(socketKey{}) == nil {
		return nil
	}
	err := s.count(ctx)
	if err != nil {
		// gqlgen sends an error with any other code as it is, without the presenter.
		errcode.Set(err, errcode.ValidationFailed)
	}
	return err
}

// errUncounted keeps a failure of the database from being blamed on the request.
var errUncounted = errors.New("count a request")

// count refuses a request that is past its caller's rate limit.
func (e *Endpoint) count(ctx context.Context) *gqlerror.Error {
	if err := e.Admission.CountRequest(ctx, httpauth.Caller(ctx)); err != nil {
		return gqlerror.Wrap(fmt.Errorf("%w: %w", errUncounted, err))
	}
	return nil
}

// statusOfUncounted is the HTTP status for an error from count.
func statusOfUncounted(err error) int {
	if fault.Is(err, fault.LimitExceeded) {
		return http.StatusTooManyRequests
	}
	return http.StatusInternalServerError
}

func setRetryAfter(w http.ResponseWriter, err error) {
	if refusal := fault.Public(err); refusal.RetryAfter > 0 {
		w.Header().Set("Retry-After", strconv.Itoa(refusal.RetrySeconds()))
	}
}
