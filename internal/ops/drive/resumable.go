package drive

import (
	"cmp"
	"context"
	"crypto/rand"
	"strings"
	"time"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

const (
	// resumableFor is how long an upload is kept after its last chunk.
	resumableFor  = 24 * time.Hour
	maxResumables = 100
	maxCondition  = 1024
)

func resumableUntil(tx *store.Tx) access.Instant {
	return access.At(tx.Viewer.Now.Time().Add(resumableFor))
}

// StartResumable begins a Write whose content Append takes piece by piece. It replaces the caller's unfinished one to the same place.
func (d *Drive) StartResumable(ctx context.Context, ref string, size int64, conditions Conditions) (started *ent.Upload, err error) {
	if both := conditions.IfMatch + " " + conditions.IfNoneMatch; len(both) > maxCondition || !names.Storable(both) {
		return nil, fault.Invalid("ifMatch and ifNoneMatch are text of at most %d bytes", maxCondition)
	}
	var unusedKeys []string
	err = store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		plan, err := PlanWrite(ctx, tx.View, ref, conditions)
		if err != nil {
			return err
		}
		replaced, err := d.checkLimits(ctx, tx, plan, ref, size)
		if err != nil {
			return err
		}
		if unusedKeys, err = privileged.DropUploads(ctx, tx, replaced...); err != nil {
			return err
		}
		started, err = privileged.StartUpload(ctx, tx, &ent.Upload{
			Handle: rand.Text(), Target: ref, HomeID: plan.Dir.Home().ID, Size: size, ExpiresAt: resumableUntil(tx),
			IfMatch: conditions.IfMatch, IfNoneMatch: conditions.IfNoneMatch,
		})
		return err
	})
	if err != nil {
		return nil, err
	}
	if d.DeleteUnusedLater(ctx, unusedKeys); size == 0 {
		nothing := UploadOf(strings.NewReader(""))
		defer d.Finish(ctx, nothing)
		_, _, err = d.Write(ctx, ref, nothing, conditions)
	}
	return started, err
}

// checkLimits checks the limits on a new upload, and returns those that it replaces.
// The caller's other uploads count against the quota, or they could take any amount of space.
func (d *Drive) checkLimits(ctx context.Context, tx *store.Tx, plan WritePlan, ref string, size int64) (replaced []*ent.Upload, _ error) {
	room, roomErr := d.RoomFor(ctx, tx.View, plan)
	unfinished, err := privileged.UnfinishedUploads(ctx, tx.View)
	if err := cmp.Or(roomErr, err); err != nil {
		return nil, err
	}
	left := room
	for _, other := range unfinished {
		if other.Target == ref {
			replaced = append(replaced, other)
		} else if room != Unlimited && other.HomeID == plan.Dir.Home().ID {
			left -= other.Size
		}
	}
	switch {
	case d.MaxUpload > 0 && size > d.MaxUpload:
		return nil, d.ErrTooLarge()
	case size > room:
		return nil, ErrExceeded
	case size > max(left, 0):
		return nil, fault.New(fault.QuotaExceeded, "together with your unfinished uploads, that would pass the quota")
	case len(unfinished)-len(replaced) >= maxResumables:
		return nil, fault.New(fault.LimitExceeded, "a user can have at most %d unfinished uploads", maxResumables)
	}
	return replaced, nil
}

// Resumable returns one of the caller's uploads. If this server is putting it together, it waits for that.
func (d *Drive) Resumable(ctx context.Context, handle string) (*ent.Upload, error) {
	if done, busy := d.assembling.Load(handle); busy {
		store.EndRead(ctx)
		select {
		case <-done.(chan struct{}): //nolint:forcetypeassert // Nothing else is stored.
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
	return ownResumable(ctx, handle)
}

func ownResumable(ctx context.Context, handle string) (*ent.Upload, error) {
	ctx, view, err := store.Read(ctx)
	if err == nil {
		err = view.RequireSignIn()
	}
	if err != nil || !names.Storable(handle) {
		return nil, cmp.Or(err, fault.ErrNotFound)
	}
	row, err := privileged.OwnUpload(ctx, view, handle)
	if err == nil && row == nil {
		err = fault.ErrNotFound
	}
	return row, err
}

// CancelResumable forgets one of the caller's uploads. A file that it has written stays.
func (d *Drive) CancelResumable(ctx context.Context, handle string) error {
	var unusedKeys []string
	err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		row, err := ownResumable(ctx, handle)
		if err == nil {
			unusedKeys, err = privileged.DropUploads(ctx, tx, row)
		}
		return err
	})
	if err == nil {
		d.DeleteUnusedLater(ctx, unusedKeys)
	}
	return err
}

// DeleteAbandoned deletes the uploads that have expired, with their content.
func (d *Drive) DeleteAbandoned(ctx context.Context) error {
	const perTurn = 20
	for more := true; more; {
		var unusedKeys []string
		err := store.WriteAnonymously(ctx, func(ctx context.Context, tx *store.Tx) error {
			expired, err := privileged.ExpiredUploads(ctx, tx.View, perTurn)
			if more = len(expired) == perTurn; err == nil {
				unusedKeys, err = privileged.DropUploads(ctx, tx, expired...)
			}
			return err
		})
		if err != nil {
			return err
		}
		d.DeleteUnusedLater(ctx, unusedKeys)
	}
	return nil
}
