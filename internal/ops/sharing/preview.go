package sharing

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strconv"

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
	changes, err := o.tallyChanges(ctx)
	if err != nil {
		return "", err
	}
	linkChanges, err := o.linkChanges(ctx)
	if err != nil {
		return "", err
	}
	ways, err := o.ways(ctx, true)
	if err != nil {
		return "", err
	}
	sum := changes.sum
	add := func(row ...any) { sum.add(fmt.Appendf(nil, "%#v", row)) }
	for list, entries := range [][]access.PlacedEntry{o.namedRemoved(), o.remaining()} {
		for _, p := range entries {
			add(list, p.At.Path(), o.entityOf(p.Entity).Handle, p.Level, p.FilesOnly, p.ExpiresAt)
		}
	}
	for _, c := range linkChanges {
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

// rowSum is the sum of some rows' hashes, which does not depend on their order.
type rowSum [sha256.Size / 8]uint64

func (s *rowSum) add(row []byte) {
	hash := sha256.Sum256(row)
	for i := range s {
		s[i] += binary.BigEndian.Uint64(hash[8*i:])
	}
}

// appendChange spells a change as PreviewID spells its other rows. There can be millions, for which fmt is too slow.
func appendChange(row []byte, c LevelChange, quotedPath string) []byte {
	row = strconv.AppendQuote(append(row, `[]interface {}{"change", `...), c.Entity.Handle)
	row = append(append(row, ", "...), quotedPath...)
	row = strconv.AppendBool(append(row, ", "...), c.FilesOnly)
	row = strconv.AppendInt(append(row, ", "...), int64(c.Before), 10)
	row = strconv.AppendInt(append(row, ", "...), int64(c.After), 10)
	row = strconv.AppendBool(append(row, ", "...), c.ShowsComments)
	return append(row, '}')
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
