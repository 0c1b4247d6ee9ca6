package rule

import (
	"context"
	"time"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/savestep"
	"github.com/sharetree/sharetree/internal/access"
)

func (g *Guard) property(ctx context.Context, m *ent.PropertyMutation) error {
	switch {
	case m.Op().Is(ent.OpUpdate | ent.OpUpdateOne):
		return errNotAllowed
	case m.Op().Is(ent.OpCreate):
		return g.check(ctx, fieldValue(m.ResourceID()), access.Edit)
	}
	load := func(ctx context.Context, ids []int64) ([]*ent.Property, error) {
		return m.Client().Property.Query().Where(HasID(ids)).All(ctx)
	}
	return confine(ctx, m, load, func(row *ent.Property) (int64, error) {
		return row.ID, g.check(ctx, row.ResourceID, access.Edit)
	})
}

func (g *Guard) lock(ctx context.Context, m *ent.LockMutation) error {
	viewer := g.judge.Viewer
	if m.Op().Is(ent.OpCreate) {
		return access.FirstRefusal(g.check(ctx, fieldValue(m.ResourceID()), access.Edit),
			allowIf(fieldValue(m.UserID()) == viewer.ID))
	}
	load := func(ctx context.Context, ids []int64) ([]*ent.Lock, error) {
		return m.Client().Lock.Query().Where(HasID(ids)).All(ctx)
	}
	return confine(ctx, m, load, func(row *ent.Lock) (int64, error) {
		if row.UserID == viewer.ID || row.ExpiresAt.Passed(viewer.Now) && m.Op().Is(ent.OpDelete) {
			return row.ID, g.check(ctx, row.ResourceID, access.Open)
		}
		return row.ID, g.check(ctx, row.ResourceID, access.ManageAccess)
	})
}

// saveStep lets users record their own steps, and delete those or anyone's that are too old to matter.
func (g *Guard) saveStep(m *ent.SaveStepMutation) error {
	viewer := g.judge.Viewer
	if m.Op().Is(ent.OpCreate) {
		return allowIf(fieldValue(m.UserID()) == viewer.ID)
	}
	m.Where(savestep.Or(savestep.UserID(viewer.ID), savestep.AtLT(access.At(viewer.Now.Time().Add(-SaveStepLifetime)))))
	return allowIf(m.Op().Is(ent.OpDelete | ent.OpDeleteOne))
}

// SaveStepLifetime is the longest that a step of a save can matter.
const SaveStepLifetime = 24 * time.Hour
