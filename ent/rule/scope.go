package rule

import (
	"context"
	"iter"
	"slices"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/store/index"
)

// Scope tells the guard which resources a query is about, so that it need not judge all that the viewer can reach.
// A scope only narrows: a wrong one loses rows and never adds any.
type Scope struct {
	// At most one of the first four is set. With none, the scope is everything.

	// IDs are particular resources. An empty, non-nil list is none.
	IDs []access.ResourceID
	// ChildrenOf is a directory's children.
	ChildrenOf access.ResourceID
	// PlainFilesOf is those files in some directories that the index does not hold.
	PlainFilesOf []access.ResourceID
	// Under is a directory and everything beneath it.
	Under access.ResourceID

	// ReachedBy leaves out what another viewer has no way to.
	ReachedBy *index.Judge
	// Only leaves out the resources for which it is false. It is asked once for all the plain files of a directory.
	Only func(*access.Verdict) bool
	// Trash adds the trashed resources that the viewer may restore.
	Trash bool
}

type scopeKey struct{}

// Within returns a context whose queries have the given scope.
func Within(ctx context.Context, scope Scope) context.Context {
	return context.WithValue(ctx, scopeKey{}, &scope)
}

// About returns a context whose queries are about the given resources.
func About(ctx context.Context, ids ...access.ResourceID) context.Context {
	return Within(ctx, Scope{IDs: append([]access.ResourceID{}, ids...)})
}

func scopeOf(ctx context.Context) (scope *Scope, stated bool) {
	if scope, stated = ctx.Value(scopeKey{}).(*Scope); !stated {
		scope = &Scope{}
	}
	return scope, stated
}

// Set is a set of resources in a form that SQL can test.
type Set struct {
	// IDs are members.
	IDs []access.ResourceID
	// Dirs are the directories whose plain files are members.
	Dirs []access.ResourceID
}

// Contains is the condition for a row of the resources table.
func (set Set) Contains(s *sql.Selector) *sql.Predicate {
	listed := database.In(s.C(resource.FieldID), set.IDs)
	if len(set.Dirs) == 0 {
		return listed
	}
	plain := sql.And(database.In(s.C(resource.FieldParentID), set.Dirs), sql.IsFalse(s.C(resource.FieldIndexed)))
	if len(set.IDs) == 0 {
		return plain
	}
	return sql.Or(plain, listed)
}

// containsResourceOf is the condition for a row of another table, by its resource_id.
func (set Set) containsResourceOf(s *sql.Selector) *sql.Predicate {
	const column = "resource_id"
	if len(set.Dirs) == 0 {
		return database.In(s.C(column), set.IDs)
	}
	table := sql.Table(resource.Table)
	members := sql.Dialect(s.Dialect()).Select(table.C(resource.FieldID)).From(table)
	return sql.In(s.C(column), members.Where(set.Contains(members)))
}

// Select returns the resources in the context's scope whose verdict passes a test.
func (g *Guard) Select(ctx context.Context, test func(*access.Verdict) bool) (Set, error) {
	scope, _ := scopeOf(ctx)
	passes := func(v *access.Verdict) bool { return v != nil && test(v) && (scope.Only == nil || scope.Only(v)) }
	var set Set
	addFiles := func(dir *access.Verdict) {
		if dir != nil && dir.Node.Dir && passes(dir.PlainFiles()) {
			set.Dirs = append(set.Dirs, dir.Node.ID)
		}
	}
	addEach := func(verdicts iter.Seq[*access.Verdict], withFiles bool) {
		for v := range verdicts {
			if passes(v) {
				set.IDs = append(set.IDs, v.Node.ID)
			}
			if withFiles {
				addFiles(v)
			}
		}
	}
	switch {
	case scope.IDs != nil:
		verdicts, err := g.Verdicts(ctx, scope.IDs)
		if err != nil {
			return Set{}, err
		}
		addEach(slices.Values(verdicts), false)
	case scope.PlainFilesOf != nil:
		for _, dir := range scope.PlainFilesOf {
			addFiles(g.judge.At(dir))
		}
	case scope.ChildrenOf != 0:
		if dir := g.judge.At(scope.ChildrenOf); dir != nil {
			addFiles(dir)
			addEach(g.judge.Children(dir), false)
		}
	default:
		addEach(g.reachable(scope), true)
	}
	return set, nil
}

func (g *Guard) reachable(scope *Scope) iter.Seq[*access.Verdict] {
	under := max(scope.Under, access.Root)
	if scope.ReachedBy == nil {
		return g.judge.Reachable(under)
	}
	return func(yield func(*access.Verdict) bool) {
		for theirs := range scope.ReachedBy.Reachable(under) {
			if !yield(g.judge.At(theirs.Node.ID)) {
				return
			}
		}
	}
}

// NotTrashed is a condition on resources.
// It has a literal in place of a parameter, which lets the database use the index of sibling names.
func NotTrashed(s *sql.Selector) { s.Where(sql.ExprP(s.C(resource.FieldTrashedAt) + " = 0")) }
