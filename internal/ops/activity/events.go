package activity

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/event"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
)

// EventPages visits a whole list of events, the latest first. No transaction is open during a visit.
// Each page is judged afresh, so it fails once the caller loses the right to the list.
type EventPages func(visit func([]Event) error) error

// eventRef is enough to find an event again, and to judge it without judging a whole subtree.
type eventRef struct {
	ID         int64 `json:"id"`
	ResourceID int64 `json:"resource_id"`
}

// refsAtOnce is large because finding a directory's next events costs as much as the directory is wide,
// however few are asked for.
const refsAtOnce = 100 * page.MaxSize

// AllActivity visits every page of Activity.
func AllActivity(ctx context.Context, item *lookup.Item) EventPages {
	return func(visit func([]Event) error) error {
		for before := int64(math.MaxInt64); ; {
			refs, err := activityRefs(ctx, item, before)
			store.EndRead(ctx)
			if err != nil {
				return err
			}
			for chunk := range slices.Chunk(refs, page.MaxSize) {
				events, err := activityOf(ctx, item, chunk)
				store.EndRead(ctx)
				if err == nil {
					err = visit(events)
				}
				if err != nil {
					return err
				}
			}
			if len(refs) < refsAtOnce {
				return nil
			}
			before = refs[len(refs)-1].ID
		}
	}
}

func activityRefs(ctx context.Context, item *lookup.Item, before int64) (refs []eventRef, _ error) {
	ctx, view, err := store.Read(ctx)
	if err == nil {
		_, err = lookup.Authorize(ctx, view, item.ID(), access.Open)
	}
	if err != nil {
		return nil, err
	}
	err = view.DB.Event.Query().Where(event.IDLT(before)).Order(ent.Desc(event.FieldID)).Limit(refsAtOnce).
		Select(event.FieldID, event.FieldResourceID).Scan(rule.Within(ctx, activityScope(item)), &refs)
	if err != nil {
		return nil, fmt.Errorf("find events: %w", err)
	}
	return refs, nil
}

func activityOf(ctx context.Context, item *lookup.Item, refs []eventRef) ([]Event, error) {
	if _, err := lookup.Find(ctx, item.ID(), access.Open); err != nil {
		return nil, err
	}
	ids := make([]int64, len(refs))
	scope := rule.Scope{IDs: make([]access.ResourceID, len(refs)), Only: activityScope(item).Only}
	for i, ref := range refs {
		ids[i] = ref.ID
		scope.IDs[i] = access.ResourceID(ref.ResourceID)
	}
	events, err := activityIn(ctx, scope, page.Request{First: len(ids)}, rule.HasID(ids))
	return events.Items, err
}
