// Package sharing holds the operations that change who may see what, and those that explain it.
package sharing

import (
	"context"
	"slices"
	"sync"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/ops/tree"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/index"
)

// Outcome is what a change of access did or, on a dry run, would do.
// It keeps the index from before and after, and works its lists out from the two when asked.
type Outcome struct {
	// Item and Entity are what the change was about, as it left them. They are nil on a dry run.
	Item          *lookup.Item
	Entity        *index.Entity
	Before, After *store.AccessState

	// named is the resource that the call named, before and after. The index may hold neither.
	named   place
	entity  access.EntityID
	removed []access.PlacedEntry
	// revocation is nil unless the change was to end someone's access.
	revocation *revocation
	// gainsOnly leaves losses out of the lists.
	gainsOnly bool

	touchedResources []access.ResourceID
	touchedEntities  []access.EntityID

	// comparison is nil until a list needs it. comparing is held while it is in use.
	comparison *comparison
	comparing  sync.Mutex
}

// place is one resource in both snapshots.
type place struct{ before, after *access.Node }

// Apply runs a change of access. A dry run is the same change rolled back, so it cannot differ from the real one.
func Apply(ctx context.Context, preview Preview, change AccessChange) (*Outcome, error) {
	o := &Outcome{}
	if err := store.Write(ctx, o.recording(preview, change)); err != nil {
		return nil, err
	}
	return o, nil
}

// AccessChange is the body of a change of access. It notes in the outcome what it does.
type AccessChange func(context.Context, *store.Tx, *Outcome) error

// recording returns a transaction's body that fills the outcome afresh each time that it runs.
func (o *Outcome) recording(preview Preview, change AccessChange) store.TxFunc {
	return func(ctx context.Context, tx *store.Tx) error {
		tx.DryRun = preview.DryRun
		*o = Outcome{Before: &tx.AccessState}
		if err := change(ctx, tx, o); err != nil {
			return err
		}
		if err := o.complete(ctx, tx); err != nil {
			return err
		}
		return o.checkPreview(ctx, preview.If)
	}
}

// applyAt is Apply for a change to one resource, on which the caller must be allowed an action.
func applyAt(
	ctx context.Context, ref string, action access.Action, preview Preview,
	change func(context.Context, *store.Tx, *Outcome, *access.Verdict) error,
) (*Outcome, error) {
	authorized := func(ctx context.Context, tx *store.Tx, o *Outcome) error {
		v, err := lookup.Authorize(ctx, tx.View, ref, action)
		if err != nil {
			return err
		}
		o.named.before = v.Node
		return change(ctx, tx, o, v)
	}
	o := &Outcome{}
	if err := store.WriteInHome(ctx, ref, o.recording(preview, authorized)); err != nil {
		return nil, err
	}
	return o, nil
}

// About names the user or group that the change is about.
func (o *Outcome) About(entity access.EntityID) { o.entity = entity }

func (o *Outcome) complete(ctx context.Context, tx *store.Tx) error {
	afterCtx, after, err := tx.After(ctx)
	if err != nil {
		return err
	}
	o.After = &after.AccessState
	o.touchedResources, o.touchedEntities = tx.Touched()
	if o.revocation != nil {
		o.revocation.events = tx.Recorded()
	}
	willCommit := !tx.DryRun && !store.IsAtomicDryRun(ctx)
	if willCommit {
		o.Entity = after.Index.Entity(o.entity)
	}
	if o.named.before == nil {
		return nil
	}
	v, err := after.Guard.Verdict(afterCtx, o.named.before.ID)
	if err != nil {
		return err
	}
	o.named.after = v.Node
	if willCommit {
		o.Item, err = lookup.Reload(ctx, tx, v.Node.ID)
	}
	return err
}

