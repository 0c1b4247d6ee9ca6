package graphql

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/99designs/gqlgen/graphql"
)

// stream sends responses as server-sent events, in the "distinct connections" mode of graphql-sse.
func stream(ctx context.Context, w http.ResponseWriter, respond graphql.ResponseHandler) {
	w.Header().Set("Content-Type", eventStream+"; charset=utf-8")
	w.Header().Set("X-Accel-Buffering", "no") // Or nginx holds the events back.
	var turn sync.Mutex
	send := func(format string, args ...any) bool {
		turn.Lock()
		defer turn.Unlock()
		_, err := fmt.Fprintf(w, format, args...)
		return err == nil && http.NewResponseController(w).Flush() == nil
	}
	done := make(chan struct{})
	var pinging sync.WaitGroup
	defer pinging.Wait()
	defer close(done)
	send(":\n\n")
	pinging.Go(func() {
		for {
			select {
			case <-time.After(keepAlive):
				send(":\n\n")
			case <-done:
				return
			}
		}
	})
	for response := respond(ctx); response != nil; response = respond(ctx) {
		if !send("event: next\ndata: %s\n\n", encode(response)) {
			return
		}
	}
	send("event: complete\ndata:\n\n")
}
