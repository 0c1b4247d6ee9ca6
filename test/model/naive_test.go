package model_test

import (
	"maps"
	"slices"
	"strings"
)

// This file restates docs/permissions.md in the plainest way, and shares no code with the server:
// it walks up from the resource for every question and remembers nothing.

type level int

const (
	hidden level = iota
	read
	comment
	write
	admin
	owner
)

var levelNames = []string{"HIDDEN", "READ", "COMMENT", "WRITE", "ADMIN", "OWNER"}

func (l level) String() string { return levelNames[l] }

func parseLevel(name string) level { return level(slices.Index(levelNames, name)) }

const (
	anonymous     = "anonymous"
	authenticated = "authenticated"
	siteAdmin     = "root"
)

type entry struct {
	level     level
	filesOnly bool
	expires   int // The first hour in which it is not there; 0 for never.
	grantedBy string
	builtIn   bool
	origin
}

type node struct {
	id, name, creator string
	parent            *node
	dir               bool
	trashed           bool
	takenBy           *node // The directory with which it was trashed unseen.
	inheritanceOff    bool
	entries           map[string]entry
	restrictions      map[string]level
	settings          map[string]bool
}

type membership struct {
	role  level
	chain []string
}

type group struct {
	owner   string
	members map[string]membership
}

type world struct {
	nodes  []*node // /storage/ comes first.
	users  []string
	groups map[string]*group
	hour   int
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

func (w *world) add(parent *node, name string, dir bool, creator string) *node {
	n := &node{name: name, parent: parent, dir: dir, creator: creator,
		entries: map[string]entry{}, restrictions: map[string]level{}, settings: map[string]bool{}}
	w.nodes = append(w.nodes, n)
	return n
}

// upward lists the node and then its ancestors.
func (n *node) upward() (chain []*node) {
	for ; n != nil; n = n.parent {
		chain = append(chain, n)
	}
	return chain
}

func (n *node) path() string {
	path := "/" + n.name
	if n.parent != nil {
		path = n.parent.path() + n.name
	}
	if n.dir {
		path += "/"
	}
	return path
}

func (n *node) within(top *node) bool { return slices.Contains(n.upward(), top) }
func (n *node) fixed() bool           { return n.parent == nil || n.parent.parent == nil }
func (n *node) inTrash() bool {
	return slices.ContainsFunc(n.upward(), func(a *node) bool { return a.trashed })
}

// home is the handle of the home that holds the node; "" for /storage/.
func (n *node) home() string { return strings.Split(n.path(), "/")[2] }

func (n *node) setting(name string) bool {
	for _, a := range n.upward() {
		if on, set := a.settings[name]; set {
			return on
		}
	}
	return false
}

// keepers lists the owner first. The home's entity keeps the home itself, which system owns.
func (n *node) keepers() (keepers []string) {
	if n.fixed() {
		keepers = append(keepers, "system")
	}
	for _, a := range n.upward() {
		for entity, e := range a.entries {
			if e.level == owner {
				keepers = append(keepers, entity)
			}
		}
	}
	return append(keepers, n.home())
}

func (n *node) owner() string { return n.keepers()[0] }

func (w *world) standsFor(user, keeper string) bool {
	return user == keeper || w.groups[keeper] != nil && w.groups[keeper].owner == user
}

func (w *world) keeps(user string, n *node) bool {
	return slices.ContainsFunc(n.keepers(), func(keeper string) bool { return w.standsFor(user, keeper) })
}

// role is an entity's role in a group, by the best way in.
func (w *world) role(member, handle string) (best level, in bool) {
	g := w.groups[handle]
	if g == nil {
		return hidden, false
	}
	if g.owner == member {
		return admin, true
	}
	for direct, m := range g.members {
		if _, nested := w.role(member, direct); nested || direct == member {
			best, in = max(best, m.role), true
		}
	}
	return best, in
}

func (w *world) in(member, handle string) bool {
	_, in := w.role(member, handle)
	return in
}

func (w *world) entry(n *node, entity string) (entry, bool) {
	e, ok := n.entries[entity]
	return e, ok && (e.expires == 0 || w.hour < e.expires)
}

func (w *world) identities(user string) []string {
	if user == anonymous {
		return []string{anonymous}
	}
	identities := []string{user, authenticated, anonymous}
	for handle := range w.groups {
		if w.in(user, handle) {
			identities = append(identities, handle)
		}
	}
	return identities
}

// level ignores the trash; visibleLevel does not.
func (w *world) level(user string, n *node) level {
	return w.levelBy(user, n, func(string, entry) bool { return true })
}

func (w *world) visibleLevel(user string, n *node) level {
	if n.inTrash() {
		return hidden
	}
	return w.level(user, n)
}

// walk visits the nearest entry of each of a user's identities, with what it counts as.
func (w *world) walk(user string, n *node, visit func(identity string, e entry, worth level)) {
	met, identities := map[string]bool{}, w.identities(user)
	for _, a := range n.upward() {
		if own, ok := w.entry(a, user); ok && own.level == hidden && user != anonymous && user != authenticated {
			break
		}
		for _, identity := range identities {
			e, ok := w.entry(a, identity)
			if !ok || met[identity] {
				continue
			}
			met[identity] = true
			worth := e.level
			if w.groups[identity] != nil && (e.builtIn || e.level == owner) {
				worth, _ = w.role(user, identity)
			}
			visit(identity, e, worth)
		}
		if a.inheritanceOff {
			break
		}
	}
}

// levelBy lets only some of the entries that the walk keeps count.
func (w *world) levelBy(user string, n *node, counts func(identity string, e entry) bool) level {
	switch {
	case user == siteAdmin || w.standsFor(user, n.owner()):
		return owner
	case w.keeps(user, n):
		return admin
	}
	result := hidden
	w.walk(user, n, func(identity string, e entry, worth level) {
		if counts(identity, e) && (!e.filesOnly || !n.dir) {
			result = max(result, worth)
		}
	})
	for _, a := range n.upward() {
		if ceiling, ok := a.restrictions[user]; ok {
			result = min(result, ceiling)
		}
	}
	if user == anonymous {
		result = min(result, read)
	}
	return result
}

// listed is what a search under a directory may match: a filesOnly entry opens a file by its address alone.
func (w *world) listed(user string, n *node) bool {
	return !n.inTrash() && w.levelBy(user, n, func(_ string, e entry) bool { return !e.filesOnly }) > hidden
}

// searchable is what a search with no directory named may match.
func (w *world) searchable(user string, n *node) bool {
	return !n.inTrash() && w.levelBy(user, n, func(identity string, e entry) bool {
		return !e.filesOnly && identity != anonymous && identity != authenticated
	}) > hidden
}

// mayOrganize is the right to rename, trash and restore, and to move a file.
func (w *world) mayOrganize(user string, n *node) bool {
	l := w.level(user, n)
	return !n.fixed() && (l >= admin || l == write && (n.creator == user || n.setting("writersCanOrganize")))
}

func (w *world) sharedWith(entity, user string, n *node) bool {
	e, ok := w.entry(n, entity)
	return ok && e.level > hidden && n.home() != entity && w.visibleLevel(user, n) > hidden
}

func (w *world) where(keep func(*node) bool) (nodes []*node) {
	for _, n := range w.nodes {
		if keep(n) {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

func (w *world) paths(keep func(*node) bool) []string {
	paths := []string{}
	for _, n := range w.where(keep) {
		paths = append(paths, n.path())
	}
	slices.Sort(paths)
	return paths
}

// discoverable leaves out the files that only their address leads to.
func (w *world) discoverable(user string, n *node) bool {
	return w.listed(user, n) || w.visibleLevel(user, n) > hidden && w.level(user, n.parent) > hidden
}
