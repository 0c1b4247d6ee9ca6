package dav

import (
	"context"
	"slices"
	"strings"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/habits"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/ops/mount"
)

// copyOrMove is a COPY or a MOVE that has been found to make sense.
type copyOrMove struct {
	source *lookup.Item
	to     place
	// existing is what it replaces, or nil.
	// dir is where it goes, or nil if it stays in its directory or replaces a file's content.
	existing, dir *lookup.Item
}

// isVersion reports whether one file goes over another, which then gets a new version and keeps all else.
func (t copyOrMove) isVersion() bool {
	return t.existing != nil && !t.existing.Node.Dir && !t.source.Node.Dir
}

func (r *request) planCopyOrMove(ctx context.Context, move bool) (t copyOrMove, err error) {
	if t.source, err = r.at.require(ctx); err != nil {
		return t, err
	}
	if t.to, err = locateURL(ctx, r.Header.Get("Destination")); err != nil {
		return t, err
	}
	if t.existing, err = t.to.find(ctx); err != nil {
		return t, err
	}
	sameFolder := len(t.to.steps) > 1 && slices.Equal(r.at.steps[:len(r.at.steps)-1], t.to.steps[:len(t.to.steps)-1])
	if move && sameFolder && t.existing != nil && t.existing.Node.ID == t.source.Node.ID && t.to.name() != r.at.name() {
		t.existing = nil // Only its case changes.
	}
	switch {
	case t.existing != nil && t.source.Within(t.existing.Node.ID):
		return t, fault.Denied("it cannot replace itself, or a folder that it is in")
	case t.existing != nil && strings.EqualFold(r.Header.Get("Overwrite"), "F"):
		return t, fault.New(fault.PreconditionFailed, "something is there already")
	case !t.isVersion() && t.to.inList() && habits.IsSideOrTemporary(names.Key(t.to.name())):
		// It is the start of a save that could not be finished here. Refused, most editors write in place.
		return t, errFixedList
	case !t.isVersion() && (!move || !sameFolder):
		t.dir, err = t.to.parent(ctx)
	}
	return t, err
}

func (r *request) copy(ctx context.Context) error { return r.copyOrMove(ctx, false) }

func (r *request) move(ctx context.Context) error { return r.copyOrMove(ctx, true) }

// lockTargets lists what it changes.
func (t copyOrMove) lockTargets(move bool) []lockTarget {
	var targets []lockTarget
	if move {
		targets = leaving(t.source)
	}
	if t.existing != nil {
		targets = append(targets, lockTarget{t.existing.Verdict, true})
	}
	if t.dir != nil {
		targets = append(targets, lockTarget{at: t.dir.Verdict})
	}
	return targets
}

func (t copyOrMove) destination() mount.Destination {
	to := mount.Destination{Name: t.to.name()}
	if t.dir != nil {
		to.Dir = t.dir.ID()
	}
	if t.existing != nil {
		to.Replaces = t.existing.ID()
	}
	return to
}

func (r *request) copyOrMove(ctx context.Context, move bool) error {
	t, err := r.planCopyOrMove(ctx, move)
	if err != nil {
		return err
	}
	precondition, err := r.precondition(ctx, t.lockTargets(move)...)
	if err != nil {
		return err
	}
	switch to := t.destination(); {
	case t.isVersion():
		err = r.mount.Replace(ctx, to.Replaces, t.source.ID(), move, precondition)
	case move:
		err = r.mount.Move(ctx, t.source.ID(), to, precondition)
	case t.source.Node.Dir && r.Header.Get("Depth") == "0":
		if err := t.source.Check(access.Open); err != nil {
			return err
		}
		err = r.mount.MakeDirectory(ctx, t.to.path, to.Replaces, precondition)
	default:
		err = r.mount.Copy(ctx, t.source.ID(), to, precondition)
	}
	if err != nil {
		return err
	}
	r.noteSpelling(ctx, t.to)
	r.done(t.existing == nil)
	return nil
}
