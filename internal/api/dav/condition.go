package dav

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/ops/mount"
	"github.com/sharetree/sharetree/internal/store"
)

// ifHeader holds if any of its lists does.
type ifHeader []ifList

// ifList holds if all of its conditions do, on its resource or else on the request's.
type ifList struct {
	resource   string
	conditions []condition
}

// condition has a lock's token or an entity tag.
type condition struct {
	not         bool
	token, etag string
}

const maxIfLists = 100

var errBadIf = fault.Invalid("the If header is malformed, or has more than %d lists", maxIfLists)

func parseIf(text string) (header ifHeader, _ error) {
	var (
		resource string
		open     *ifList
		not      bool
	)
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		value, found := "", true
		switch {
		case open == nil && text[0] == '<':
			resource, text, found = strings.Cut(text[1:], ">")
			found = found && strings.HasPrefix(strings.TrimSpace(text), "(")
		case open == nil && text[0] == '(' && len(header) < maxIfLists:
			open, text = &ifList{resource: resource}, text[1:]
		case open == nil:
			found = false
		case text[0] == ')' && len(open.conditions) > 0 && !not:
			header = append(header, *open)
			open = nil
			text = text[1:]
		case text[0] == '<':
			value, text, found = strings.Cut(text[1:], ">")
			open.conditions = append(open.conditions, condition{not: not, token: value})
			not = false
		case text[0] == '[':
			value, text, found = strings.Cut(text[1:], "]")
			open.conditions = append(open.conditions, condition{not: not, etag: value})
			not = false
		case len(text) > 3 && strings.EqualFold(text[:3], "not") && !not:
			not, text = true, text[3:]
		default:
			found = false
		}
		if !found {
			return nil, errBadIf
		}
	}
	if open != nil {
		return nil, errBadIf
	}
	return header, nil
}

// submits reports whether the header names a lock's token.
func (h ifHeader) submits(token string) bool {
	return slices.ContainsFunc(h, func(list ifList) bool {
		return slices.Contains(list.conditions, condition{token: token})
	})
}

var errIfFailed = fault.New(fault.PreconditionFailed, "the If header does not hold")

func (h ifHeader) check(ctx context.Context, at place) error {
	for _, list := range h {
		if holds, err := list.holds(ctx, at); err != nil || holds {
			return err
		}
	}
	if len(h) > 0 {
		return errIfFailed
	}
	return nil
}

func (l ifList) holds(ctx context.Context, at place) (bool, error) {
	if l.resource != "" {
		var err error
		if at, err = locateURL(ctx, l.resource); err != nil {
			return false, err
		}
	}
	item, err := at.find(ctx)
	if err != nil {
		return false, err
	}
	etag := ""
	if item != nil && !item.Node.Dir && !item.Locked {
		etag = item.ETag()
	}
	var about *access.Verdict
	if item != nil {
		about = item.Verdict
	} else if dir, err := at.parent(ctx); err == nil {
		about = dir.Verdict
	}
	locks, err := mount.LocksOn(ctx, about, false)
	for _, c := range l.conditions {
		held := slices.ContainsFunc(locks, func(l mount.Lock) bool { return l.Token == c.token })
		if matches := held || c.etag != "" && c.etag == etag; matches == c.not {
			return false, err
		}
	}
	return true, err
}

// locateURL is locate for an address in a header. Its host is not compared, since a proxy may have changed ours.
func locateURL(ctx context.Context, address string) (place, error) {
	_, view, err := store.Read(ctx)
	if err != nil {
		return place{}, err
	}
	parsed, err := url.Parse(address)
	if err != nil || address == "" {
		return place{}, fault.Invalid("an address in the Destination or If header is missing or malformed")
	}
	return locate(view, parsed.EscapedPath())
}
