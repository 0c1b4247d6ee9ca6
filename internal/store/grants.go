package store

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/sharetree/sharetree/ent/entry"
	"github.com/sharetree/sharetree/ent/invitation"
	"github.com/sharetree/sharetree/ent/link"
	"github.com/sharetree/sharetree/ent/membership"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/store/index"
)

// DescribeLink words a link for the audit log.
func DescribeLink(l *access.ShareLink) string {
	text := l.Level.String()
	if l.UploadOnly {
		text = "upload only"
	} else if l.HidesComments {
		text += ", without comments"
	}
	if l.PasswordHash != "" {
		text += ", with a password"
	}
	return text + DescribeExpiry(l.ExpiresAt)
}

// DescribeInvitation words an invitation for the audit log.
func DescribeInvitation(i *access.Invitation) string {
	return fmt.Sprintf("%s for %s%s", i.Level, i.Email, DescribeExpiry(i.EntryExpiresAt))
}

// grantEvent returns the event of a grant's deletion. judge finds the resource that it is on.
func grantEvent(judge *index.Judge, g access.Grant) Event {
	terms := g.Terms()
	if g.Membership != nil {
		return Event{
			Action: MembershipChanged, Group: g.Membership.Group, Entity: terms.Holder, Before: terms.Level.String(),
		}
	}
	on := judge.At(terms.Resource)
	switch {
	case g.Entry != nil:
		return Event{Action: PermissionChanged, On: on, Entity: terms.Holder, Before: describeEntry(g.Entry)}
	case g.Link != nil:
		return Event{Action: LinkChanged, On: on, Entity: terms.Maker, Before: DescribeLink(g.Link)}
	}
	return Event{Action: InvitationChanged, On: on, Before: DescribeInvitation(g.Invitation)}
}

// DeleteGrants deletes grants of any kind and logs them. judge must be from a snapshot that still has them.
func (tx *Tx) DeleteGrants(ctx context.Context, judge *index.Judge, grants ...access.Grant) error {
	ids := map[string][]int64{}
	for _, g := range grants {
		tx.Record(grantEvent(judge, g))
		ids[tableOf(g)] = append(ids[tableOf(g)], g.Terms().ID)
	}
	for table, ids := range ids {
		var err error
		switch table {
		case entry.Table:
			err = tx.deleteEntryRows(ctx, ids)
		case membership.Table:
			_, err = tx.DB.Membership.Delete().Where(rule.HasID(ids)).Exec(ctx)
		case link.Table:
			_, err = tx.DB.Link.Delete().Where(rule.HasID(ids)).Exec(ctx)
		default:
			_, err = tx.DB.Invitation.Delete().Where(rule.HasID(ids)).Exec(ctx)
		}
		if err != nil {
			return fmt.Errorf("delete %s: %w", table, err)
		}
	}
	return nil
}

// RecordAdoption logs that a grant has passed from one maker to another.
func (tx *Tx) RecordAdoption(judge *index.Judge, g access.Grant, from access.EntityID) {
	event := grantEvent(judge, g)
	event.After = event.Before + ", made by " + tx.Index.Entity(g.Terms().Maker).Handle
	event.Before += ", made by " + tx.Index.Entity(from).Handle
	tx.Record(event)
}

// RecordShortening logs that an entry now ends sooner.
func (tx *Tx) RecordShortening(judge *index.Judge, old, next *access.Entry) {
	event := grantEvent(judge, access.Grant{Entry: old})
	event.After = describeEntry(next)
	tx.Record(event)
}

func tableOf(g access.Grant) string {
	switch {
	case g.Entry != nil:
		return entry.Table
	case g.Membership != nil:
		return membership.Table
	case g.Link != nil:
		return link.Table
	}
	return invitation.Table
}

// RewriteOrigins stores the makers and chains that some grants now have, and the expiries of the entries among them.
// It is for package privileged alone.
func (tx *Tx) RewriteOrigins(ctx context.Context, grants []access.Grant) error {
	for _, g := range grants {
		if err := tx.Guard.Rewriting(ctx, g); err != nil {
			return err
		}
	}
	return writeOrigins(ctx, tx.tx, grants)
}

// writeOrigins is in SQL because ent would need a statement for each row.
func writeOrigins(ctx context.Context, tx *database.Tx, grants []access.Grant) error {
	byTable := map[string][]access.Grant{}
	for _, g := range grants {
		byTable[tableOf(g)] = append(byTable[tableOf(g)], g)
	}
	for table, grants := range byTable {
		columns := "maker_id = v.column2, chain = v.column3"
		switch table {
		case entry.Table:
			columns += ", expires_at = v.column4"
		case invitation.Table:
			columns = "invited_by = v.column2, chain = v.column3"
		}
		for batch := range slices.Chunk(grants, BatchSize) {
			rows, args := originRows(batch)
			const format = "UPDATE %s SET %s FROM (VALUES %s) AS v WHERE id = v.column1"
			statement := fmt.Sprintf(format, table, columns, rows)
			if _, err := tx.Run(ctx, statement, args...); err != nil {
				return fmt.Errorf("write the origins of %s: %w", table, err)
			}
		}
	}
	return nil
}

func originRows(grants []access.Grant) (values string, args []any) {
	rows := make([]string, len(grants))
	for i, g := range grants {
		terms := g.Terms()
		expiry := access.Never
		if g.Entry != nil {
			expiry = g.Entry.ExpiresAt
		}
		n := len(args)
		const format = "(CAST($%d AS bigint), CAST($%d AS bigint), CAST($%d AS text), CAST($%d AS bigint))"
		rows[i] = fmt.Sprintf(format, n+1, n+2, n+3, n+4)
		args = append(args, terms.ID, int64(terms.Maker), string(terms.Chain), int64(expiry))
	}
	return strings.Join(rows, ", "), args
}

// withoutChains lists the grants that were stored before there were chains.
func withoutChains(state *AccessState) []access.Grant {
	var grants []access.Grant
	for g := range state.World().Grants() {
		if g.Terms().Chain != "" {
			continue
		}
		// A server of the earlier release that was still running leaves the maker out too.
		switch {
		case g.Entry != nil:
			g = g.From(access.Origin{Maker: g.Entry.GrantedBy})
		case g.Membership != nil:
			g = g.From(access.Origin{Maker: g.Membership.AddedBy})
		}
		grants = append(grants, g)
	}
	return grants
}

// inferChains gives a chain to each grant that has none. It changes nobody's level.
func inferChains(ctx context.Context, tx *Tx) error {
	grants := access.InferChains(tx.World(), withoutChains(&tx.AccessState))
	for _, g := range grants {
		tx.written.Touch(g)
	}
	return writeOrigins(ctx, tx.tx, grants)
}
