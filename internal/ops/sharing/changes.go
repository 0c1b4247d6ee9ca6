package sharing

import (
	"context"
	"iter"
	"math"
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

func (c LevelChange) key() page.Key {
	key := page.Key{Rank: int64(c.Entity.ID), Number: int64(c.At.Node.ID)}
	if c.FilesOnly {
		key.ID = 1
	}
	return key
}

// Changes lists who gains and who loses, by judging each person concerned on both snapshots.
// anonymous and authenticated stand for everyone whose level changes as theirs does.
func (o *Outcome) Changes(ctx context.Context, r page.Request) (page.Page[LevelChange], error) {
	window, err := r.Open(o.After.IDs, "changes")
	if err != nil {
		return page.Page[LevelChange]{}, err
	}
	items, err := compared(ctx, o, func(c *comparison) ([]LevelChange, error) {
		if window.After == nil {
			return c.firstChanges(ctx, window.Limit())
		}
		return c.changesAfter(ctx, *window.After, window.Limit())
	})
	if err != nil {
		return page.Page[LevelChange]{}, err
	}
	return page.Of(window, items, LevelChange.key, func(ctx context.Context) (int, error) {
		whole, err := o.tallyChanges(ctx)
		return whole.count, err
	}), nil
}

// tally is what is kept of the list of changes, which can be too long to hold. The first page, the count and the
// preview's id all come from it, so that the list is worked out once, and only as far as is asked.
type tally struct {
	// subjects is how many of them it covers.
	subjects int
	count    int
	sum      rowSum
	// first has enough for the largest first page.
	first []LevelChange
}

// tallyChanges returns the tally of the whole list.
func (o *Outcome) tallyChanges(ctx context.Context) (tally, error) {
	return compared(ctx, o, func(c *comparison) (tally, error) {
		if err := c.tallyUntil(ctx, math.MaxInt); err != nil {
			return tally{}, err
		}
		return c.tally, nil
	})
}

// tallyUntil goes on until the tally has so many changes, or all. It gives up only between two subjects,
// so a later call can take over.
func (c *comparison) tallyUntil(ctx context.Context, count int) error {
	t := &c.tally
	var row []byte
	for ; t.subjects < len(c.subjects) && t.count < count; t.subjects++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		for p, change := range c.changesOf(c.subjects[t.subjects]) {
			t.count++
			row = appendChange(row[:0], change, p.quotedPath())
			t.sum.add(row)
			if len(t.first) <= page.MaxSize {
				t.first = append(t.first, change)
			}
		}
	}
	return nil
}

func (c *comparison) firstChanges(ctx context.Context, limit int) ([]LevelChange, error) {
	if err := c.tallyUntil(ctx, limit); err != nil {
		return nil, err
	}
	return c.tally.first[:min(limit, len(c.tally.first))], nil
}

// changesAfter returns the changes that follow a cursor. It skips the people before it.
func (c *comparison) changesAfter(ctx context.Context, after page.Key, limit int) ([]LevelChange, error) {
	var changes []LevelChange
	start, _ := slices.BinarySearch(c.subjects, access.EntityID(after.Rank))
	for _, subject := range c.subjects[start:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, change := range c.changesOf(subject) {
			if change.key().Compare(after) > 0 {
				changes = append(changes, change)
			}
			if len(changes) == limit {
				return changes, nil
			}
		}
	}
	return changes, nil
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

func transitionsOf(before, after *access.Verdict) transitions {
	own := transition{accessOf(before), accessOf(after)}
	if !after.Node.Dir {
		return transitions{own, own}
	}
	return transitions{own, transition{accessOf(before.PlainFiles()), accessOf(after.PlainFiles())}}
}

// changesOf yields a subject's changes, each with its place.
func (c *comparison) changesOf(subject access.EntityID) iter.Seq2[*listedPlace, LevelChange] {
	return func(yield func(*listedPlace, LevelChange) bool) {
		o := c.outcome
		entity := o.entityOf(subject)
		c.turnTo(subject)
		for _, p := range c.placesFor(o.Before.Index.Subject(subject), o.After.Index.Subject(subject)) {
			listed := c.recallOrJudge(p, subject)
			report := func(t transition, filesOnly bool) bool {
				return t == transition{} ||
					yield(p, LevelChange{entity, p.at, filesOnly, t.before.level, t.after.level, t.after.comments})
			}
			if !report(listed.own, false) || !report(listed.files, true) {
				return
			}
		}
	}
}

// peers are the people whom the rules cannot tell apart at a place, before or after.
type peers struct {
	place         *listedPlace
	before, after access.Likeness
}

// maxPeers bounds the memory of a comparison in which few people are alike.
const maxPeers = 100_000

// recallOrJudge is judge, but for only one of each set of peers. Most of a group's members are peers in most places.
func (c *comparison) recallOrJudge(p *listedPlace, subject access.EntityID) transitions {
	key := peers{p, c.before.Likeness(p.stopBefore), c.after.Likeness(p.stopAfter)}
	if key.before == access.Unlike || key.after == access.Unlike {
		return c.judge(p, subject)
	}
	listed, known := c.judged[key]
	if !known {
		if len(c.judged) == maxPeers {
			clear(c.judged)
		}
		listed = c.judge(p, subject)
		c.judged[key] = listed
	}
	return listed
}

// judge returns what to list at a place for the subject whose turn it is. A transition is left zero if it only repeats
// the change in the parent, or the change for every signed-in user.
func (c *comparison) judge(p *listedPlace, subject access.EntityID) (listed transitions) {
	before, after := c.verdictsAt(p)
	here := transitionsOf(before, after)
	if here.own.before == here.own.after && here.files.before == here.files.after {
		return listed
	}
	// A zero transition is no change, so it never equals one that is listed.
	var above, everyone transitions
	if p.followsParent {
		above = transitionsOf(before.Parent, after.Parent)
		if !after.Node.Dir {
			above.own = above.files
		}
	}
	if !subject.Public() {
		everyone = p.signedIn
	}
	ownRepeats := here.own == above.own || here.own == everyone.own
	if c.outcome.shouldList(here.own) && !ownRepeats {
		listed.own = here.own
	}
	filesRepeat := here.files == here.own || here == above || here.files == everyone.files
	if c.outcome.shouldList(here.files) && !filesRepeat {
		listed.files = here.files
	}
	return listed
}
