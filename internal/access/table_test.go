package access_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
)

// row is one rule. given is a set-up, as fixture_test.go describes. ask is who asks, about which path, and any more
// words that the table needs. want is the answer, in the words of a set-up where it has any.
type row struct{ rule, given, ask, want string }

// question is a row's ask in its world.
type question struct {
	*world
	v    *access.Verdict
	args []string
}

func check(t *testing.T, answer func(question) any, rows []row) {
	t.Helper()
	for _, r := range rows {
		t.Run(r.rule, func(t *testing.T) {
			w, ask := build(t, r.given), strings.Fields(r.ask)
			got := answer(question{w, w.verdict(w.viewer(ask[0]), ask[1]), ask[2:]})
			assert.Equal(t, r.want, fmt.Sprint(got), "given %q, asking %q", r.given, r.ask)
		})
	}
}

// otherPath returns the asker's verdict on the path that follows the first.
func (q question) otherPath() *access.Verdict { return q.verdict(q.v.Viewer, q.args[0]) }

// offered reads one of the further words as a grant that the asker would make on the resource.
func (q question) offered(i int) access.Grant { return q.grant(q.args[i], q.v.Node, q.v.Viewer.ID) }

// outcome is "ok", or the code of a refusal.
func outcome(err error) string {
	if err == nil {
		return "ok"
	}
	return string(fault.Public(err).Code)
}

// inOrder shows a list as it is, and sorted shows one whose order is no part of the rule.
func inOrder[T any](items []T, show func(T) string) string {
	return strings.Join(shown(items, show), "; ")
}

func sorted[T any](items []T, show func(T) string) string {
	return strings.Join(slices.Sorted(slices.Values(shown(items, show))), "; ")
}

func shown[T any](items []T, show func(T) string) []string {
	var texts []string
	for _, item := range items {
		texts = append(texts, show(item))
	}
	return texts
}

func handle(id access.EntityID) string { return cast[id] }

func handles(ids []access.EntityID) string {
	return strings.Join(slices.Sorted(slices.Values(shown(ids, handle))), " ")
}

func showOrigin(o access.Origin) string {
	return fmt.Sprintf("by %s, chain %s", handle(o.Maker), handles(o.Chain.Entities()))
}

func showExpiry(i access.Instant) string {
	if i == access.Never {
		return "never"
	}
	return fmt.Sprint(int64(i))
}

func showEntry(e access.Entry) string {
	var options []string
	if e.ExpiresAt != access.Never {
		options = append(options, "until:"+showExpiry(e.ExpiresAt))
	}
	if e.FilesOnly {
		options = append(options, "filesOnly")
	}
	if e.ByRole {
		options = append(options, "byRole")
	}
	return strings.TrimSuffix(fmt.Sprintf("%s=%s(%s)", handle(e.Entity), e.Level, strings.Join(options, ",")), "()")
}

// showRules shows a resource's entries, restrictions, inheritance switch and password, in that order.
func showRules(n *access.Node) string {
	words := shown(n.Entries, showEntry)
	for _, r := range n.Restrictions {
		words = append(words, fmt.Sprintf("%s<=%s", handle(r.User), r.AtMost))
	}
	if n.NoInherit {
		words = append(words, "noInherit")
	}
	if n.Password != "" {
		words = append(words, strings.TrimSuffix("password:"+n.Password, ":secret"))
	}
	return strings.Join(words, " ")
}

func (w *world) path(id access.ResourceID) string {
	for at, n := range w.nodes {
		if n.ID == id {
			return at
		}
	}
	return "nowhere"
}

func (w *world) showNode(n *access.Node) string { return w.path(n.ID) }

func (w *world) showPlaced(p access.PlacedEntry) string {
	return w.showNode(p.At.Node) + " " + showEntry(*p.Entry)
}

func (w *world) showGrant(g access.Grant) string {
	switch terms := g.Terms(); {
	case g.Entry != nil:
		return w.path(terms.Resource) + " " + showEntry(*g.Entry)
	case g.Membership != nil:
		return fmt.Sprintf("@%s %s=%s", handle(g.Membership.Group), handle(terms.Holder), terms.Level)
	case g.Link != nil:
		return fmt.Sprintf("%s link=%s", w.path(terms.Resource), terms.Level)
	default:
		return fmt.Sprintf("%s invite=%s", w.path(terms.Resource), terms.Level)
	}
}

func (w *world) showGrantAndOrigin(g access.Grant) string {
	return w.showGrant(g) + " " + showOrigin(g.Terms().Origin)
}
