package admission

import (
	"context"
	"fmt"
	"time"

	"golang.org/x/time/rate"

	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/store"
)

// trustHolderFor is how long a token that has been revoked can still use up its user's requests.
const trustHolderFor = time.Second

// CountRequest refuses a request that is past its caller's rate. One that is refused does not count.
func (c *Control) CountRequest(ctx context.Context, caller store.Caller) error {
	if c.perMinute == 0 {
		return nil
	}
	who, err := c.partyOf(ctx, caller, trustHolderFor)
	if err != nil {
		return err
	}
	limiter, now := c.limiterOf(who), c.store.Now()
	if limiter.AllowN(now, 1) {
		return nil
	}
	untilNext := time.Duration((1 - limiter.TokensAt(now)) * float64(time.Minute) / float64(c.perMinute))
	return &fault.Error{
		Code: fault.LimitExceeded, RetryAfter: max(untilNext, time.Second),
		Message: fmt.Sprintf("one user, or one address that is signed out, can make at most %d requests a minute",
			c.perMinute),
	}
}

func (c *Control) limiterOf(who party) *rate.Limiter {
	if limiter, found := c.rates.Get(who); found {
		return limiter
	}
	fresh := rate.NewLimiter(rate.Limit(c.perMinute)/60, c.perMinute)
	if raced, found, _ := c.rates.PeekOrAdd(who, fresh); found {
		return raced
	}
	return fresh
}
