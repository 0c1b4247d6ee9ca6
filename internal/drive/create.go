package drive

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/blob"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/habits"
	"github.com/sharetree/sharetree/internal/names"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
)

// CreateDirectory makes one directory. Its parent must exist.
func CreateDirectory(ctx context.Context, path string) (*Item, error) {
	return Change(ctx, func(ctx context.Context, tx *store.Tx) (access.ResourceID, error) {
		return createDirectory(ctx, tx, path)
	})
}

func createDirectory(ctx context.Context, tx *store.Tx, path string) (access.ResourceID, error) {
	if !names.IsPath(path) {
		return 0, fault.Invalid("a new directory needs a path, which starts with %s", names.RootPath)
	}
	t, err := resolve(ctx, tx.View, path)
	if err != nil {
		return 0, err
	}
	if err := t.checkCreatable(); err != nil {
		return 0, err
	}
	if err := checkNameFree(ctx, tx.View, t.dir, t.name(), 0); err != nil {
		return 0, err
	}
	if t.dir.Depth() >= names.MaxDepth {
		return 0, names.ErrTooDeep
	}
	row, err := create(ctx, tx, t.dir, t.name(), nil)
	if err != nil {
		return 0, err
	}
	tx.Record(store.Event{Action: store.Created, On: verdictOnNew(t.dir, row), After: row.Name})
	return row.ID, nil
}

// checkCreatable decides whether the caller may put something new at a path.
func (t Target) checkCreatable() error {
	if t.deepest == nil {
		if err := t.Check(access.AddChildren); err != nil {
			return err
		}
		return fault.ErrNotFound
	}
	if err := t.deepest.CheckBeneath(); errors.Is(err, fault.ErrLocked) || t.dir == nil {
		return err
	}
	return t.dir.Check(access.AddChildren)
}

// checkNameFree refuses a name that a child other than self has, in any case, hidden or not.
// A child that is hidden from the caller also holds the names of its side files, and one that is being saved keeps its name.
func checkNameFree(ctx context.Context, view *store.View, dir *access.Verdict, name string, self access.ResourceID) error {
	holders, err := privileged.NameHolders(ctx, view, dir.Node.ID, names.Key(name), ago(view.Viewer.Now, saveTime))
	taken := slices.ContainsFunc(holders, func(holder access.ResourceID) bool { return holder != self })
	if err == nil && (taken || isNamedAfterHidden(dir, name)) {
		return errNameTaken(name)
	}
	return err
}

func errNameTaken(name string) error {
	return fault.New(fault.NameTaken, "the name %q is taken in that directory; names may not differ by case alone", name)
}

// FreeName returns the name, or a numbered one like it, that no child of a directory has.
func FreeName(ctx context.Context, view *store.View, dir *access.Verdict, name string) (string, error) {
	candidate := name
	for n := 2; ; n++ {
		err := checkNameFree(ctx, view, dir, candidate, 0)
		if !fault.Is(err, fault.NameTaken) {
			return candidate, err
		}
		if n > 20 {
			n *= 2 // A crowded name must not cost a statement for each of its namesakes.
		}
		candidate = names.Numbered(name, n)
	}
}

// newRow prepares a file with the given content, or a directory if there is none.
func newRow(tx *store.Tx, dir access.ResourceID, name string, content *blob.Content) *ent.ResourceCreate {
	row := tx.DB.Resource.Create().SetParentID(dir).SetIsFile(content != nil).
		SetName(name).SetNameKey(names.Key(name)).SetSearchKey(names.SearchKey(name)).SetSideName(habits.IsSide(names.Key(name))).
		SetCreatedBy(tx.Viewer.ID).SetCreatedAt(tx.Viewer.Now).SetUpdatedAt(tx.Viewer.Now)
	if content != nil {
		row.SetMediaType(names.MediaType(name)).SetSize(content.Size).SetSha256(content.SHA256).SetBlobKey(content.Key).SetUsedBytes(content.Size)
	}
	return row
}

func newVersion(tx *store.Tx, file access.ResourceID, content blob.Content) *ent.VersionCreate {
	return tx.DB.Version.Create().SetResourceID(file).SetBlobKey(content.Key).SetSize(content.Size).SetSha256(content.SHA256).
		SetCreatedBy(tx.Viewer.ID).SetCreatedAt(tx.Viewer.Now)
}

func contentOf(row *ent.Resource) blob.Content {
	return blob.Content{Key: row.BlobKey, Size: row.Size, SHA256: row.Sha256}
}

func create(ctx context.Context, tx *store.Tx, dir *access.Verdict, name string, content *blob.Content) (*ent.Resource, error) {
	rows, err := createAll(ctx, tx, dir, newRow(tx, dir.Node.ID, name, content))
	if err != nil {
		return nil, err
	}
	return rows[0], nil
}

// createAll saves new resources, with each file's first version and what creatorOwns calls for in a directory.
func createAll(ctx context.Context, tx *store.Tx, dir *access.Verdict, prepared ...*ent.ResourceCreate) ([]*ent.Resource, error) {
	rows, err := tx.DB.Resource.CreateBulk(prepared...).Save(ctx)
	if err != nil {
		return nil, fmt.Errorf("create resources: %w", err)
	}
	var versions []*ent.VersionCreate
	for _, row := range rows {
		if row.IsFile {
			versions = append(versions, newVersion(tx, row.ID, contentOf(row)))
		}
	}
	if err := tx.DB.Version.CreateBulk(versions...).Exec(ctx); err != nil {
		return nil, fmt.Errorf("create versions: %w", err)
	}
	// What the operator brings in belongs to the directory's owner, never to system.
	if dir.Settings.CreatorOwns && tx.Viewer.ID != access.System {
		return rows, privileged.OwnCreated(ctx, tx, rows, dir.OriginAt(access.Write))
	}
	return rows, nil
}

func verdictOnNew(dir *access.Verdict, row *ent.Resource) *access.Verdict {
	n := plainNode(row)
	n.Dir = !row.IsFile
	return dir.Child(n)
}
