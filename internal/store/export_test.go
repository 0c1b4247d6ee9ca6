package store

import (
	"context"

	"github.com/sharetree/sharetree/internal/store/index"
)

// Reloaded builds an index from nothing, out of what the view's own transaction sees.
func (v *View) Reloaded(ctx context.Context) (*index.Snapshot, error) {
	update, err := readUpdate(ctx, v.tx, nil)
	return index.Empty().With(v.Index.Revision, update), err
}
