package store

import (
	"context"
	"sync"
	"time"

	"github.com/sharetree/sharetree/internal/access"
)

// RecheckEvery is how often access is checked again during a long response, such as a download.
const RecheckEvery = 500 * time.Millisecond

// Watch runs check every RecheckEvery, as the request's caller, and calls abort once if it fails.
// It costs nothing but a timer until the first check is due. After stop has returned, abort is not called.
func Watch(ctx context.Context, check func(context.Context) error, abort func()) (stop func()) {
	s := Of(ctx)
	caller := CallerOf(ctx)
	// A password token may run out during a long download. Only a new password ends that.
	caller.unlockedAt = access.At(s.Now())
	var (
		mu      sync.Mutex
		stopped bool
		timer   *time.Timer
	)
	mu.Lock()
	defer mu.Unlock()
	timer = time.AfterFunc(RecheckEvery, func() {
		ctx, leave := s.Enter(context.WithValue(ctx, viewKey{}, nil), caller)
		err := check(ctx)
		leave()
		mu.Lock()
		defer mu.Unlock()
		switch {
		case stopped:
		case err != nil:
			abort()
		default:
			timer.Reset(RecheckEvery)
		}
	})
	return func() {
		mu.Lock()
		defer mu.Unlock()
		stopped = true
		timer.Stop()
	}
}
