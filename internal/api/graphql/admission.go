package graphql

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/handler/transport"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/sharetree/sharetree/internal/api/httpauth"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/store"
)

// The limits on what stays open, on one server. docs/limits.md states them.
const (
	maxSocketOperations    = 100
	maxSocketMessageBytes  = 1 << 20
	maxAddressSockets      = 2_000
	maxCallerSubscriptions = 500
	maxSubscriptions       = 25_000
)

// openCounts counts what each holder has open.
type openCounts struct {
	mu   sync.Mutex
	open map[any]int
}

// add counts one more for a holder until the context ends, unless that is past the limit.
// what names the things counted.
func (t *openCounts) add(ctx context.Context, holder any, limit int, what string) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.open[holder] >= limit {
		return &fault.Error{
			Code: fault.LimitExceeded, Message: fmt.Sprintf("there can be at most %d %s", limit, what),
			RetryAfter: 10 * time.Second,
		}
	}
	if t.open == nil {
		t.open = map[any]int{}
	}
	t.open[holder]++
	context.AfterFunc(ctx, func() {
		t.mu.Lock()
		defer t.mu.Unlock()
		t.open[holder]--
		if t.open[holder] == 0 {
			delete(t.open, holder)
		}
	})
	return nil
}

// The holders, besides a user's id and a signed-out caller's address.
type (
	socketsOf   string
	wholeServer struct{}
)

// socketKey finds the request that opened an operation's WebSocket.
type socketKey struct{}

// admit counts an operation that stays open or that shares a WebSocket, until its context ends.
func (e *Endpoint) admit(ctx context.Context, subscribes bool) error {
	if socket := ctx.Value(socketKey{}); socket != nil {
		if err := e.open.add(ctx, socket, maxSocketOperations, "operations running on one WebSocket"); err != nil {
			return err
		}
	}
	if !subscribes {
		return nil
	}
	var caller any = store.CallerOf(ctx).Address
	// The resolver reports a failure to read.
	if _, view, err := store.Read(ctx); err == nil && view.RequireSignIn() == nil {
		caller = view.Viewer.ID
	}
	if err := e.open.add(ctx, caller, maxCallerSubscriptions,
		"subscriptions of one user, or of one address that is signed out"); err != nil {
		return err
	}
	if err := e.open.add(ctx, wholeServer{}, maxSubscriptions, "subscriptions on one server"); err != nil {
		return err
	}
	e.Metrics.AddSubscriptions(1)
	context.AfterFunc(ctx, func() { e.Metrics.AddSubscriptions(-1) })
	return nil
}

// socketTransport is gqlgen's, with a limit on how many sockets one address has open.
type socketTransport struct {
	transport.Websocket
	open *openCounts
}

// Supports leaves other upgrades to plain HTTP. Some clients offer h2c with every request.
func (socketTransport) Supports(r *http.Request) bool {
	return strings.EqualFold(r.Header.Get("Upgrade"), "websocket")
}

func (t socketTransport) Do(w http.ResponseWriter, r *http.Request, exec graphql.GraphExecutor) {
	ctx := r.Context()
	if err := t.open.add(ctx, socketsOf(httpauth.Caller(ctx).Address), maxAddressSockets,
		"WebSockets from one address"); err != nil {
		setRetryAfter(w, err)
		writeResponse(w, plainJSON, http.StatusTooManyRequests,
			exec.DispatchError(ctx, gqlerror.List{gqlerror.Wrap(err)}))
		return
	}
	t.Websocket.Do(w, r.WithContext(context.WithValue(ctx, socketKey{}, r)), exec)
}
