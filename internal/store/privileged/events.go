package privileged

import (
	"context"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/event"
	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
)

// LastEvent returns the id of the newest event, or zero.
//
// Why: the newest event may be about something hidden. The id is never shown.
func LastEvent(ctx context.Context, view *store.View) (int64, error) {
	id, err := view.DB.Event.Query().Order(ent.Desc(event.FieldID)).FirstID(rule.Bypass(ctx))
	return id, ent.MaskNotFound(err)
}

// EventsAfter returns, in order, the events after one that meet some conditions.
//
// Why: it must tell what became of something that the caller can no longer see. The events are never shown.
func EventsAfter(ctx context.Context, view *store.View, after int64, where ...predicate.Event) ([]*ent.Event, error) {
	return view.DB.Event.Query().Where(event.IDGT(after)).Where(where...).Order(event.ByID()).All(rule.Bypass(ctx))
}

// DirectoriesWithEventsAfter returns the directories in which, or out of which, something has happened since an event.
//
// Why: it chooses which subscribers to wake, and each then judges for itself.
func DirectoriesWithEventsAfter(ctx context.Context, view *store.View, after int64) ([]access.ResourceID, error) {
	rows, err := view.DB.Event.Query().Where(event.IDGT(after)).
		Select(event.FieldParentID, event.FieldFormerParentID).All(rule.Bypass(ctx))
	var dirs []access.ResourceID
	for _, row := range rows {
		dirs = append(dirs, row.ParentID, row.FormerParentID)
	}
	return dirs, err
}
