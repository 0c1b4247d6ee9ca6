package browse

import (
	"context"
	"slices"

	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
)

// Walk visits, parents first, what the caller can reach from a directory by listing and is not locked.
// visit gets each item's path from that directory.
// No transaction is open during a visit, and each page is judged afresh.
func Walk(ctx context.Context, dir *lookup.Item, visit func(path []string, item *lookup.Item) error) error {
	return walkFrom(ctx, dir, nil, visit)
}

func walkFrom(ctx context.Context, dir *lookup.Item, above []string, visit func([]string, *lookup.Item) error) error {
	for request, more := (page.Request{First: 200}), true; more; {
		children, err := OpenChildren(ctx, dir.Node.ID, request)
		store.EndRead(ctx)
		if err != nil {
			return err
		}
		for _, child := range children.Items {
			path := slices.Concat(above, []string{child.Row.Name})
			if err := visit(path, child); err != nil {
				return err
			}
			if child.Node.Dir {
				if err := walkFrom(ctx, child, path, visit); err != nil {
					return err
				}
			}
		}
		request, more = children.Next()
	}
	return nil
}
