package activity

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/event"
	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/index"
)

// maxEmails is how many addresses one erasure may be given.
const maxEmails = 100

// EraseUser takes a deleted user's handle, names and addresses out of the audit log, for a site admin.
// ref is their id or former handle. It returns how many events it changed.
//
// It works in short transactions. The events that tell what to erase change last, so after an interruption
// the same call finishes the work.
func EraseUser(ctx context.Context, ref string, emails []string) (changed int, _ error) {
	p, err := findPerson(ctx, ref, emails)
	if err != nil {
		return 0, err
	}
	for before := int64(math.MaxInt64); ; {
		ids, err := p.mentionsBefore(ctx, before)
		if err != nil {
			return changed, err
		}
		if len(ids) == 0 {
			break
		}
		count, err := p.eraseFrom(ctx, ids)
		if err != nil {
			return changed, err
		}
		changed += count
		before = ids[len(ids)-1]
	}
	for ids := range slices.Chunk(p.ownEvents, store.BatchSize) {
		count, err := p.eraseFrom(ctx, ids)
		if err != nil {
			return changed, err
		}
		changed += count
	}
	return changed, store.Write(ctx, func(_ context.Context, tx *store.Tx) error {
		tx.Record(store.Event{Action: store.EntityChanged, Entity: p.id, After: "erased from the audit log"})
		return nil
	})
}

func findPerson(ctx context.Context, ref string, emails []string) (*person, error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return nil, err
	}
	if err := access.FirstRefusal(view.RequireWritable(), view.RequireSiteAdmin("erase a user")); err != nil {
		return nil, err
	}
	if len(emails) > maxEmails {
		return nil, fault.New(fault.LimitExceeded, "emails can have at most %d addresses", maxEmails)
	}
	id, err := deletedUser(ctx, view, ref)
	if err != nil {
		return nil, err
	}
	return readPerson(ctx, view, id, emails)
}

// deletedUser finds a deleted user by their id, or by a handle that no other deleted user had.
func deletedUser(ctx context.Context, view *store.View, ref string) (access.EntityID, error) {
	candidates := []access.EntityID{access.EntityID(view.IDs.Number(opaque.Entity, ref))}
	if handle, err := names.Handle(ref); err == nil {
		deletions, err := view.DB.Event.Query().Where(is(store.EntityDeleted), event.Before(handle)).
			Order(event.ByID()).All(ctx)
		if err != nil {
			return 0, fmt.Errorf("find a deleted user: %w", err)
		}
		for _, deletion := range deletions {
			candidates = append(candidates, deletion.EntityID)
		}
	}
	candidates = slices.DeleteFunc(candidates, func(id access.EntityID) bool {
		e := view.Index.Entity(id)
		return e == nil || e.Kind != index.User || !e.Deleted
	})
	if len(candidates) == 1 {
		return candidates[0], nil
	}
	if len(candidates) > 1 {
		var ids []string
		for _, id := range candidates {
			ids = append(ids, view.IDs.ID(opaque.Entity, int64(id)))
		}
		return 0, fault.New(fault.Conflict, "several deleted users had that handle; name one by id, "+
			"from the earliest to the latest: %s", strings.Join(ids, ", "))
	}
	if user, err := view.User(ref); err == nil {
		return 0, fault.Invalid("%s is not deleted; delete the user first", user.Handle)
	}
	return 0, fault.New(fault.NotFound, "the audit log names no deleted user %.80q", ref)
}

func is(actions ...store.Action) predicate.Event {
	texts := make([]string, len(actions))
	for i, action := range actions {
		texts[i] = string(action)
	}
	return event.ActionIn(texts...)
}

// mentionsBefore lists the next events, other than their own, that may name the person, the latest first.
func (p *person) mentionsBefore(ctx context.Context, before int64) ([]int64, error) {
	defer store.EndRead(ctx)
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return nil, err
	}
	mayName := []predicate.Event{is(store.InvitationChanged)}
	for _, word := range p.words() {
		mayName = append(mayName, event.PathContains(word), event.BeforeContains(word), event.AfterContains(word))
	}
	return view.DB.Event.Query().Where(event.IDLT(before), event.Or(mayName...), event.Not(ownEventsOf(p.id))).
		Order(ent.Desc(event.FieldID)).Limit(store.BatchSize).IDs(ctx)
}

// eraseFrom reads some events again in its transaction, since another erasure may have changed them.
func (p *person) eraseFrom(ctx context.Context, ids []int64) (int, error) {
	var changed []*ent.Event
	err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		if err := tx.RequireSiteAdmin("erase a user"); err != nil {
			return err
		}
		rows, err := tx.DB.Event.Query().Where(rule.HasID(ids)).All(ctx)
		if err != nil {
			return fmt.Errorf("read events: %w", err)
		}
		changed = nil
		for _, row := range rows {
			if next := p.without(row); next.Path != row.Path || next.Before != row.Before || next.After != row.After {
				changed = append(changed, next)
			}
		}
		if len(changed) == 0 {
			return nil
		}
		return tx.RewriteEvents(ctx, changed)
	})
	return len(changed), err
}
