package drive

import (
	"cmp"
	"context"
	"crypto/rand"
	"strings"
	"time"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/names"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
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
	var released []string
	err = store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		plan, err := planWrite(ctx, tx.View, ref, conditions)
		if err != nil {
			return err
		}
		replaced, err := d.admitResumable(ctx, tx, plan, ref, size)
		if err != nil {
			return err
		}
		if released, err = privileged.DropUploads(ctx, tx, replaced...); err != nil {
			return err
		}
		started, err = privileged.StartUpload(ctx, tx, &ent.Upload{
			Handle: rand.Text(), Target: ref, HomeID: plan.dir.Home().ID, Size: size, ExpiresAt: resumableUntil(tx),
			IfMatch: conditions.IfMatch, IfNoneMatch: conditions.IfNoneMatch,
		})
		return err
	})
	if err != nil {
		return nil, err
	}
	if d.Release(ctx, released); size == 0 {
		nothing := UploadOf(strings.NewReader(""))
		defer d.Finish(ctx, nothing)
		_, _, err = d.Write(ctx, ref, nothing, conditions)
	}
	return started, err
}

// admitResumable checks the limits on a new upload, and returns those that it replaces.
// The caller's other uploads count against the quota, or they could take any amount of space.
func (d *Drive) admitResumable(ctx context.Context, tx *store.Tx, plan writePlan, ref string, size int64) (replaced []*ent.Upload, _ error) {
	room, roomErr := d.roomFor(ctx, tx.View, plan)
	unfinished, err := privileged.UnfinishedUploads(ctx, tx.View)
	if err := cmp.Or(roomErr, err); err != nil {
		return nil, err
	}
	left := room
	for _, other := range unfinished {
		if other.Target == ref {
			replaced = append(replaced, other)
		} else if room != unlimited && other.HomeID == plan.dir.Home().ID {
			left -= other.Size
		}
	}
	switch {
	case d.MaxUpload > 0 && size > d.MaxUpload:
		return nil, d.errTooLarge()
	case size > room:
		return nil, errOverQuota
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
		store.Release(ctx)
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
	var released []string
	err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		row, err := ownResumable(ctx, handle)
		if err == nil {
			released, err = privileged.DropUploads(ctx, tx, row)
		}
		return err
	})
	if err == nil {
		d.Release(ctx, released)
	}
	return err
}

// ClearAbandoned deletes the uploads that have expired, with their content.
func (d *Drive) ClearAbandoned(ctx context.Context) error {
	const perTurn = 20
	for more := true; more; {
		var released []string
		err := store.WriteAnonymously(ctx, func(ctx context.Context, tx *store.Tx) error {
			expired, err := privileged.ExpiredUploads(ctx, tx.View, perTurn)
			if more = len(expired) == perTurn; err == nil {
				released, err = privileged.DropUploads(ctx, tx, expired...)
			}
			return err
		})
		if err != nil {
			return err
		}
		d.Release(ctx, released)
	}
	return nil
}
