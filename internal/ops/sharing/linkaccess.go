package sharing

import (
	"fmt"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/store"
)

// LinkAccess is a link that opens a resource.
type LinkAccess struct {
	// Link is nil where the caller may not see it.
	Link          *Link
	Level         access.Level
	ShowsComments bool

	id int64
}

// Why says in a sentence where the access comes from.
func (l LinkAccess) Why() string {
	if l.Link == nil {
		return "A link to a directory above opens this."
	}
	maker := l.Link.State.Index.Entity(l.Link.Maker)
	return fmt.Sprintf("%s made a link to %s: %s.", nameOf(maker), l.Link.At.Path(),
		store.DescribeLink(l.Link.ShareLink))
}

// accessByLink returns what a link gives at a resource. A nil link gives nothing.
func accessByLink(link *access.ShareLink, v *access.Verdict) effectiveAccess {
	if link == nil {
		return effectiveAccess{}
	}
	level := v.For(v.Viewer.LinkHolder(link)).LinkLevel()
	return effectiveAccess{level, level > access.Hidden && !link.HidesComments}
}

// visibleLink returns a link on a resource if the caller may see it, and so its secret.
func visibleLink(state *store.AccessState, link *access.ShareLink, on *access.Verdict) *Link {
	if !on.Can(access.ManageAccess) {
		return nil
	}
	return &Link{link, on, state}
}

func linksReaching(state *store.AccessState, v *access.Verdict) []LinkAccess {
	var reaching []LinkAccess
	for link := range v.LinksAbove() {
		if gives := accessByLink(link, v); gives.level > access.Hidden {
			visible := visibleLink(state, link, v.Ancestor(link.Resource))
			reaching = append(reaching, LinkAccess{visible, gives.level, gives.comments, link.ID})
		}
	}
	return reaching
}

// LinksReaching lists every link that opens a resource now, for one of its admins.
func LinksReaching(state *store.AccessState, v *access.Verdict, r page.Request) (page.Page[LinkAccess], error) {
	if err := v.Check(access.ManageAccess); err != nil {
		return page.Page[LinkAccess]{}, err
	}
	return page.OfAll(r, state.IDs, "link access", linksReaching(state, v), func(l LinkAccess) page.Key {
		return page.Key{ID: l.id}
	})
}

// LinkChange is a change in what one link gives at one resource, and at what inherits from that resource.
type LinkChange struct {
	// Link is nil where the caller may not see it.
	Link *Link
	// At is the resource, where the change has left it.
	At            *access.Verdict
	Before, After access.Level
	ShowsComments bool

	id int64
}

// LinkChanges lists which links start or stop reaching what.
func (o *Outcome) LinkChanges(r page.Request) (page.Page[LinkChange], error) {
	return page.OfAll(r, o.After.IDs, "link changes", o.linkChanges(), func(c LinkChange) page.Key {
		return page.Key{Number: c.id, ID: int64(c.At.Node.ID)}
	})
}

// linkPair is one link before and after. Either is nil where it is not above the place in question.
type linkPair struct{ before, after *access.ShareLink }

func (o *Outcome) linkChanges() []LinkChange {
	var changes []LinkChange
	for _, p := range o.places() {
		if !o.mayList(p) {
			continue
		}
		before := o.Before.Of(p.before)
		after := o.After.Of(p.after)
		pairs := map[int64]linkPair{}
		for link := range before.LinksAbove() {
			pairs[link.ID] = linkPair{before: link}
		}
		for link := range after.LinksAbove() {
			pairs[link.ID] = linkPair{pairs[link.ID].before, link}
		}
		for id, pair := range pairs {
			here := transition{accessByLink(pair.before, before), accessByLink(pair.after, after)}
			if !o.shouldList(here) {
				continue
			}
			if o.followsParent(p) {
				above := transition{accessByLink(pair.before, before.Parent), accessByLink(pair.after, after.Parent)}
				if here == above {
					continue
				}
			}
			changes = append(changes, LinkChange{
				o.shownLink(pair, before, after), after, here.before.level, here.after.level, here.after.comments, id,
			})
		}
	}
	return changes
}

// shownLink returns the link of a pair as the caller may see it: as it is now if they still administer it,
// or else as it was.
func (o *Outcome) shownLink(pair linkPair, before, after *access.Verdict) *Link {
	if pair.after != nil {
		on := after.Ancestor(pair.after.Resource)
		// A dry run must not hand out a secret that only the change itself would let the caller see.
		if link := visibleLink(o.After, pair.after, on); link != nil && o.Before.Of(on.Node).Can(access.ManageAccess) {
			return link
		}
	}
	if pair.before == nil {
		return nil
	}
	return visibleLink(o.Before, pair.before, before.Ancestor(pair.before.Resource))
}
