package privileged

import (
	"context"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/event"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
)

// SetTakenAlong trashes by themselves, or with false brings back, resources that the caller cannot see inside a directory.
func SetTakenAlong(ctx context.Context, tx *store.Tx, ids []access.ResourceID, taken bool) error {
	if len(ids) == 0 {
		return nil
	}
	trashedAt := access.Never
	if taken {
		trashedAt = tx.Viewer.Now
	}
	return tx.DB.Resource.Update().Where(rule.HasID(ids)).SetTakenAlong(taken).SetTrashedAt(trashedAt).Exec(rule.Bypass(ctx))
}

// MovedSince lists the resources that were moved after an event. The caller must still be judged on each.
func MovedSince(ctx context.Context, view *store.View, after int64) ([]*ent.Event, error) {
	return view.DB.Event.Query().Where(event.IDGT(after), event.Action(string(store.Moved))).
		Select(event.FieldResourceID, event.FieldFormerParentID).All(rule.Bypass(ctx))
}
