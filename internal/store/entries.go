package store

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/entity"
	"github.com/sharetree/sharetree/ent/membership"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/store/index"
)

// PutEntries writes entries, each in place of any that its entity has on its resource, and logs them.
func (tx *Tx) PutEntries(ctx context.Context, entries ...access.PlacedEntry) error {
	var replaced []int64
	for _, p := range entries {
		event := Event{Action: PermissionChanged, On: p.At, Entity: p.Entity, After: describeEntry(p.Entry)}
		// At instant zero nothing has expired, so this finds an expired row too.
		if old := p.At.Node.Entry(p.Entity, 0); old != nil {
			replaced = append(replaced, old.ID)
			if !old.ExpiresAt.Passed(tx.Viewer.Now) {
				event.Before = describeEntry(old)
			}
		}
		tx.Record(event)
	}
	if err := tx.deleteEntryRows(ctx, replaced); err != nil {
		return err
	}
	for batch := range slices.Chunk(entries, BatchSize) {
		err := tx.DB.Entry.MapCreateBulk(batch, func(row *ent.EntryCreate, i int) {
			p := batch[i]
			row.SetResourceID(p.At.Node.ID).SetEntityID(p.Entity).SetLevel(p.Level).
				SetFilesOnly(p.FilesOnly).SetExpiresAt(p.ExpiresAt).SetGrantedBy(p.GrantedBy).
				SetMakerID(p.Maker).SetChain(p.Chain).SetHidesComments(p.HidesComments).SetByRole(p.ByRole)
		}).Exec(database.Queued(ctx))
		if err != nil {
			return fmt.Errorf("write entries: %w", err)
		}
	}
	return nil
}

// DeleteEntries deletes entries and logs them.
func (tx *Tx) DeleteEntries(ctx context.Context, entries ...access.PlacedEntry) error {
	ids := make([]int64, len(entries))
	for i, p := range entries {
		ids[i] = p.ID
		tx.Record(Event{Action: PermissionChanged, On: p.At, Entity: p.Entity, Before: describeEntry(p.Entry)})
	}
	return tx.deleteEntryRows(ctx, ids)
}

func (tx *Tx) deleteEntryRows(ctx context.Context, ids []int64) error {
	if len(ids) == 0 {
		return nil
	}
	if _, err := tx.DB.Entry.Delete().Where(rule.HasID(ids)).Exec(database.Queued(ctx)); err != nil {
		return fmt.Errorf("delete entries: %w", err)
	}
	return nil
}

const byRole = "each member's role"

// DescribesAdmin reports whether an entry, as the audit log describes it, can make someone an admin.
func DescribesAdmin(text string) bool {
	level, _, _ := strings.Cut(text, ",")
	return level == access.Admin.String() || level == access.Owner.String() || level == byRole
}

func describeEntry(e *access.Entry) string {
	text := e.Level.String()
	if e.ByRole {
		text = byRole
	}
	if e.HidesComments {
		text += ", without comments"
	}
	if e.FilesOnly {
		text += ", files only"
	}
	return text + DescribeExpiry(e.ExpiresAt)
}

// DescribeExpiry words an expiry for the audit log.
func DescribeExpiry(expiry access.Instant) string {
	if expiry == access.Never {
		return ""
	}
	return ", until " + expiry.Time().Format(time.RFC3339)
}

// ReplaceMembership deletes one membership and writes another, either of which may be nil, and logs the change.
func (tx *Tx) ReplaceMembership(ctx context.Context, old, next *access.Membership) error {
	event := Event{Action: MembershipChanged}
	if old != nil {
		event.Group = old.Group
		event.Entity = old.Member
		event.Before = old.Role.String()
		_, err := tx.DB.Membership.Delete().
			Where(membership.GroupID(old.Group), membership.MemberID(old.Member)).Exec(ctx)
		if err != nil {
			return fmt.Errorf("delete a membership: %w", err)
		}
	}
	if next != nil {
		event.Group = next.Group
		event.Entity = next.Member
		event.After = next.Role.String()
		err := tx.DB.Membership.Create().SetGroupID(next.Group).SetMemberID(next.Member).SetRole(next.Role).
			SetAddedBy(next.AddedBy).SetMakerID(next.Maker).SetChain(next.Chain).Exec(ctx)
		if err != nil {
			return fmt.Errorf("write a membership: %w", err)
		}
	}
	tx.Record(event)
	return nil
}

// SetGroupOwner makes a user a group's owner and one of its admins.
func (tx *Tx) SetGroupOwner(ctx context.Context, group access.EntityID, owner *index.Entity) error {
	if err := tx.DB.Entity.Update().Where(entity.ID(group)).SetOwnerID(owner.ID).Exec(ctx); err != nil {
		return err
	}
	return tx.ReplaceMembership(ctx, owner.MembershipIn(group), &access.Membership{
		Group: group, Member: owner.ID, Role: access.Admin, AddedBy: tx.Viewer.ID, Origin: tx.Viewer.OriginIn(group),
	})
}
