package privileged

import (
	"context"

	"github.com/sharetree/sharetree/ent/comment"
	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/ent/version"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
)

// TieToOriginal makes some side files follow a resource whatever their names, or with zero no longer.
// The caller may not even see them.
func TieToOriginal(ctx context.Context, tx *store.Tx, original access.ResourceID, sideFiles ...access.ResourceID) error {
	if len(sideFiles) == 0 {
		return nil
	}
	ctx = rule.Bypass(ctx)
	// The rules take an original that the index does not hold for a purged one.
	if err := tx.DB.Resource.Update().Where(resource.ID(original)).SetIndexed(true).Exec(ctx); err != nil {
		return err
	}
	return tx.DB.Resource.Update().Where(rule.HasID(sideFiles)).SetOriginalID(original).Exec(ctx)
}

// MarkDraft makes a file a user's draft until an instant, or with zero no longer. That hides it, which a writer cannot do by hand.
func MarkDraft(ctx context.Context, tx *store.Tx, file access.ResourceID, by access.EntityID, until access.Instant) error {
	return tx.DB.Resource.Update().Where(resource.ID(file)).SetDraftBy(by).SetDraftUntil(until).Exec(rule.Bypass(ctx))
}

// HoldsOnlyOwnContent reports whether a file has one version, which the caller wrote, and no comments.
func HoldsOnlyOwnContent(ctx context.Context, view *store.View, file access.ResourceID) (bool, error) {
	ctx = rule.Bypass(ctx)
	versions, err := view.DB.Version.Query().Where(version.ResourceID(file)).Limit(2).All(ctx)
	if err != nil || len(versions) != 1 || versions[0].CreatedBy != view.Viewer.ID {
		return false, err
	}
	commented, err := view.DB.Comment.Query().Where(comment.ResourceID(file)).Exist(ctx)
	return !commented, err
}

// IsStoredElsewhere reports whether another file has a version with a file's content.
func IsStoredElsewhere(ctx context.Context, view *store.View, file access.ResourceID, key string) (bool, error) {
	return view.DB.Version.Query().Where(version.ResourceIDNEQ(file), version.BlobKey(key)).Exist(rule.Bypass(ctx))
}
