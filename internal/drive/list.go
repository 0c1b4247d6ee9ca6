package drive

import (
	"context"
	"fmt"
	"slices"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/database"
	"github.com/sharetree/sharetree/internal/page"
	"github.com/sharetree/sharetree/internal/store"
)

// Query asks for one page of resources.
type Query struct {
	Where   *Where
	OrderBy *OrderBy
	page.Request
	// Bare allows items whose Row has only the id, the parent, the name and the creator, where that saves reading them twice.
	Bare bool
}

// Page is one page of resources.
type Page = page.Page[*Item]

// listing is a list of resources that the database sorts and pages, behind the privacy filter.
//
// The filter costs as much as the scope is wide. So a wide scope is first sifted, which costs as much as
// there are hidden rows in the way. Either way a page takes a few statements, whatever its size.
type listing struct {
	scope rule.Scope
	where []predicate.Resource
	// order applies where the query names none.
	order order
	// siftAbove is the width of scope past which to sift. Zero is never.
	siftAbove int
	// term is text that where looks for in names. It lets a sift use the index of trigrams.
	term string
}

// siftTries is how many rows a sift may judge for each one that it needs.
const siftTries = 20

func (l listing) page(ctx context.Context, q Query) (Page, error) {
	filter, err := q.Where.condition()
	if err != nil {
		return Page{}, err
	}
	l.where = append(slices.Clip(l.where), filter)
	if l.order, err = q.OrderBy.or(l.order); err != nil {
		return Page{}, err
	}
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return Page{}, err
	}
	window, err := q.Open(view.IDs, fmt.Sprint("resources by ", l.order))
	if err != nil {
		return Page{}, err
	}
	items, err := l.items(rule.Within(ctx, l.scope), view, window, q.Bare)
	if err != nil {
		return Page{}, err
	}
	return page.Of(window, items, l.order.key, l.count), nil
}

func (l listing) items(ctx context.Context, view *store.View, window page.Window, bare bool) (_ []*Item, err error) {
	by := sorter{order: l.order}
	if by.column == resource.FieldSize {
		if by.locked, err = view.Guard.Select(ctx, func(v *access.Verdict) bool { return v.Locked }); err != nil {
			return nil, err
		}
	}
	where := append(slices.Clip(l.where), by.after(window.After))
	var root []*Item
	if by.byParent {
		if root, where, err = narrowToParents(ctx, view, where, window.After); err != nil {
			return nil, err
		}
	}
	want := window.Limit() - len(root)
	if by.byParent || l.siftAbove > 0 && view.Guard.Wider(ctx, l.siftAbove) {
		passed, found, err := view.Guard.Sift(ctx, func(s *sql.Selector) {
			by := by
			by.id = joinTrigrams(s, l.term)
			resource.And(where...)(s)
			by.sort(s)
		}, want, siftTries*max(want, 100))
		switch {
		case err != nil:
			return nil, err
		case found && bare:
			return append(root, bareItems(view, passed)...), nil
		case found:
			items, err := Load(ctx, view, idsOf(passed)...)
			return append(root, items...), err
		}
	}
	items, err := fetch(ctx, view, view.DB.Resource.Query().Where(where...).Order(by.sort).Limit(max(want, 1)))
	return append(root, items...), err
}

// widestToName is the most directories that are named in SQL. The rows of a wider scope are mostly visible anyway.
const widestToName = 10_000

// narrowToParents keeps a list in the order of directories to those that can hold something visible.
// /storage/ is in no directory, so on a first page it is returned by itself.
func narrowToParents(ctx context.Context, view *store.View, where []predicate.Resource, after *page.Key) (root []*Item, _ []predicate.Resource, err error) {
	if after == nil && view.Guard.InScope(ctx, view.At(access.Root)) {
		root, err = Load(ctx, view, access.Root)
	}
	parents, narrow := view.Guard.Parents(ctx, widestToName)
	if !narrow {
		return root, append(where, resource.ParentIDNotNil()), err
	}
	if after != nil {
		done, _ := slices.BinarySearch(parents, access.ResourceID(after.Number))
		parents = parents[done:]
	}
	return root, append(where, func(s *sql.Selector) { s.Where(database.In(s.C(resource.FieldParentID), parents)) }), err
}

func (l listing) count(ctx context.Context) (int, error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return 0, err
	}
	return view.DB.Resource.Query().Where(l.where...).Count(rule.Within(ctx, l.scope))
}

// Children lists a directory.
func Children(ctx context.Context, dir *access.Verdict, q Query) (Page, error) {
	if err := dir.Check(access.Open); err != nil {
		return Page{}, err
	}
	return childrenOf(dir.Node.ID, nil).page(ctx, q)
}

// OpenChildren is Children without what is locked: what a copy or an archive takes.
func OpenChildren(ctx context.Context, dir access.ResourceID, r page.Request) (Page, error) {
	return childrenOf(dir, func(v *access.Verdict) bool { return v.Can(access.Open) && v.Parent.Can(access.Open) }).page(ctx, Query{Request: r})
}

func childrenOf(dir access.ResourceID, only func(*access.Verdict) bool) listing {
	return listing{
		scope: rule.Scope{ChildrenOf: dir, Only: only}, where: []predicate.Resource{resource.ParentID(dir)},
		order: byName, siftAbove: 500,
	}
}

// InScope lists the resources in a scope, directory by directory.
func InScope(ctx context.Context, scope rule.Scope, q Query) (Page, error) {
	return listing{scope: scope, order: byDirectory}.page(ctx, q)
}
