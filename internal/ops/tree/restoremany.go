package tree

import (
	"context"
	"slices"

	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

// RestoreMany takes those of some resources that the caller may out of the trash, in one change.
// One whose name is taken gets a numbered name. The outcomes are in the order given.
func RestoreMany(ctx context.Context, ids []string) ([]Outcome, error) {
	return changeSelection(ctx, ids, access.Restore, restoreFromTheTop)
}

// restoreFromTheTop restores in rounds: what was trashed by itself inside a trashed directory waits for that.
func restoreFromTheTop(ctx context.Context, tx *store.Tx, items []*selected) error {
	for {
		var ready, waiting []*selected
		for _, item := range items {
			item.verdict = tx.At(item.verdict.Node.ID)
			switch refusal := item.verdict.Check(access.Restore); {
			case refusal != nil:
				item.outcome = Outcome{Refusal: refusal}
			case trashedWith(item.verdict).Parent.InTrash:
				waiting = append(waiting, item)
			default:
				ready = append(ready, item)
			}
		}
		if len(ready) == 0 {
			for _, item := range waiting {
				item.outcome = Outcome{Refusal: errParentInTrash}
			}
			return nil
		}
		err := restoreTogether(ctx, tx, ready)
		if err != nil || len(waiting) == 0 {
			return err
		}
		if ctx, err = tx.Advance(ctx); err != nil {
			return err
		}
		items = waiting
	}
}

// restoreTogether restores items whose directories are there, and the directories that took any of them along.
func restoreTogether(ctx context.Context, tx *store.Tx, items []*selected) error {
	var tops []*access.Verdict
	listed := map[access.ResourceID]bool{}
	// asked leaves out a directory that only comes back for what it took along. The caller may not even see it.
	asked := map[access.ResourceID]*selected{}
	for _, item := range items {
		top := trashedWith(item.verdict)
		if !listed[top.Node.ID] {
			listed[top.Node.ID] = true
			tops = append(tops, top)
		}
		if top == item.verdict {
			asked[top.Node.ID] = item
		}
	}
	newNames, err := numberTakenNames(ctx, tx.View, tops)
	if err != nil {
		return err
	}
	var own, along []access.ResourceID
	var renamed []*access.Verdict
	for _, v := range tops {
		id := v.Node.ID
		name, numbered := newNames[id]
		if !numbered {
			name = v.Node.Name
		}
		tx.Record(store.Event{
			Action: store.Restored, On: VerdictAt(v, v.Parent, name), Before: v.Node.Name, After: name,
		})
		along = append(along, takenAlongBy(tx.Index, id)...)
		if asked[id] == nil {
			along = append(along, id)
			continue
		}
		own = append(own, id)
		if numbered {
			asked[id].outcome.NewName = name
			renamed = append(renamed, v)
		}
	}
	if err := privileged.RenameInTrash(ctx, tx, newNames); err != nil {
		return err
	}
	if err := tx.DB.Resource.Update().Where(rule.HasID(own)).SetTrashedAt(access.Never).Exec(ctx); err != nil {
		return err
	}
	if err := privileged.SetTakenAlong(ctx, tx, along, false); err != nil {
		return err
	}
	if err := tieSideFiles(ctx, tx, renamed, false); err != nil {
		return err
	}
	for _, v := range renamed {
		if err := keepRenamedSideFileHidden(ctx, tx, v, VerdictAt(v, v.Parent, newNames[v.Node.ID])); err != nil {
			return err
		}
	}
	return nil
}

// numberTakenNames returns a free, numbered name for each trashed resource that cannot have its own back.
// It is FreeName for many: each round tries one name for all that still need one.
func numberTakenNames(
	ctx context.Context, view *store.View, trashed []*access.Verdict,
) (map[access.ResourceID]string, error) {
	newNames := map[access.ResourceID]string{}
	claimed := map[privileged.Place]bool{}
	// Namesakes count on from each other, so that they do not all try the same number.
	lastNumber := map[privileged.Place]int{}
	since := access.At(view.Viewer.Now.Time().Add(-SaveTime))
	left := slices.Clone(trashed)
	for round := 1; len(left) > 0; round++ {
		tried, places := make([]string, len(left)), make([]privileged.Place, len(left))
		for i, v := range left {
			tried[i] = v.Node.Name
			if round > 1 {
				own := privileged.Place{Dir: v.Node.Parent, Key: v.Node.NameKey}
				lastNumber[own] = max(lastNumber[own]+1, firstNumberIn(round))
				tried[i] = names.Numbered(v.Node.Name, lastNumber[own])
			}
			places[i] = privileged.Place{Dir: v.Node.Parent, Key: names.Key(tried[i])}
		}
		holders, err := privileged.HoldersOfNames(ctx, view, places, since)
		if err != nil {
			return nil, err
		}
		var unlucky []*access.Verdict
		for i, v := range left {
			if claimed[places[i]] || isNameTaken(v.Parent, tried[i], holders[places[i]], v.Node.ID) {
				unlucky = append(unlucky, v)
				continue
			}
			claimed[places[i]] = true
			if round > 1 {
				newNames[v.Node.ID] = tried[i]
			}
		}
		left = unlucky
	}
	return newNames, nil
}

// firstNumberIn skips ahead in late rounds, so that many numbered siblings do not cost a round each.
func firstNumberIn(round int) int {
	const inOrder = 20
	if round <= inOrder {
		return round
	}
	return inOrder << (round - inOrder)
}
