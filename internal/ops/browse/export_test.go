package browse

import (
	"context"

	"github.com/sharetree/sharetree/internal/ops/lookup"
)

// WalkInStrides is Walk with reads so small that a few files span many of them.
func WalkInStrides(
	ctx context.Context, dirs, items, rows int, dir *lookup.Item, visit func([]string, *lookup.Item) error,
) error {
	return walkIn(ctx, strides{dirs: dirs, items: items, rows: rows, reread: 2}, dir, visit)
}
