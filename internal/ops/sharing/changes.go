package sharing

import (
	"iter"
	"slices"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/store/index"
)

// LevelChange is a change in one user's level at one resource, and at what inherits from that resource.
type LevelChange struct {
	Entity *index.Entity
	// At is the resource, where the change has left it.
	At *access.Verdict
	// FilesOnly marks a change to the files beneath a directory that differs from the change to the directory.
	FilesOnly     bool
	Before, After access.Level
	// ShowsComments tells whether they can read its comments afterwards.
	ShowsComments bool
}

// Changes lists who gains and who loses, by judging each person concerned on both snapshots.
// anonymous and authenticated stand for everyone whose level changes as theirs does.
func (o *Outcome) Changes(r page.Request) (page.Page[LevelChange], error) {
	window, err := r.Open(o.After.IDs, "changes")
	if err != nil {
		return page.Page[LevelChange]{}, err
	}
	return page.OfSeq(window, o.changes(), func(c LevelChange) page.Key {
		key := page.Key{Rank: int64(c.Entity.ID), Number: int64(c.At.Node.ID)}
		if c.FilesOnly {
			key.ID = 1
		}
		return key
	}), nil
}

// changes returns the list, which is worked out as it is read. It can skip the people before a cursor.
func (o *Outcome) changes() func(after *page.Key) iter.Seq[LevelChange] {
	places := o.places()
	subjects := o.subjects(places)
	places = slices.DeleteFunc(places, func(p place) bool { return !o.mayList(p) })
	placesFor := o.placesByEntity(places)
	return func(after *page.Key) iter.Seq[LevelChange] {
		return func(yield func(LevelChange) bool) {
			signedIn := o.compare(access.Authenticated)
			for _, subject := range subjects {
				if after != nil && int64(subject) < after.Rank {
					continue
				}
				theirs := o.compare(subject)
				for change := range theirs.changes(placesFor(theirs), signedIn) {
					if !yield(change) {
						return
					}
				}
			}
		}
	}
}

// effectiveAccess is someone's level on a resource, and whether they can read its comments.
type effectiveAccess struct {
	level    access.Level
	comments bool
}

func accessOf(v *access.Verdict) effectiveAccess { return effectiveAccess{v.Level, v.ShowsComments()} }

// transition is someone's access before and after a change.
type transition struct{ before, after effectiveAccess }

// shouldList reports whether the access differs, and in a direction that the outcome lists.
func (o *Outcome) shouldList(t transition) bool {
	return t.before != t.after && (!o.gainsOnly || t.after.level > t.before.level)
}

// transitions are those of a resource itself and of the plain files in it. For a file the two are the same.
type transitions struct{ own, files transition }

// comparison judges one subject on both snapshots.
type comparison struct {
	outcome       *Outcome
	before, after *index.Judge
}

func (o *Outcome) compare(subject access.EntityID) comparison {
	return comparison{o, o.Before.For(subject), o.After.For(subject)}
}

func transitionsOf(before, after *access.Verdict) transitions {
	own := transition{accessOf(before), accessOf(after)}
	if !after.Node.Dir {
		return transitions{own, own}
	}
	return transitions{own, transition{accessOf(before.PlainFiles()), accessOf(after.PlainFiles())}}
}

// changes yields the subject's changes at some places. It leaves out those that only repeat the change in the parent,
// or the change for every signed-in user, which signedIn compares.
func (c comparison) changes(places []place, signedIn comparison) iter.Seq[LevelChange] {
	entity := c.outcome.entityOf(c.after.Viewer.ID)
	return func(yield func(LevelChange) bool) {
		for _, p := range places {
			before := c.before.Of(p.before)
			after := c.after.Of(p.after)
			here := transitionsOf(before, after)
			if here.own.before == here.own.after && here.files.before == here.files.after {
				continue
			}
			// A zero transition is no change, so it never equals one that is listed.
			var above, everyone transitions
			if c.outcome.followsParent(p) {
				above = transitionsOf(before.Parent, after.Parent)
				if !p.after.Dir {
					above.own = above.files
				}
			}
			if !entity.ID.Public() {
				everyone = transitionsOf(signedIn.before.Of(p.before), signedIn.after.Of(p.after))
			}
			report := func(t transition, filesOnly bool) bool {
				return yield(LevelChange{entity, after, filesOnly, t.before.level, t.after.level, t.after.comments})
			}
			ownRepeats := here.own == above.own || here.own == everyone.own
			if c.outcome.shouldList(here.own) && !ownRepeats && !report(here.own, false) {
				return
			}
			filesRepeat := here.files == here.own || here == above || here.files == everyone.files
			if c.outcome.shouldList(here.files) && !filesRepeat && !report(here.files, true) {
				return
			}
		}
	}
}
