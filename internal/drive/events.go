package drive

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/event"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/page"
	"github.com/sharetree/sharetree/internal/store"
)

// EventPages visits a whole list of events, the latest first. No transaction is open during a visit.
// Each page is judged afresh, so it fails once the caller loses the right to the list.
type EventPages func(visit func([]Event) error) error

// WholeAuditLog is AuditLog to its end.
func WholeAuditLog(ctx context.Context, filter AuditFilter) EventPages {
	return func(visit func([]Event) error) error {
		for request, more := (page.Request{First: page.MaxSize}), true; more; {
			events, err := AuditLog(ctx, filter, request)
			if store.Release(ctx); err == nil {
				err = visit(events.Items)
			}
			if err != nil {
				return err
			}
			request, more = events.Next()
		}
		return nil
	}
}

// eventMark is enough to find an event again, and to judge it without judging a whole subtree.
type eventMark struct {
	ID         int64 `json:"id"`
	ResourceID int64 `json:"resource_id"`
}

// marksAtOnce is large because finding a directory's next events costs as much as the directory is wide, however few are asked for.
const marksAtOnce = 100 * page.MaxSize

// AllActivity is Activity to its end.
func AllActivity(ctx context.Context, item *Item) EventPages {
	return func(visit func([]Event) error) error {
		for before := int64(math.MaxInt64); ; {
			marks, err := activityMarks(ctx, item, before)
			if store.Release(ctx); err != nil {
				return err
			}
			for chunk := range slices.Chunk(marks, page.MaxSize) {
				events, err := markedActivity(ctx, item, chunk)
				if store.Release(ctx); err == nil {
					err = visit(events)
				}
				if err != nil {
					return err
				}
			}
			if len(marks) < marksAtOnce {
				return nil
			}
			before = marks[len(marks)-1].ID
		}
	}
}

func activityMarks(ctx context.Context, item *Item, before int64) (marks []eventMark, _ error) {
	ctx, view, err := store.Read(ctx)
	if err == nil {
		_, err = Authorize(ctx, view, item.ID(), access.Open)
	}
	if err != nil {
		return nil, err
	}
	err = view.DB.Event.Query().Where(event.IDLT(before)).Order(ent.Desc(event.FieldID)).Limit(marksAtOnce).
		Select(event.FieldID, event.FieldResourceID).Scan(rule.Within(ctx, activityScope(item)), &marks)
	if err != nil {
		return nil, fmt.Errorf("find events: %w", err)
	}
	return marks, nil
}

func markedActivity(ctx context.Context, item *Item, marks []eventMark) ([]Event, error) {
	if _, err := Find(ctx, item.ID(), access.Open); err != nil {
		return nil, err
	}
	ids, scope := make([]int64, len(marks)), rule.Scope{IDs: make([]access.ResourceID, len(marks)), Only: activityScope(item).Only}
	for i, mark := range marks {
		ids[i], scope.IDs[i] = mark.ID, access.ResourceID(mark.ResourceID)
	}
	events, err := activityIn(ctx, scope, page.Request{First: len(ids)}, rule.HasID(ids))
	return events.Items, err
}
