package privileged

import (
	"context"
	"maps"
	"slices"

	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
)

// TieToOriginal makes some side files follow a resource whatever their names. A zero original undoes that.
//
// Why: the side files may be hidden from the caller.
func TieToOriginal(
	ctx context.Context, tx *store.Tx, original access.ResourceID, sideFiles ...access.ResourceID,
) error {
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

// TieToOriginals is TieToOriginal for side files that each have their own original.
//
// Why: the side files may be hidden from the caller.
func TieToOriginals(ctx context.Context, tx *store.Tx, originalOf map[access.ResourceID]access.ResourceID) error {
	if len(originalOf) == 0 {
		return nil
	}
	ctx = rule.Bypass(ctx)
	originals := slices.Collect(maps.Values(originalOf))
	if err := tx.DB.Resource.Update().Where(rule.HasID(originals)).SetIndexed(true).Exec(ctx); err != nil {
		return err
	}
	return tx.RewriteResources(ctx, []string{resource.FieldOriginalID}, slices.Sorted(maps.Keys(originalOf)),
		func(id access.ResourceID) []any { return []any{int64(originalOf[id])} })
}

// MarkDraft makes a file a user's draft until an instant. A zero user undoes that.
//
// Why: that hides the file from others, which a writer may not do by hand.
func MarkDraft(
	ctx context.Context, tx *store.Tx, file access.ResourceID, by access.EntityID, until access.Instant,
) error {
	return tx.DB.Resource.Update().Where(resource.ID(file)).SetDraftBy(by).SetDraftUntil(until).Exec(rule.Bypass(ctx))
}
