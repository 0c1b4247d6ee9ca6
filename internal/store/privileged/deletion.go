package privileged

import (
	"context"
	"fmt"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/ent/version"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/habits"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/database"
)

// MarkForDeletion makes a subtree cease to exist for everyone, in one step, and frees its name. Its rows may be cleared away from a given time.
func MarkForDeletion(ctx context.Context, tx *store.Tx, id access.ResourceID, clearAt access.Instant) error {
	return tx.DB.Resource.Update().Where(resource.ID(id)).SetTrashedAt(tx.Viewer.Now).SetClearAt(clearAt).Exec(rule.Bypass(ctx))
}

// Undelete makes a void or trashed subtree exist under a name, in one step.
func Undelete(ctx context.Context, tx *store.Tx, id access.ResourceID, name string) error {
	return tx.DB.Resource.Update().Where(resource.ID(id)).SetTrashedAt(access.Never).SetClearAt(access.Never).
		SetName(name).SetNameKey(names.Key(name)).SetSearchKey(names.SearchKey(name)).
		SetSideName(habits.IsSide(names.Key(name))).Exec(rule.Bypass(ctx))
}

// ContinueCopy lets a change go on filling a directory that the same copy made, still void, in an earlier transaction.
func ContinueCopy(ctx context.Context, tx *store.Tx, dir access.ResourceID) {
	tx.Guard.TreatAsNew(rule.Bypass(ctx), dir)
}

// DueForDeletion lists the void subtrees whose time has come.
func DueForDeletion(ctx context.Context, view *store.View) ([]access.ResourceID, error) {
	indexed := func(s *sql.Selector) { s.Where(sql.ExprP(s.C(resource.FieldIndexed))) }
	return view.DB.Resource.Query().Where(indexed, resource.ClearAtNEQ(access.Never), resource.ClearAtLTE(view.Viewer.Now)).IDs(rule.Bypass(ctx))
}

// FilesIn returns up to so many of the files in some directories.
func FilesIn(ctx context.Context, tx *store.Tx, dirs []access.ResourceID, most int) ([]access.ResourceID, error) {
	inDirs := func(s *sql.Selector) { s.Where(database.In(s.C(resource.FieldParentID), dirs)) }
	return tx.DB.Resource.Query().Where(inDirs, resource.IsFile(true)).Limit(most).IDs(rule.Bypass(ctx))
}

// Clear deletes the rows of void resources, and returns the keys of the content that they had.
func Clear(ctx context.Context, tx *store.Tx, ids []access.ResourceID) ([]string, error) {
	ctx = rule.Bypass(ctx)
	keys, err := tx.DB.Version.Query().Where(func(s *sql.Selector) { s.Where(database.In(s.C(version.FieldResourceID), ids)) }).
		Unique(true).Select(version.FieldBlobKey).Strings(ctx)
	if err == nil {
		_, err = tx.DB.Resource.Delete().Where(rule.HasID(ids)).Exec(ctx)
	}
	if err != nil {
		return nil, fmt.Errorf("clear resources away: %w", err)
	}
	return keys, nil
}
