package lookup

import (
	"context"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
)

// IsFresh reports whether a long answer may still go by a state. If the clock was set back, its age is unknown.
func IsFresh(ctx context.Context, state *store.AccessState) bool {
	age := store.Of(ctx).Now().Sub(state.Viewer.Now.Time())
	return age >= 0 && age < store.RecheckEvery
}

// AccessWasLost reports whether the caller's level on a resource has fallen since an earlier state,
// or the resource has gone or been locked. Long answers ask before each row, since a slow client can take
// any time over a page. It costs nothing while that state is fresh.
func AccessWasLost(ctx context.Context, since *store.AccessState, was *access.Verdict) (bool, error) {
	if IsFresh(ctx, since) {
		return false, nil
	}
	defer store.EndRead(ctx)
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return false, err
	}
	now, err := view.Guard.Verdict(ctx, was.Node.ID)
	if err != nil || now == nil {
		return true, err
	}
	closed := now.InTrash && !was.InTrash || now.Locked && !was.Locked || now.BehindLock != nil ||
		was.ByName() && !now.ByName()
	return now.Level < was.Level || closed, nil
}
