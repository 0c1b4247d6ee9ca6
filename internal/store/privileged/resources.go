package privileged

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/chunk"
	"github.com/sharetree/sharetree/ent/comment"
	"github.com/sharetree/sharetree/ent/invitation"
	"github.com/sharetree/sharetree/ent/link"
	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/ent/savestep"
	"github.com/sharetree/sharetree/ent/version"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/database"
)

// NameHolders returns the child that has a name key. It adds any file that someone else has
// set aside from that name since an instant, in order to save it.
//
// Why: a hidden sibling keeps its name too.
func NameHolders(
	ctx context.Context, view *store.View, dir access.ResourceID, nameKey string, since access.Instant,
) ([]access.ResourceID, error) {
	return view.DB.Resource.Query().Where(func(s *sql.Selector) {
		children := sql.Dialect(s.Dialect()).Select(resource.FieldID).From(sql.Table(resource.Table))
		resource.And(resource.ParentID(dir), resource.NameKey(nameKey), rule.NotTrashed)(children)
		aside := sql.Dialect(s.Dialect()).Select(savestep.FieldResourceID).From(sql.Table(savestep.Table))
		savestep.And(savestep.ParentID(dir), savestep.NameKey(nameKey), savestep.KindEQ(savestep.KindSetAside),
			savestep.UserIDNEQ(view.Viewer.ID), savestep.AtGTE(since))(aside)
		// The union stands in for the table. As a condition on it, PostgreSQL may plan to read the whole table.
		s.From(children.UnionAll(aside).As(resource.Table))
	}).IDs(rule.Bypass(ctx))
}

// Usage returns the bytes that a resource and everything beneath it take, and the quota set on it, if any.
//
// Why: a writer is held to the quota of a home that they may not see.
func Usage(ctx context.Context, view *store.View, id access.ResourceID) (used int64, quota *int64, err error) {
	row, err := view.DB.Resource.Query().Where(resource.ID(id)).
		Select(resource.FieldUsedBytes, resource.FieldQuotaBytes).Only(rule.Bypass(ctx))
	if err != nil {
		return 0, nil, fmt.Errorf("read usage: %w", err)
	}
	return row.UsedBytes, row.QuotaBytes, nil
}

// AddUsage adds to the bytes that some resources take.
//
// Why: a write counts in every directory above it, hidden or not.
func AddUsage(ctx context.Context, tx *store.Tx, bytes int64, ids ...access.ResourceID) error {
	if bytes == 0 {
		return nil
	}
	return tx.DB.Resource.Update().Where(rule.HasID(ids)).AddUsedBytes(bytes).Exec(database.Queued(rule.Bypass(ctx)))
}

// GiveCreatorOwnership gives the caller an OWNER entry on what they have just created where creatorOwns is on.
//
// Why: a writer may not make themselves an owner by hand.
func GiveCreatorOwnership(ctx context.Context, tx *store.Tx, rows []*ent.Resource, origin access.Origin) error {
	return tx.DB.Entry.MapCreateBulk(rows, func(e *ent.EntryCreate, i int) {
		e.SetResourceID(rows[i].ID).SetEntityID(tx.Viewer.ID).SetLevel(access.Owner).SetFilesOnly(false).
			SetGrantedBy(tx.Viewer.ID).SetMakerID(origin.Maker).SetChain(origin.Chain)
	}).Exec(rule.Bypass(ctx))
}

// CreateDroppedFile creates a file and its first version through an upload-only link.
//
// Why: the sender has no level on the directory.
func CreateDroppedFile(
	ctx context.Context, file *ent.ResourceCreate, firstVersion func(*ent.Resource) *ent.VersionCreate,
) (*ent.Resource, error) {
	row, err := file.Save(rule.Bypass(ctx))
	if err != nil {
		return nil, err
	}
	if err := firstVersion(row).Exec(rule.Bypass(ctx)); err != nil {
		return nil, err
	}
	return row, nil
}

// TrimVersions deletes all but a file's newest versions, and returns those it deleted.
//
// Why: the operator's limit on versions applies to writers, who may not delete one.
func TrimVersions(ctx context.Context, tx *store.Tx, file access.ResourceID, keep int) ([]*ent.Version, error) {
	ctx = rule.Bypass(ctx)
	old, err := tx.DB.Version.Query().Where(version.ResourceID(file)).
		Order(ent.Desc(version.FieldID)).Offset(keep).All(ctx)
	if err != nil || len(old) == 0 {
		return nil, err
	}
	_, err = tx.DB.Version.Delete().Where(version.ResourceID(file), version.IDLTE(old[0].ID)).Exec(ctx)
	return old, err
}

// UnusedContent returns those of the content keys that no version and no upload has.
//
// Why: a copy in anyone's home may share the content.
func UnusedContent(ctx context.Context, view *store.View, keys []string) ([]string, error) {
	used, err := view.DB.Version.Query().Where(version.BlobKeyIn(keys...)).Unique(true).Select(version.FieldBlobKey).
		Strings(rule.Bypass(ctx))
	uploading, uploadsErr := view.DB.Chunk.Query().Where(chunk.BlobKeyIn(keys...)).Select(chunk.FieldBlobKey).
		Strings(rule.Bypass(ctx))
	if err := cmp.Or(err, uploadsErr); err != nil {
		return nil, fmt.Errorf("look for references to content: %w", err)
	}
	used = append(used, uploading...)
	return slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return slices.Contains(used, key) }), nil
}

// ResourceOf returns the resource that a version, a comment, a link or an invitation belongs to, or zero.
//
// Why: the caller can be judged only once that resource is known.
func ResourceOf(ctx context.Context, view *store.View, kind opaque.Kind, id int64) (access.ResourceID, error) {
	var selection interface {
		Ints(context.Context) ([]int, error)
	}
	switch kind {
	case opaque.Version:
		selection = view.DB.Version.Query().Where(version.ID(id)).Select(version.FieldResourceID)
	case opaque.Comment:
		selection = view.DB.Comment.Query().Where(comment.ID(id)).Select(comment.FieldResourceID)
	case opaque.Link:
		selection = view.DB.Link.Query().Where(link.ID(id)).Select(link.FieldResourceID)
	case opaque.Invitation:
		selection = view.DB.Invitation.Query().Where(invitation.ID(id)).Select(invitation.FieldResourceID)
	default:
		return 0, nil
	}
	ids, err := selection.Ints(rule.Bypass(ctx))
	if err != nil || len(ids) == 0 {
		return 0, err
	}
	return access.ResourceID(ids[0]), nil
}
