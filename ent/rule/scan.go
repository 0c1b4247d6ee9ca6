package rule

import (
	"cmp"
	"context"
	"fmt"
	"iter"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/internal/access"
)

// ScopeIsWiderThan reports whether a query in the context's scope would have the guard judge more than so
// many indexed resources.
func (g *Guard) ScopeIsWiderThan(ctx context.Context, than int) bool {
	scope, _ := scopeOf(ctx)
	switch {
	case scope.IDs != nil || scope.PlainFilesOf != nil:
		return false
	case scope.ChildrenOf != 0:
		return longer(g.judge.Index.Children(scope.ChildrenOf), than)
	}
	return longer(g.reachable(scope), than)
}

func longer[T any](items iter.Seq[T], than int) bool {
	for range items {
		than--
		if than < 0 {
			return true
		}
	}
	return false
}

// Parents lists directories, among them all that hold something in the context's scope,
// unless there are more than so many.
func (g *Guard) Parents(ctx context.Context, most int) (parents []access.ResourceID, few bool) {
	scope, _ := scopeOf(ctx)
	return cmp.Or(scope.ReachedBy, g.judge).Parents(max(scope.Under, access.Root), most)
}

// ScanUntilFull finds a page of a wide scope from the other end: it judges a query's rows in their order, until it has
// as many as are wanted that the viewer may see. It gives up, with found false, if that takes more rows than tries.
func (g *Guard) ScanUntilFull(
	ctx context.Context, query func(*sql.Selector), want, tries int,
) (passed []*access.Verdict, found bool, err error) {
	// Where every row up to the limit is sent whether or not it is read, a short try comes first.
	if short := 3 * want; !g.rows.StopsEarly() && short < tries {
		passed, found, err = g.ScanUntilFull(ctx, query, want, short)
		if found || err != nil {
			return passed, found, err
		}
	}
	scope, _ := scopeOf(ctx)
	g.mu.Lock()
	defer g.mu.Unlock()
	g.makeRoom(want)
	passed = make([]*access.Verdict, 0, want)
	tried := 0
	err = g.rows.Scan(ctx, func(s *sql.Selector) { query(s.Limit(tries)) }, func(n *access.Node) bool {
		tried++
		if v := g.judge.Of(n); scope.sees(v) && scope.contains(v) {
			passed = append(passed, v)
			g.located[n.ID] = v
		}
		return len(passed) < want
	})
	if err != nil {
		return nil, false, fmt.Errorf("scan resources: %w", err)
	}
	return passed, len(passed) == want || tried < tries, nil
}

// InScope reports whether the viewer may see a resource, and it is in the context's scope.
func (g *Guard) InScope(ctx context.Context, v *access.Verdict) bool {
	scope, _ := scopeOf(ctx)
	return scope.sees(v) && scope.contains(v)
}

// sees is the test that a resource must pass to be read at all.
func (s *Scope) sees(v *access.Verdict) bool {
	return v.Can(access.See) || s.Trash && v.Can(access.SeeInTrash)
}

// contains reports whether a resource is in a wide scope.
func (s *Scope) contains(v *access.Verdict) bool {
	if s.ChildrenOf != 0 && v.Node.Parent != s.ChildrenOf || s.Under != 0 && !v.Within(s.Under) {
		return false
	}
	return s.Only == nil || s.Only(v)
}
