// Package throttle limits guessing. Its counters are in the database, so they hold across servers and restarts.
package throttle

import (
	"context"
	"fmt"
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

// The limits on failed attempts in one Window. One address cannot use up a target's allowance for everyone else.
const (
	Window              = 15 * time.Minute
	PerTargetAndAddress = 10
	PerTarget           = 100
	PerAddress          = 200
)

// Guess runs one attempt at a secret. The attempt is counted before it runs, so that parallel
// guesses cannot slip under the limit, and is taken back if it was right.
func Guess(ctx context.Context, target string, try func() (right bool, err error)) (bool, error) {
	if err := Take(ctx, target); err != nil {
		return false, err
	}
	right, err := try()
	if err != nil || !right {
		return false, err
	}
	err = count(ctx, target, -1)
	return true, err
}

// Take counts one attempt, or refuses it.
func Take(ctx context.Context, target string) error { return count(ctx, target, 1) }

func count(ctx context.Context, target string, add int) error {
	address := store.CallerOf(ctx).Address
	limits := map[string]int{
		fmt.Sprintf("%q from %q", target, address): PerTargetAndAddress,
		fmt.Sprintf("%q", target):                  PerTarget,
		fmt.Sprintf("from %q", address):            PerAddress,
	}
	return store.WriteAnonymously(ctx, func(ctx context.Context, tx *store.Tx) error {
		now := tx.Viewer.Now.Time()
		for key, limit := range limits {
			counter, err := privileged.CountAttempt(ctx, tx, key, add, access.At(now.Add(Window)))
			if err != nil {
				return fmt.Errorf("count an attempt: %w", err)
			}
			if counter.Count > limit {
				wait := counter.ExpiresAt.Time().Sub(now)
				message := fmt.Sprintf("too many attempts; try again in %d min", (wait+time.Minute-1)/time.Minute)
				return &fault.Error{Code: fault.LimitExceeded, Message: message, RetryAfter: wait}
			}
		}
		return nil
	})
}
