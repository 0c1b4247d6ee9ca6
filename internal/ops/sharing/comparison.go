package sharing

import (
	"context"
	"strconv"

	"github.com/sharetree/sharetree/internal/access"
)

// comparison judges one person or link after another on both snapshots. An outcome's lists share it,
// so that what one has worked out is there for the next.
type comparison struct {
	outcome *Outcome
	// places and subjects are in the order of their ids.
	places    []*listedPlace
	subjects  []access.EntityID
	placesFor func(before, after *access.Subject) []*listedPlace

	before, after *access.Sweep
	judged        map[peers]transitions

	tally tally
	// linkChanges is nil until it is whole.
	linkChanges []LinkChange
}

// listedPlace is a place that the lists may speak of, with all that is the same there whoever is judged.
type listedPlace struct {
	place
	// was and at are the caller's verdicts before and after.
	was, at               *access.Verdict
	stopBefore, stopAfter *access.Stop
	followsParent         bool
	// onlyForNamed is set if it follows its parent for all but those whom its entries name.
	onlyForNamed bool
	// signedIn is what happens to authenticated.
	signedIn transitions
	quoted   string
}

// quotedPath returns the path after the change, in Go's syntax.
func (p *listedPlace) quotedPath() string {
	if p.quoted == "" {
		p.quoted = strconv.Quote(p.at.Path())
	}
	return p.quoted
}

// compared runs work with an outcome's comparison to itself, since GraphQL asks for several fields at once.
func compared[T any](ctx context.Context, o *Outcome, work func(*comparison) (T, error)) (result T, err error) {
	o.comparing.Lock()
	defer o.comparing.Unlock()
	if o.comparison == nil {
		if o.comparison, err = o.newComparison(ctx); err != nil {
			return result, err
		}
	}
	return work(o.comparison)
}

func (o *Outcome) newComparison(ctx context.Context) (*comparison, error) {
	places, err := o.places(ctx)
	if err != nil {
		return nil, err
	}
	c := &comparison{
		outcome: o, subjects: o.subjects(places), before: access.NewSweep(), after: access.NewSweep(),
		judged: map[peers]transitions{},
	}
	c.turnTo(access.Authenticated)
	for _, p := range places {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !o.mayList(p) {
			continue
		}
		listed := &listedPlace{
			place: p, was: o.Before.Of(p.before), at: o.After.Of(p.after), followsParent: o.followsParent(p),
		}
		listed.onlyForNamed = listed.followsParent && !listed.at.Parent.Node.Fixed() && p.onlyHasEntries()
		listed.stopBefore = c.before.Add(listed.was)
		listed.stopAfter = c.after.Add(listed.at)
		listed.signedIn = transitionsOf(c.verdictsAt(listed))
		c.places = append(c.places, listed)
	}
	c.placesFor = o.placesByEntity(c.places)
	return c, nil
}

func (c *comparison) turnTo(subject access.EntityID) {
	c.before.TurnTo(c.outcome.Before.ViewerFor(subject))
	c.after.TurnTo(c.outcome.After.ViewerFor(subject))
}

// verdictsAt judges whoever's turn it is. The verdicts are good until the next turn.
func (c *comparison) verdictsAt(p *listedPlace) (before, after *access.Verdict) {
	return c.before.At(p.stopBefore), c.after.At(p.stopAfter)
}
