package sharing

import (
	"iter"
	"slices"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/store/index"
)

// LevelChange is one user's level changing at one resource, and at what merely follows it.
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
	concerning := o.placesByEntity(places)
	return func(after *page.Key) iter.Seq[LevelChange] {
		return func(yield func(LevelChange) bool) {
			crowd := o.compare(access.Authenticated)
			for _, subject := range subjects {
				if after != nil && int64(subject) < after.Rank {
					continue
				}
				theirs := o.compare(subject)
				for change := range theirs.changes(concerning(theirs), crowd) {
					if !yield(change) {
						return
					}
				}
			}
		}
	}
}

// standing is what someone may do with a resource.
type standing struct {
	level    access.Level
	comments bool
}

func standingOf(v *access.Verdict) standing { return standing{v.Level, v.ShowsComments()} }

// shift is a standing before and after.
type shift struct{ before, after standing }

// worthTelling reports whether a shift is a change, and one of the kind that the outcome lists.
func (o *Outcome) worthTelling(s shift) bool {
	return s.before != s.after && (!o.gainsOnly || s.after.level > s.before.level)
}

// shifts are those of a resource itself and of the plain files in it. For a file the two are the same.
type shifts struct{ own, files shift }

// comparison judges one subject on both snapshots.
type comparison struct {
	outcome       *Outcome
	before, after *index.Judge
}

func (o *Outcome) compare(subject access.EntityID) comparison {
	return comparison{o, o.Before.For(subject), o.After.For(subject)}
}

func shiftsOf(before, after *access.Verdict) shifts {
	own := shift{standingOf(before), standingOf(after)}
	if !after.Node.Dir {
		return shifts{own, own}
	}
	return shifts{own, shift{standingOf(before.PlainFiles()), standingOf(after.PlainFiles())}}
}

func (c comparison) changes(places []place, crowd comparison) iter.Seq[LevelChange] {
	entity := c.outcome.entityOf(c.after.Viewer.ID)
	return func(yield func(LevelChange) bool) {
		for _, p := range places {
			before := c.before.Of(p.before)
			after := c.after.Of(p.after)
			here := shiftsOf(before, after)
			if here.own.before == here.own.after && here.files.before == here.files.after {
				continue
			}
			// The zero shift is no change, so it covers for nothing.
			var above, everyone shifts
			if c.outcome.followsParent(p) {
				above = shiftsOf(before.Parent, after.Parent)
				if !p.after.Dir {
					above.own = above.files
				}
			}
			if !entity.ID.Public() {
				everyone = shiftsOf(crowd.before.Of(p.before), crowd.after.Of(p.after))
			}
			report := func(s shift, filesOnly, covered bool) bool {
				return !c.outcome.worthTelling(s) || covered ||
					yield(LevelChange{entity, after, filesOnly, s.before.level, s.after.level, s.after.comments})
			}
			if !report(here.own, false, here.own == above.own || here.own == everyone.own) ||
				!report(here.files, true, here.files == here.own || here == above || here.files == everyone.files) {
				return
			}
		}
	}
}
