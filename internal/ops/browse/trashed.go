package browse

import (
	"context"

	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
)

// Trashed lists what the caller may restore, the latest first.
func Trashed(ctx context.Context, q Query) (Page, error) {
	scope := rule.Scope{Trash: true, Only: func(v *access.Verdict) bool { return v.Node.Trashed }}
	return Listing{Scope: scope, Order: LatestTrashedFirst}.Page(ctx, q)
}
