package drive

import (
	"context"
	"errors"
	"strings"

	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/names"
	"github.com/sharetree/sharetree/internal/store"
)

// Without a directory to start from, what is merely public would bury the caller's own things.
func sharedByName(v *access.Verdict) bool { return v.Named > access.Hidden }
func listable(v *access.Verdict) bool     { return v.Listed > access.Hidden }

// Search finds resources by any part of their name, newest first. Text that starts with a slash completes a path.
// under is a directory's path or id, or empty.
func Search(ctx context.Context, text, under string, q Query) (Page, error) {
	if err := checkFilterText(text); err != nil {
		return Page{}, err
	}
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return Page{}, err
	}
	found := listing{scope: rule.Scope{Only: sharedByName}, order: newestFirst}
	if under != "" {
		dir, err := AuthorizeDirectory(ctx, view, under)
		if err != nil {
			return Page{}, err
		}
		found.scope = rule.Scope{Under: dir.Node.ID, Only: listable}
		found.where = append(found.where, resource.IDNEQ(dir.Node.ID))
	}
	if names.IsPath(text) {
		found = completions(view, text, found.scope.Under)
	} else {
		found.where = append(found.where, resource.SearchKeyContains(names.SearchKey(text)))
	}
	return found.page(ctx, q)
}

// completions lists what could finish a path. A directory that is missing, hidden or misspelt completes nothing
// but what the caller was given by name inside it.
func completions(view *store.View, text string, under access.ResourceID) listing {
	split := strings.LastIndex(text, "/") + 1
	start := []predicate.Resource{resource.SearchKeyHasPrefix(names.SearchKey(text[split:]))}
	if split == len("/") {
		return listing{scope: rule.Scope{IDs: []access.ResourceID{access.Root}}, where: start, order: byName}
	}
	nothing := listing{scope: rule.Scope{IDs: []access.ResourceID{}}, order: byName}
	path, err := names.ParsePath(text[:split])
	if err != nil {
		return nothing
	}
	dir := walk(view, path).Verdict
	if dir == nil || under != 0 && !dir.Within(under) {
		return nothing
	}
	only := listable
	if errors.Is(dir.Check(access.Open), fault.ErrNotFound) && under == 0 {
		only = sharedByName
	}
	children := childrenOf(dir.Node.ID, only)
	children.where = append(children.where, start...)
	return children
}
