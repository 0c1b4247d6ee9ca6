package browse

import (
	"time"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/names"
)

// Kind tells files from directories, as the API spells it.
type Kind string

// The kinds of resource.
const (
	File      Kind = "FILE"
	Directory Kind = "DIRECTORY"
)

// KindOf returns a node's kind.
func KindOf(n *access.Node) Kind {
	if n.Dir {
		return Directory
	}
	return File
}

// Where is a filter in Prisma's style: every field that is set must hold.
type Where struct {
	Kind      *Kind
	Name      *TextFilter
	MimeType  *TextFilter
	UpdatedAt *TimeFilter
	And, Or   []*Where
	Not       *Where
}

// TextFilter compares text without regard to case.
type TextFilter struct{ Equals, Contains, StartsWith, EndsWith *string }

// TimeFilter is a range that includes its ends.
type TimeFilter struct{ Gte, Lte *time.Time }

// maxConditions bounds the SQL that a filter becomes; maxFilterText is past the longest name in any form.
const (
	maxConditions = 250
	maxFilterText = 1024
)

// CheckFilterText refuses text to look for that is too long, or that a database would not take.
func CheckFilterText(text string) error {
	switch {
	case len(text) > maxFilterText:
		return fault.New(fault.LimitExceeded, "text to look for can be at most %d bytes long", maxFilterText)
	case !names.Storable(text):
		return fault.Invalid("text to look for must be valid UTF-8 with no NUL character")
	}
	return nil
}

// filterBuilder turns a Where into SQL, and keeps the first thing wrong with it.
type filterBuilder struct {
	conditions int
	err        error
}

func always() *sql.Predicate { return sql.ExprP("1 = 1") }

func (w *Where) condition() (func(*sql.Selector), error) {
	if w == nil {
		return func(*sql.Selector) {}, nil
	}
	var check filterBuilder
	check.where(w)
	// A predicate can be rendered only once, and a list is both paged and counted.
	return func(s *sql.Selector) { s.Where(new(filterBuilder).where(w)) }, check.err
}

func (b *filterBuilder) where(w *Where) *sql.Predicate {
	b.conditions++
	if b.conditions > maxConditions {
		b.err = fault.New(fault.LimitExceeded, "a filter can have at most %d parts", maxConditions)
		return sql.False()
	}
	all := []*sql.Predicate{always()}
	if w.Kind != nil {
		all = append(all, sql.EQ(resource.FieldIsFile, *w.Kind == File))
	}
	if w.Name != nil {
		all = append(all, b.text(resource.FieldNameKey, w.Name)...)
	}
	if w.MimeType != nil {
		all = append(append(all, sql.IsTrue(resource.FieldIsFile)), b.text(resource.FieldMediaType, w.MimeType)...)
	}
	if w.UpdatedAt != nil && w.UpdatedAt.Gte != nil {
		all = append(all, sql.GTE(resource.FieldUpdatedAt, access.At(*w.UpdatedAt.Gte)))
	}
	if w.UpdatedAt != nil && w.UpdatedAt.Lte != nil {
		all = append(all, sql.LTE(resource.FieldUpdatedAt, access.At(*w.UpdatedAt.Lte)))
	}
	for _, part := range w.And {
		all = append(all, b.where(part))
	}
	if w.Or != nil {
		either := []*sql.Predicate{sql.False()}
		for _, part := range w.Or {
			either = append(either, b.where(part))
		}
		all = append(all, sql.Or(either...))
	}
	if w.Not != nil {
		all = append(all, sql.Not(b.where(w.Not)))
	}
	return sql.And(all...)
}

func (b *filterBuilder) text(column string, f *TextFilter) []*sql.Predicate {
	var all []*sql.Predicate
	add := func(text *string, compare func(column, text string) *sql.Predicate) {
		if text == nil {
			return
		}
		if err := CheckFilterText(*text); err != nil {
			b.err = err
		}
		all = append(all, compare(column, names.Key(*text)))
	}
	add(f.Equals, func(column, text string) *sql.Predicate { return sql.EQ(column, text) })
	add(f.Contains, sql.Contains)
	add(f.StartsWith, sql.HasPrefix)
	add(f.EndsWith, sql.HasSuffix)
	return all
}
