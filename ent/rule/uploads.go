package rule

import (
	"context"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/chunk"
	"github.com/sharetree/sharetree/ent/upload"
	"github.com/sharetree/sharetree/internal/access"
)

// ownUploads is the condition for the viewer's uploads. The operator reaches everyone's, to delete the abandoned ones.
func (g *Guard) ownUploads() filter {
	if g.judge.Viewer.ID == access.System {
		return everyRow
	}
	return upload.UserID(g.judge.Viewer.ID)
}

// ownChunks is the condition for the chunks of those uploads.
func (g *Guard) ownChunks(s *sql.Selector) {
	uploads := sql.Dialect(s.Dialect()).Select(upload.FieldID).From(sql.Table(upload.Table))
	g.ownUploads()(uploads)
	s.Where(sql.In(s.C(chunk.FieldUploadID), uploads))
}

func (g *Guard) upload(m *ent.UploadMutation) error {
	if m.Op().Is(ent.OpCreate) {
		return allowIf(g.judge.Viewer.SignedIn() && fieldValue(m.UserID()) == g.judge.Viewer.ID)
	}
	m.Where(g.ownUploads())
	return nil
}

func (g *Guard) chunk(ctx context.Context, m *ent.ChunkMutation) error {
	if !m.Op().Is(ent.OpCreate) {
		m.Where(g.ownChunks)
		return allowIf(m.Op().Is(ent.OpDelete | ent.OpDeleteOne))
	}
	own, err := m.Client().Upload.Query().Where(upload.ID(fieldValue(m.UploadID()))).Exist(ctx)
	if err != nil {
		return err
	}
	return allowIf(own)
}