// Move puts a resource in another directory, which changes what it inherits.
func Move(
	ctx context.Context, organizer *tree.Organizer, ref, into string, name *string, preview Preview,
) (*Outcome, error) {
	return Apply(ctx, preview, func(ctx context.Context, tx *store.Tx, o *Outcome) error {
		v, err := organizer.Move(ctx, tx, ref, into, name)
		if err == nil {
			o.named.before = v.Node
		}
		return err
	})
}

// mayName reports whether the outcome's lists may speak of a resource: the caller could administer it.
func (o *Outcome) mayName(n *access.Node) bool {
	v := o.Before.Of(n)
	return v.Administers() && v.BehindLock == nil
}

// Entry is an entry as a list shows it.
type Entry struct {
	access.PlacedEntry
	Inherited bool
	State     *store.AccessState
}

// Entries is one page of entries.
type Entries = page.Page[Entry]

func (o *Outcome) entryPage(r page.Request, state *store.AccessState, entries []access.PlacedEntry) (Entries, error) {
	rows := make([]Entry, len(entries))
	for i, p := range entries {
		inherited := o.named.before != nil && !p.At.Within(o.named.before.ID)
		rows[i] = Entry{p, inherited, state}
	}
	return page.OfAll(r, state.IDs, "outcome entries", rows, func(e Entry) page.Key {
		return page.Key{Rank: int64(e.Resource), ID: int64(e.Entity)}
	})
}

// Removed lists the explicit entries that were removed.
func (o *Outcome) Removed(r page.Request) (Entries, error) {
	return o.entryPage(r, o.Before, o.namedRemoved())
}

func (o *Outcome) namedRemoved() []access.PlacedEntry {
	return slices.DeleteFunc(slices.Clone(o.removed), func(p access.PlacedEntry) bool {
		return !o.mayName(p.At.Node) || p.ExpiresAt.Passed(o.Before.Viewer.Now)
	})
}

// Remaining lists the entries that still let in the entity that was revoked, over the revocation's reach.
func (o *Outcome) Remaining(r page.Request) (Entries, error) {
	return o.entryPage(r, o.After, o.remaining())
}

func (o *Outcome) remaining() []access.PlacedEntry {
	if o.revocation == nil {
		return nil
	}
	var remaining []access.PlacedEntry
	seen := map[*access.Entry]bool{}
	add := func(at *access.Verdict, only *access.Entry) {
		for _, way := range at.LettingIn() {
			if (only == nil || way.Entry == only) && !seen[way.Entry] && o.mayName(at.Node) {
				seen[way.Entry] = true
				remaining = append(remaining, way)
			}
		}
	}
	judge := o.After.For(o.revocation.entity)
	tops := o.reachTops()
	for _, top := range tops {
		add(judge.Of(top), nil)
	}
	for identity := range judge.Viewer.Identities() {
		for e := range judge.Index.Entries(identity) {
			v := judge.At(e.Resource)
			if slices.ContainsFunc(tops, func(top *access.Node) bool { return v.Within(top.ID) }) {
				add(v, e)
			}
		}
	}
	return remaining
}

// Granted lists the entries of others that came through the entity that was revoked,
// and that revokeGranted would delete.
func (o *Outcome) Granted(r page.Request) (Entries, error) {
	var granted []access.PlacedEntry
	for _, g := range o.cascaded() {
		if !o.revocation.RevokeGranted && g.Entry != nil && g.Entry.Entity != o.revocation.entity {
			granted = append(granted, access.PlacedEntry{Entry: g.Entry, At: g.At})
		}
	}
	return o.entryPage(r, o.After, granted)
}

// entriesOf finds an entity's entries that pass a test, in the trash too.
func entriesOf(judge *index.Judge, entity access.EntityID, test func(access.PlacedEntry) bool) []access.PlacedEntry {
	var found []access.PlacedEntry
	for e := range judge.Index.Entries(entity) {
		if p := (access.PlacedEntry{Entry: e, At: judge.At(e.Resource)}); test(p) {
			found = append(found, p)
		}
	}
	return found
}
