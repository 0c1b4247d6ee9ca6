package drive

import (
	"context"
	"fmt"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/names"
	"github.com/sharetree/sharetree/internal/page"
	"github.com/sharetree/sharetree/internal/store"
)

// Query asks for one page of resources.
type Query struct {
	Where   *Where
	OrderBy *OrderBy
	page.Request
}

// Page is one page of resources.
type Page = page.Page[*Item]

// listing is a list of resources that the database sorts and pages, behind the privacy filter.
type listing struct {
	scope rule.Scope
	where []predicate.Resource
	// order applies where the query names none.
	order order
}

func (l listing) page(ctx context.Context, q Query) (Page, error) {
	filter, err := q.Where.condition()
	if err != nil {
		return Page{}, err
	}
	by, err := q.OrderBy.or(l.order)
	if err != nil {
		return Page{}, err
	}
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return Page{}, err
	}
	window, err := q.Open(view.IDs, fmt.Sprint("resources by ", by))
	if err != nil {
		return Page{}, err
	}
	ctx = rule.Within(ctx, l.scope)
	sorter := sorter{order: by}
	if by.column == resource.FieldSize {
		if sorter.locked, err = view.Guard.Select(ctx, func(v *access.Verdict) bool { return v.Locked }); err != nil {
			return Page{}, err
		}
	}
	rows := func(view *store.View) *ent.ResourceQuery {
		return view.DB.Resource.Query().Where(l.where...).Where(filter)
	}
	items, err := fetch(ctx, view, rows(view).Where(sorter.after(window.After)).Order(sorter.sort).Limit(window.Limit()))
	if err != nil {
		return Page{}, err
	}
	return page.Of(window, items, by.key, func(ctx context.Context) (int, error) {
		ctx, view, err := store.Read(ctx)
		if err != nil {
			return 0, err
		}
		return rows(view).Count(rule.Within(ctx, l.scope))
	}), nil
}

func (o order) key(item *Item) page.Key {
	key := page.Key{ID: int64(item.Node.ID)}
	if !item.Node.Dir {
		key.Rank = 1
	}
	switch {
	case o.column == resource.FieldSearchKey:
		key.Text = names.SearchKey(item.Row.Name)
	case o.column == resource.FieldUpdatedAt:
		key.Number = int64(item.Row.UpdatedAt)
	case o.column == resource.FieldTrashedAt:
		key.Number = int64(item.Row.TrashedAt)
	case o.column == resource.FieldSize && !item.Locked:
		key.Number = item.Row.Size
	}
	return key
}

// sorter writes an order, and the condition for what follows a cursor in it, as SQL.
type sorter struct {
	order
	// locked files sort as if empty, or their place would tell their size.
	locked rule.Set
}

// columns writes what rows are compared by, once directories have been put first.
func (o sorter) columns(s *sql.Selector, b *sql.Builder, direction string) {
	switch {
	case len(o.locked.IDs)+len(o.locked.Dirs) > 0:
		b.WriteString("CASE WHEN ").Join(o.locked.Holds(s)).WriteString(" THEN 0 ELSE " + s.C(o.column) + " END" + direction + ", ")
	case o.column != "":
		b.WriteString(s.C(o.column) + direction + ", ")
	}
	b.WriteString(s.C(resource.FieldID) + direction)
}

func (o sorter) sort(s *sql.Selector) {
	direction := ""
	if o.descending {
		direction = " DESC"
	}
	if o.dirsFirst {
		s.OrderBy(s.C(resource.FieldIsFile))
	}
	s.OrderExpr(sql.P(func(b *sql.Builder) { o.columns(s, b, direction) }))
}

func (o sorter) after(key *page.Key) predicate.Resource {
	return func(s *sql.Selector) {
		if key == nil {
			return
		}
		values, beyond := []any{key.Number, key.ID}, ") > ("
		switch o.column {
		case "":
			values = values[1:]
		case resource.FieldSearchKey:
			values[0] = key.Text
		}
		if o.descending {
			beyond = ") < ("
		}
		follows := sql.P(func(b *sql.Builder) {
			b.WriteString("(")
			o.columns(s, b, "")
			b.WriteString(beyond).Args(values...).WriteString(")")
		})
		isFile := sql.ExprP(s.C(resource.FieldIsFile) + " = true")
		switch {
		case !o.dirsFirst:
			s.Where(follows)
		case key.Rank == 0:
			s.Where(sql.Or(isFile, follows))
		default:
			s.Where(sql.And(isFile, follows))
		}
	}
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
	return listing{scope: rule.Scope{ChildrenOf: dir, Only: only}, where: []predicate.Resource{resource.ParentID(dir)}, order: byName}
}

// InScope lists the resources in a scope, oldest first.
func InScope(ctx context.Context, scope rule.Scope, q Query) (Page, error) {
	return listing{scope: scope}.page(ctx, q)
}
