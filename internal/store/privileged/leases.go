package privileged

import (
	"context"

	"github.com/sharetree/sharetree/ent/lease"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
)

// Leased reports whether a lease with a name is in force.
func Leased(ctx context.Context, view *store.View, name string) (bool, error) {
	return view.DB.Lease.Query().Where(lease.Name(name), lease.ExpiresAtGT(view.Viewer.Now)).Exist(rule.Bypass(ctx))
}

// AnyLeased reports whether a lease whose name starts with a prefix is in force.
func AnyLeased(ctx context.Context, view *store.View, prefix string) (bool, error) {
	return view.DB.Lease.Query().Where(lease.NameHasPrefix(prefix), lease.ExpiresAtGT(view.Viewer.Now)).Exist(rule.Bypass(ctx))
}

// Lease sets when a lease lapses, and clears away those that have.
func Lease(ctx context.Context, tx *store.Tx, name string, until access.Instant) error {
	ctx = rule.Bypass(ctx)
	_, err := tx.DB.Lease.Delete().Where(lease.Or(lease.Name(name), lease.ExpiresAtLTE(tx.Viewer.Now))).Exec(ctx)
	if err != nil || until.Passed(tx.Viewer.Now) {
		return err
	}
	return tx.DB.Lease.Create().SetName(name).SetExpiresAt(until).Exec(ctx)
}
