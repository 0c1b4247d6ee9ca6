package rule

import (
	"context"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/internal/access"
)

func (g *Guard) entry(ctx context.Context, m *ent.EntryMutation) error {
	switch {
	case m.Op().Is(ent.OpUpdate | ent.OpUpdateOne):
		return errNotAllowed
	case m.Op().Is(ent.OpCreate):
		g.written.Resources[fieldValue(m.ResourceID())] = true
		if bypassed(ctx) {
			return nil
		}
		return g.newEntry(ctx, &access.Entry{
			Resource: fieldValue(m.ResourceID()), Entity: fieldValue(m.EntityID()), Level: fieldValue(m.Level()),
			FilesOnly: fieldValue(m.FilesOnly()), GrantedBy: fieldValue(m.GrantedBy()),
			ExpiresAt: fieldValue(m.ExpiresAt()),
		})
	}
	load := func(ctx context.Context, ids []int64) ([]*ent.Entry, error) {
		return m.Client().Entry.Query().Where(HasID(ids)).All(ctx)
	}
	return confine(ctx, m, load, func(row *ent.Entry) (int64, error) {
		g.written.Resources[row.ResourceID] = true
		if bypassed(ctx) {
			return row.ID, nil
		}
		return row.ID, g.decide(ctx, row.ResourceID, func(v *access.Verdict) error {
			switch {
			case row.ExpiresAt.Passed(v.Viewer.Now):
				return v.Check(access.Share)
			case row.Level == access.Owner:
				return allowIf(v.Keeps())
			}
			return allowIf(v.Administers() && row.EntityID != v.Node.HomeOf)
		})
	})
}

func (g *Guard) newEntry(ctx context.Context, e *access.Entry) error {
	return g.decide(ctx, e.Resource, func(v *access.Verdict) error {
		switch {
		case e.GrantedBy != v.Viewer.ID:
			return errNotAllowed
		case v.Can(access.Transfer) && !e.Entity.Public() && e.Entity != access.System:
			return nil
		}
		if err := v.CheckGrant(e); err != nil || e.Level == access.Hidden {
			return err
		}
		// A grant may not outlast its granter's right to share.
		return allowIf(e.ExpiresAt.Sooner(v.ShareUntil()) == e.ExpiresAt)
	})
}

func (g *Guard) restriction(ctx context.Context, m *ent.RestrictionMutation) error {
	check := func(id access.ResourceID) error { return g.changesRules(ctx, id, access.ManageAccess) }
	switch {
	case m.Op().Is(ent.OpUpdate | ent.OpUpdateOne):
		return errNotAllowed
	case m.Op().Is(ent.OpCreate):
		return check(fieldValue(m.ResourceID()))
	}
	load := func(ctx context.Context, ids []int64) ([]*ent.Restriction, error) {
		return m.Client().Restriction.Query().Where(HasID(ids)).All(ctx)
	}
	return confine(ctx, m, load, func(row *ent.Restriction) (int64, error) { return row.ID, check(row.ResourceID) })
}

// changesRules checks a change to what the index holds of a resource, and records it.
func (g *Guard) changesRules(ctx context.Context, id access.ResourceID, action access.Action) error {
	g.written.Resources[id] = true
	if bypassed(ctx) {
		return nil
	}
	return g.check(ctx, id, action)
}

func (g *Guard) link(ctx context.Context, m *ent.LinkMutation) error {
	if maker, set := m.MakerID(); set && maker != g.judge.Viewer.ID || len(m.AddedFields()) > 0 {
		return errNotAllowed
	}
	if m.Op().Is(ent.OpCreate) {
		return g.changesRules(ctx, fieldValue(m.ResourceID()), access.ManageAccess)
	}
	load := func(ctx context.Context, ids []int64) ([]*ent.Link, error) {
		return m.Client().Link.Query().Where(HasID(ids)).All(ctx)
	}
	return confine(ctx, m, load, func(row *ent.Link) (int64, error) {
		return row.ID, g.changesRules(ctx, row.ResourceID, access.ManageAccess)
	})
}

func (g *Guard) invitation(ctx context.Context, m *ent.InvitationMutation) error {
	viewer := g.judge.Viewer.ID
	switch {
	case m.Op().Is(ent.OpUpdate|ent.OpUpdateOne) && !bypassed(ctx):
		return errNotAllowed
	case m.Op().Is(ent.OpCreate):
		return access.FirstRefusal(g.changesRules(ctx, fieldValue(m.ResourceID()), access.Share),
			allowIf(fieldValue(m.InvitedBy()) == viewer))
	}
	load := func(ctx context.Context, ids []int64) ([]*ent.Invitation, error) {
		return m.Client().Invitation.Query().Where(HasID(ids)).All(ctx)
	}
	return confine(ctx, m, load, func(row *ent.Invitation) (int64, error) {
		if row.InvitedBy == viewer {
			return row.ID, g.changesRules(ctx, row.ResourceID, access.Share)
		}
		return row.ID, g.changesRules(ctx, row.ResourceID, access.ManageAccess)
	})
}
