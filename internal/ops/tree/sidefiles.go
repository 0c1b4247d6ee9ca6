package tree

import (
	"context"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/habits"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

// isNamedAfterHidden reports whether a name is that of a side file of something that is hidden from the caller.
func isNamedAfterHidden(dir *access.Verdict, name string) bool {
	key := names.Key(name)
	if !habits.IsSide(key) || dir.Keeps() {
		return false
	}
	return dir.HidesOriginalOf(&access.Node{Side: access.SideFileNamed(key)})
}

// tieSideFiles keeps what is named after a resource as hidden as that is, when it leaves its name.
// A file that leaves its directory would leave its drafts behind too.
func tieSideFiles(ctx context.Context, tx *store.Tx, v *access.Verdict, leavesDirectory bool) error {
	if !v.Node.Narrows() {
		return nil
	}
	var sideFiles []access.ResourceID
	for n := range tx.Index.Children(v.Node.Parent) {
		if n.Side == nil || n.Side.Original != 0 || n.ID == v.Node.ID {
			continue
		}
		if n.Side.IsNamedAfter(v.Node.NameKey) || leavesDirectory && !v.Node.Dir && n.IsDraft(tx.Viewer.Now) {
			sideFiles = append(sideFiles, n.ID)
		}
	}
	return privileged.TieToOriginal(ctx, tx, v.Node.ID, sideFiles...)
}

// keepSideFilesHidden follows a rename or a move, which may part a side file from its original either way round.
func keepSideFilesHidden(ctx context.Context, tx *store.Tx, was, now *access.Verdict) error {
	if err := tieSideFiles(ctx, tx, was, was.Node.Parent != now.Node.Parent); err != nil || was.Node.Side == nil {
		return err
	}
	id, side := was.Node.ID, was.Node.Side
	if habits.IsSideOrTemporary(now.Node.NameKey) {
		originals := was.Parent.OriginalsOf(was.Node)
		if side.Original != 0 || len(originals) == 0 {
			return nil
		}
		return privileged.TieToOriginal(ctx, tx, originals[0].ID, id)
	}

	// It is an ordinary file from here on, with rules of its own that its admins can see and change.
	if err := privileged.TieToOriginal(ctx, tx, 0, id); err != nil {
		return err
	}
	if err := privileged.MarkDraft(ctx, tx, id, 0, access.Never); err != nil {
		return err
	}
	return AddNarrowing(ctx, tx, id, was.NarrowingOfOriginals(), was.Level)
}

// AddNarrowing adds rules that keep people out to a resource, as it is after the change so far.
// The caller keeps up to a level.
func AddNarrowing(
	ctx context.Context, tx *store.Tx, id access.ResourceID, by access.Narrowing, keep access.Level,
) error {
	if by.Empty() {
		return nil
	}
	afterCtx, after, err := tx.After(ctx)
	if err != nil {
		return err
	}
	v, err := after.Guard.Verdict(afterCtx, id)
	if err != nil {
		return err
	}
	n := *v.Node
	n.Side = nil
	return privileged.AddRules(ctx, tx, v, v.Parent.Narrow(&n, by, keep))
}
