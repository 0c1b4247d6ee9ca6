package drive

import (
	"context"
	"slices"
	"time"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/event"
	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/store"
)

// Event is a line of the audit log, with what the reader may not know taken out.
type Event struct {
	Row   *ent.Event
	State *store.AccessState
	// On is the reader's verdict on its resource, in an activity list.
	On *access.Verdict
}

func eventPage(ctx context.Context, scope func(context.Context) context.Context, r page.Request, where ...predicate.Event) (page.Page[*ent.Event], error) {
	return Rows[*ent.Event]{
		Name: "events", NewestFirst: true, Scope: scope,
		Query: func(view *store.View, window func(*sql.Selector)) RowQuery[*ent.Event] {
			return view.DB.Event.Query().Where(where...).Where(window)
		},
		ID: func(row *ent.Event) int64 { return row.ID },
	}.Page(ctx, r)
}

// Activity lists what happened to a resource and to what the caller can see beneath it, the latest first.
func Activity(ctx context.Context, item *Item, r page.Request) (page.Page[Event], error) {
	if err := item.Check(access.Open); err != nil {
		return page.Page[Event]{}, err
	}
	return activityIn(ctx, activityScope(item), r)
}

func activityScope(item *Item) rule.Scope {
	if item.Node.Dir {
		return rule.Scope{Under: item.Node.ID, Only: FoundByListing}
	}
	return rule.Scope{IDs: []access.ResourceID{item.Node.ID}}
}

func activityIn(ctx context.Context, scope rule.Scope, r page.Request, where ...predicate.Event) (page.Page[Event], error) {
	rows, err := eventPage(ctx, func(ctx context.Context) context.Context { return rule.Within(ctx, scope) }, r, where...)
	if err != nil {
		return page.Page[Event]{}, err
	}
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return page.Page[Event]{}, err
	}
	verdicts, err := view.Guard.Verdicts(ctx, page.Map(rows, func(row *ent.Event) access.ResourceID { return row.ResourceID }).Items)
	if err != nil {
		return page.Page[Event]{}, err
	}
	events := make([]Event, len(rows.Items))
	for i, row := range rows.Items {
		redact(view, row, verdicts[i])
		events[i] = Event{row, &view.AccessState, verdicts[i]}
	}
	return page.With(rows, events), nil
}

// FoundByListing leaves out the files that the viewer may fetch by address but could not find by listing.
func FoundByListing(v *access.Verdict) bool {
	return v.Listed > access.Hidden || v.Parent.Can(access.Open)
}

// redact replaces paths as they were, which may spell hidden directories, with paths as they are.
// It leaves former names to writers.
func redact(view *store.View, row *ent.Event, v *access.Verdict) {
	row.Path = v.Path()
	pathIfVisible := func(dir access.ResourceID) string {
		if v := view.At(dir); v.Can(access.See) {
			return v.Path()
		}
		return ""
	}
	switch action := store.Action(row.Action); {
	case v.Level < access.Write:
		// All that a reader's events say in words is names and places.
		row.Before, row.After = "", ""
	case action == store.Moved:
		row.Before, row.After = pathIfVisible(row.FormerParentID), pathIfVisible(row.ParentID)
	case action == store.Copied:
		row.Before = ""
	}
}

// AuditFilter narrows the audit log. Every field that is set must hold.
type AuditFilter struct {
	// Actor and Entity are ids or handles. Resource is an id, which may be that of something purged.
	Actor, Entity, Resource *string
	Actions                 []store.Action
	At                      *TimeFilter
}

// CheckAuditor refuses a caller who may not read the audit log.
func CheckAuditor(ctx context.Context) error {
	_, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	return view.RequireSiteAdmin("read the audit log")
}

// AuditLog lists every event, the latest first, for a site admin.
func AuditLog(ctx context.Context, filter AuditFilter, r page.Request) (page.Page[Event], error) {
	if err := CheckAuditor(ctx); err != nil {
		return page.Page[Event]{}, err
	}
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return page.Page[Event]{}, err
	}
	where, err := filter.conditions(view)
	if err != nil {
		return page.Page[Event]{}, err
	}
	rows, err := eventPage(ctx, nil, r, where...)
	return page.Map(rows, func(row *ent.Event) Event { return Event{Row: row, State: &view.AccessState} }), err
}

func (f AuditFilter) conditions(view *store.View) (where []predicate.Event, err error) {
	entity := func(ref string) access.EntityID {
		// A deleted entity has no handle left, but its id still finds what it did.
		if id := view.IDs.Number(opaque.Entity, ref); id != 0 {
			return access.EntityID(id)
		}
		e, findErr := view.Entity(ref)
		if findErr != nil {
			err = findErr
			return 0
		}
		return e.ID
	}
	if f.Actor != nil {
		where = append(where, event.ActorID(entity(*f.Actor)))
	}
	if f.Entity != nil {
		id := entity(*f.Entity)
		where = append(where, event.Or(event.EntityID(id), event.GroupID(id)))
	}
	if f.Resource != nil {
		where = append(where, event.ResourceID(access.ResourceID(view.IDs.Number(opaque.Resource, *f.Resource))), event.ResourceIDNEQ(0))
	}
	if f.Actions != nil {
		var actions []string
		for _, action := range slices.Compact(slices.Sorted(slices.Values(f.Actions))) {
			actions = append(actions, string(action))
		}
		where = append(where, event.ActionIn(actions...))
	}
	bound := func(t *time.Time, compare func(access.Instant) predicate.Event) {
		if t != nil {
			where = append(where, compare(access.At(*t)))
		}
	}
	if f.At != nil {
		bound(f.At.Gte, event.AtGTE)
		bound(f.At.Lte, event.AtLTE)
	}
	return where, err
}
