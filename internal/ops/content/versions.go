package content

import (
	"context"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/ent/version"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/blob"
)

// Version is one content that a file has had.
type Version struct {
	Row  *ent.Version
	File *lookup.Item
}

// ID returns the public id.
func (v Version) ID() string { return v.File.State.IDs.ID(opaque.Version, v.Row.ID) }

// URL returns the address of the version's content, relative to the server.
func (v Version) URL() string { return v.File.URL() + "?version=" + v.ID() }

// Versions lists a file's versions, the current one first.
func Versions(ctx context.Context, file *lookup.Item, r page.Request) (page.Page[Version], error) {
	if err := file.Check(access.ReadVersions); err != nil {
		return page.Page[Version]{}, err
	}
	rows, err := lookup.Rows[*ent.Version]{
		Name: "versions", NewestFirst: true, Scope: lookup.About(file.Verdict),
		Query: func(view *store.View, window func(*sql.Selector)) lookup.RowQuery[*ent.Version] {
			return view.DB.Version.Query().Where(version.ResourceID(file.Node.ID), window)
		},
		ID: func(row *ent.Version) int64 { return row.ID },
	}.Page(ctx, r)
	return page.Map(rows, func(row *ent.Version) Version { return Version{row, file} }), err
}

// FindVersion returns a version by its id.
func FindVersion(ctx context.Context, id string) (Version, error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return Version{}, err
	}
	v, number, err := lookup.AuthorizeAttached(ctx, view, opaque.Version, id, access.ReadVersions)
	if err != nil {
		return Version{}, err
	}
	file, err := lookup.ItemOf(ctx, view, v)
	if err != nil {
		return Version{}, err
	}
	row, err := view.DB.Version.Get(rule.About(ctx, v.Node.ID), number)
	return Version{row, file}, err
}

// RestoreVersion makes an old version's content current, as a new version.
func (f *Files) RestoreVersion(ctx context.Context, id string) (*lookup.Item, error) {
	var unusedKeys []string
	file, err := lookup.WriteAndReload(ctx, func(ctx context.Context, tx *store.Tx) (access.ResourceID, error) {
		old, err := FindVersion(ctx, id)
		if err != nil {
			return 0, err
		}
		content := blob.Content{Key: old.Row.BlobKey, Size: old.Row.Size, SHA256: old.Row.Sha256}
		unusedKeys, err = f.AddVersion(ctx, tx, old.File, content, store.VersionRestored, f.KeepVersions)
		return old.File.Node.ID, err
	})
	if err == nil {
		f.Cleaner.DeleteUnusedLater(ctx, unusedKeys)
	}
	return file, err
}
