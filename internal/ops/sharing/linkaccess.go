package sharing

import (
	"context"
	"fmt"
	"slices"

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

// linkAccessOf returns what the viewer's link gives at a resource, which is nothing if they have none.
func linkAccessOf(v *access.Verdict) effectiveAccess {
	level := v.LinkLevel()
	return effectiveAccess{level, level > access.Hidden && !v.Viewer.Link.HidesComments}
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
		if gives := linkAccessOf(v.For(v.Viewer.LinkHolder(link))); gives.level > access.Hidden {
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
func (o *Outcome) LinkChanges(ctx context.Context, r page.Request) (page.Page[LinkChange], error) {
	changes, err := o.linkChanges(ctx)
	if err != nil {
		return page.Page[LinkChange]{}, err
	}
	return page.OfAll(r, o.After.IDs, "link changes", changes, func(c LinkChange) page.Key {
		return page.Key{Number: c.id, ID: int64(c.At.Node.ID)}
	})
}

func (o *Outcome) linkChanges(ctx context.Context) ([]LinkChange, error) {
	return compared(ctx, o, func(c *comparison) ([]LinkChange, error) {
		if c.linkChanges != nil {
			return c.linkChanges, nil
		}
		changes := []LinkChange{}
		for _, linked := range c.linkedResources() {
			for id, pair := range linked.links {
				if err := ctx.Err(); err != nil {
					return nil, err
				}
				changes = append(changes, c.changesOfLink(id, pair, linked.places)...)
			}
		}
		c.linkChanges = changes
		return changes, nil
	})
}

// linkPair is one link before and after. Either is nil where it is not above the place in question.
type linkPair struct{ before, after *access.ShareLink }

// linkedResource has a resource's links by id, and the places that are at or beneath it in either snapshot.
type linkedResource struct {
	links  map[int64]linkPair
	places []*listedPlace
}

func (c *comparison) linkedResources() map[access.ResourceID]*linkedResource {
	found := map[access.ResourceID]*linkedResource{}
	for _, p := range c.places {
		for _, v := range []*access.Verdict{p.was, p.at} {
			for on := range v.Up() {
				if len(on.Node.Links) == 0 {
					continue
				}
				id := on.Node.ID
				if found[id] == nil {
					found[id] = &linkedResource{links: c.outcome.linksOn(id)}
				}
				if linked := found[id]; len(linked.places) == 0 || linked.places[len(linked.places)-1] != p {
					linked.places = append(linked.places, p)
				}
			}
		}
	}
	return found
}

func (o *Outcome) linksOn(id access.ResourceID) map[int64]linkPair {
	pairs := map[int64]linkPair{}
	if n := o.Before.Index.Node(id); n != nil {
		for i, link := range n.Links {
			pairs[link.ID] = linkPair{before: &n.Links[i]}
		}
	}
	if n := o.After.Index.Node(id); n != nil {
		for i, link := range n.Links {
			pairs[link.ID] = linkPair{pairs[link.ID].before, &n.Links[i]}
		}
	}
	return pairs
}

// changesOfLink lists one link's changes at some places. It leaves out those that only repeat the change in the parent.
func (c *comparison) changesOfLink(id int64, link linkPair, places []*listedPlace) []LinkChange {
	o := c.outcome
	was, is := holderOf(link.before, o.Before), holderOf(link.after, o.After)
	c.before.TurnTo(was)
	c.after.TurnTo(is)
	var changes []LinkChange
	for _, p := range places {
		if p.onlyForNamed && !mayAlterLink(p.was.Node, was.Link) && !mayAlterLink(p.at.Node, is.Link) {
			continue
		}
		before, after := c.verdictsAt(p)
		here := transition{linkAccessOf(before), linkAccessOf(after)}
		if !o.shouldList(here) {
			continue
		}
		if p.followsParent && here == (transition{linkAccessOf(before.Parent), linkAccessOf(after.Parent)}) {
			continue
		}
		shown := o.shownLink(linkPair{ifAbove(link.before, p.was), ifAbove(link.after, p.at)}, p.was, p.at)
		changes = append(changes, LinkChange{shown, p.at, here.before.level, here.after.level, here.after.comments, id})
	}
	return changes
}

// mayAlterLink reports whether a link, which may be nil, can give something else at a resource than in its directory.
// It is for a resource whose only rules are entries.
func mayAlterLink(n *access.Node, link *access.CarriedLink) bool {
	if link == nil {
		return false
	}
	namesMaker := func(e access.Entry) bool { return link.MadeBy.Is(e.Entity) }
	return n.ID == link.Resource || n.MarkedForDeletion || slices.ContainsFunc(n.Entries, namesMaker)
}

// holderOf returns someone who has a link and nothing else. If the link is nil they have nothing.
func holderOf(link *access.ShareLink, state *store.AccessState) *access.Viewer {
	if link == nil {
		return state.ViewerFor(access.Anonymous)
	}
	return state.Viewer.LinkHolder(link)
}

// ifAbove returns a link if it is on a resource or on a directory above it, or else nil.
func ifAbove(link *access.ShareLink, v *access.Verdict) *access.ShareLink {
	if link == nil || !v.Within(link.Resource) {
		return nil
	}
	return link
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
