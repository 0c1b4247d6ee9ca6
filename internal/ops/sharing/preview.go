package sharing

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/index"
)

// Preview says whether a change is only to be previewed, or is to be made only as it was previewed.
type Preview struct {
	DryRun bool
	// If is the id of an earlier preview, or nil.
	If *string
}

var errStalePreview = fault.New(fault.PreconditionFailed,
	"access has changed since the preview, so nothing was done; preview it again")

func (o *Outcome) checkPreview(ctx context.Context, wanted *string) error {
	if wanted == nil {
		return nil
	}
	id, err := o.PreviewID(ctx)
	if err == nil && id != *wanted {
		return errStalePreview
	}
	return err
}

// PreviewID stands for all of the outcome's lists. It depends on nothing else, so it tells no more than they do.
// It goes by handles and paths, since what a dry run creates may get another id in the real one.
func (o *Outcome) PreviewID(ctx context.Context) (string, error) {
	ways, err := o.ways(ctx, true)
	if err != nil {
		return "", err
	}
	// The sum of the rows' hashes does not depend on their order.
	var sum [sha256.Size / 8]uint64
	add := func(row ...any) {
		hash := sha256.Sum256(fmt.Appendf(nil, "%#v", row))
		for i := range sum {
			sum[i] += binary.BigEndian.Uint64(hash[8*i:])
		}
	}
	for list, entries := range [][]access.PlacedEntry{o.namedRemoved(), o.remaining()} {
		for _, p := range entries {
			add(list, p.At.Path(), o.entityOf(p.Entity).Handle, p.Level, p.FilesOnly, p.ExpiresAt)
		}
	}
	for c := range o.changes()(nil) {
		add("change", c.Entity.Handle, c.At.Path(), c.FilesOnly, c.Before, c.After, c.ShowsComments)
	}
	for _, c := range o.linkChanges() {
		add("link", stableLinkID(ctx, c.Link), c.At.Path(), c.Before, c.After, c.ShowsComments)
	}
	for _, g := range o.cascaded() {
		add("grant", g.Summary())
	}
	add("locked", o.LockedCascade())
	for _, way := range ways {
		add("way", way.Kind, way.Summary)
	}
	// Sealing it first keeps anyone from working a link's number out of it.
	return opaque.Digest(o.After.IDs.Seal("preview", fmt.Append(nil, sum)))[:32], nil
}

// stableLinkID returns a link's id, unless the caller may not see it or it was made by the same atomic operation.
func stableLinkID(ctx context.Context, link *Link) int64 {
	if link == nil {
		return 0
	}
	if before := store.BeforeAtomic(ctx); before != nil {
		if n := before.Node(link.Resource); n == nil || n.Link(link.ID) == nil {
			return 0
		}
	}
	return link.ID
}

// entityOf returns an entity as it was, since the change may have deleted it.
func (o *Outcome) entityOf(id access.EntityID) *index.Entity {
	return cmp.Or(o.Before.Index.Entity(id), o.After.Index.Entity(id))
}
