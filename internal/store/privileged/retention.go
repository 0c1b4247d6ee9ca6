package privileged

import (
	"context"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/event"
	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/store"
)

// Expirable matches the events that a retention period deletes, which it does in the order of their ids.
// Removals from groups stay, so that importing users never puts someone back. They hold no name.
func Expirable() predicate.Event {
	return event.Or(event.ActionNEQ(string(store.MembershipChanged)), event.AfterNEQ(""))
}

// HasAllEventsAfter reports whether it is certain that no event after one has been deleted.
//
// Why: the oldest event may be about something hidden. The id is never shown.
func HasAllEventsAfter(ctx context.Context, view *store.View, id int64) (bool, error) {
	oldest, err := view.DB.Event.Query().Where(Expirable()).Order(event.ByID()).FirstID(rule.Bypass(ctx))
	return err == nil && oldest <= id+1, ent.MaskNotFound(err)
}
