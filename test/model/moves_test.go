package model_test

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// Each move draws a change, says from the naive world how it must be answered, and makes it there too.

const (
	notFound  = "NOT_FOUND"
	forbidden = "FORBIDDEN"
	invalid   = "INVALID_INPUT"
	nameTaken = "NAME_TAKEN"
)

func when(condition bool, code string) string {
	if condition {
		return code
	}
	return ""
}

func (w *world) absent(actor string, n *node) string {
	return when(w.visibleLevel(actor, n) == hidden, notFound)
}

func (w *world) needs(actor string, least level, n *node) string {
	return cmp.Or(w.absent(actor, n), when(w.level(actor, n) < least, forbidden))
}

func (w *world) taken(dir, by *node) string {
	return when(len(w.where(func(n *node) bool {
		return n != by && n.parent == dir && n.name == by.name && !n.trashed
	})) > 0, nameTaken)
}

// readable puts paths in the place of ids, for the log of a failure.
func (w *world) readable(text string) string {
	for _, n := range w.nodes {
		text = strings.ReplaceAll(text, n.id, n.path())
	}
	return text
}

func (h *history) newName() string {
	h.named++
	return fmt.Sprint(pick(h, []string{"a", "B", "é", "z"}), "-item", h.named)
}

// place adds a node. by is the directory whose right the actor uses, which for a copy is its destination.
func (h *history) place(dir, by *node, name string, isDir bool, actor string) *node {
	n := h.add(dir, name, isDir, actor)
	if dir.setting("creatorOwns") {
		n.entries[actor] = entry{level: owner, grantedBy: actor, origin: h.originAt(actor, by, write)}
	}
	return n
}

func (h *history) create() {
	dir := h.target(isDir)
	actor, name, makeDir := h.actorWith(write, dir), h.newName(), !h.oneIn(3)
	field, arguments := "createDirectory", []any{"path", dir.path() + name}
	if !makeDir {
		field, arguments = "writeFile", append(arguments, "text", strings.Repeat("x", 1+h.named%3))
	}
	if !dir.inTrash() && h.do(actor, cmp.Or(h.needs(actor, write, dir), when(dir.parent == nil, forbidden)), field,
		arguments...) {
		h.place(dir, dir, name, makeDir, actor)
		h.learnIDs()
	}
}

func (h *history) grantee() string { return pick(h, append(h.entities(), anonymous, authenticated)) }

func (h *history) keptInPerson(entity string, n *node) bool {
	return h.groups[entity] == nil && slices.Contains(n.keepers(), entity)
}

func (h *history) set() {
	n := h.target(anyNode)
	h.setAs(h.actorWith(admin, n), n, h.grantee())
}

// delegate has a user share while their own right to is running out, which chance alone seldom brings about.
func (h *history) delegate() {
	n, user := h.target(anyNode), pick(h, h.users)
	if n.inTrash() || h.keptInPerson(user, n) {
		return
	}
	e := entry{level: admin, expires: h.hour + pick(h, []int{1, 2}), grantedBy: siteAdmin}
	e.origin = h.originOf(siteAdmin, n, user, e)
	h.share(siteAdmin, "", func() { n.entries[user] = e },
		"setPermission", "path", n.id, "entity", user, "permission", admin, "filesOnly", false, "expiresAt",
		h.instant(e.expires))
	h.setAs(user, n, h.grantee())
}

func (h *history) setAs(actor string, n *node, entity string) {
	old, live := h.entry(n, entity)
	if !live {
		old = entry{}
	}
	e := entry{
		level: pick(h, []level{hidden, hidden, read, comment, write, admin, admin}), filesOnly: old.filesOnly,
		expires: old.expires, grantedBy: actor,
	}
	if e.level == hidden {
		e.filesOnly, e.expires = false, 0
	}
	recursive := h.oneIn(5)
	arguments := []any{"path", n.id, "entity", entity, "permission", e.level, "recursive", recursive}
	if h.oneIn(3) {
		e.filesOnly = !h.oneIn(3)
		arguments = append(arguments, "filesOnly", e.filesOnly)
	}
	if h.oneIn(4) {
		e.expires = h.hour + pick(h, []int{1, 2, horizon})
		arguments = append(arguments, "expiresAt", h.instant(e.expires))
	} else if h.oneIn(4) {
		e.expires = 0
		arguments = append(arguments, "expiresAt", nil)
	}
	if e.level > hidden {
		e.expires = h.adminUntil(actor, n, e.expires)
	}
	e.origin = h.originOf(actor, n, entity, e)
	tooPublic := (entity == anonymous || entity == authenticated) && e.level > write
	refusal := cmp.Or(h.needs(actor, admin, n),
		when(tooPublic || old.builtIn || old.level == owner || h.keptInPerson(entity, n), invalid))
	h.share(actor, refusal, func() {
		h.sweep(actor, entity, n, recursive)
		n.entries[entity] = e
	}, "setPermission", arguments...)
}

func (h *history) unset() { h.unsetAt(h.target(anyNode), h.grantee()) }

// passOn makes a line of admins and then removes one of them, which chance alone seldom brings about.
func (h *history) passOn() {
	top := h.target(isDir)
	if top.inTrash() {
		return
	}
	line := []string{siteAdmin}
	for range 4 {
		from, to, n := line[len(line)-1], pick(h, h.entities()), top
		if len(line) > 2 {
			n = pick(h, h.where(func(n *node) bool { return n.within(top) && !n.inTrash() }))
		}
		old, _ := h.entry(n, to)
		if h.level(from, n) < admin || h.keptInPerson(to, n) || old.builtIn || old.level == owner {
			continue
		}
		e := entry{level: admin, expires: h.adminUntil(from, n, 0), grantedBy: from}
		e.origin = h.originOf(from, n, to, e)
		h.share(from, "", func() { n.entries[to] = e },
			"setPermission", "path", n.id, "entity", to, "permission", admin, "filesOnly", false, "expiresAt", nil)
		line = append(line, pick(h, slices.DeleteFunc(h.callers(), func(user string) bool {
			return user != to && !h.in(user, to)
		})))
	}
	if len(line) > 1 {
		h.unsetAt(top, line[1])
	}
}

func (h *history) unsetAt(n *node, entity string) {
	actor, recursive, granted := h.actorWith(admin, n), !h.oneIn(3), h.oneIn(2)
	refusal := cmp.Or(h.needs(actor, admin, n),
		when(n.entries[entity].builtIn || n.entries[entity].level == owner, invalid))
	administered := h.where(func(d *node) bool { return d.within(n) && h.level(actor, d) >= admin })
	outcome := h.share(actor, refusal, func() {
		keeps := map[*node]bool{}
		for _, d := range administered {
			keeps[d] = actor == siteAdmin || h.keeps(actor, d)
		}
		h.sweep(actor, entity, n, recursive)
		delete(n.entries, entity)
		if granted {
			h.cascade(actor, entity, administered, keeps, keeps[n])
		}
		if _, builtIn := h.nodes[0].entries[anonymous]; !builtIn {
			h.nodes[0].entries[anonymous] = entry{}
		}
	}, "removePermission", "path", n.id, "entity", entity, "recursive", recursive, "revokeGranted", granted)
	if refusal != "" || h.groups[entity] != nil {
		return
	}
	remaining := rows(h.t, outcome.Get("remaining"), "path")
	for _, d := range administered {
		above := slices.ContainsFunc(remaining, func(path string) bool { return strings.HasPrefix(d.path(), path) })
		// An entry on a directory that the caller does not administer may go unnamed.
		whole := !slices.ContainsFunc(d.upward(), func(a *node) bool {
			return a.within(n) && !slices.Contains(administered, a)
		})
		require.False(h.t, h.level(entity, d) > hidden && whole && !above, "%s still reaches %s, and remaining is %v",
			entity, d.path(), remaining)
	}
}

// sweep deletes what recursive deletes.
func (h *history) sweep(actor, entity string, top *node, recursive bool) {
	keeps := actor == siteAdmin || h.keeps(actor, top)
	for _, n := range h.where(func(n *node) bool {
		return recursive && n != top && n.within(top) && h.level(actor, n) >= admin
	}) {
		if e, live := h.entry(n, entity); live && e.level > hidden && !e.builtIn && (e.level < owner || keeps) {
			delete(n.entries, entity)
		}
	}
}

func (h *history) restrict() {
	n, user, ceiling := h.target(anyNode), pick(h, h.users), pick(h, []level{hidden, read, comment, write})
	actor := h.actorWith(admin, n)
	if _, set := n.restrictions[user]; set && h.oneIn(2) {
		h.share(actor, h.needs(actor, admin, n), func() {
			delete(n.restrictions, user)
		}, "removeRestriction", "path", n.id, "user", user)
		return
	}
	h.share(actor, cmp.Or(h.needs(actor, admin, n), when(h.keptInPerson(user, n), invalid)), func() {
		n.restrictions[user] = ceiling
	},
		"setRestriction", "path", n.id, "user", user, "atMost", ceiling, "reason", "policy")
}

func (h *history) inherit() {
	n := h.target(anyNode)
	actor := h.actorWith(admin, n)
	h.share(actor, h.needs(actor, admin, n), func() {
		n.inheritanceOff = !n.inheritanceOff
	}, "setInheritance", "path", n.id, "inherit", n.inheritanceOff)
}

func (h *history) setting() {
	n, name := h.target(isDir), pick(h, []string{"creatorOwns", "writersCanOrganize"})
	actor, on := h.actorWith(admin, n), !n.setting(name)
	refusal := cmp.Or(h.needs(actor, admin, n),
		when(name == "creatorOwns" && actor != siteAdmin && !h.keeps(actor, n), forbidden))
	if h.do(actor, refusal, "updateDirectorySettings", "path", n.id, "settings",
		raw(fmt.Sprintf("{%s: %t}", name, on))) {
		n.settings[name] = on
	}
}

func (h *history) transfer() {
	n, to := h.target(anyNode), pick(h, h.entities())
	actor, former := h.actorWith(owner, n), n.owner()
	h.share(actor, cmp.Or(h.needs(actor, owner, n), when(n.fixed(), forbidden)), func() {
		if to == former {
			return
		}
		owns, stays := h.originAt(actor, n, admin), h.originOf(actor, n, former, entry{level: admin})
		maps.DeleteFunc(n.entries, func(_ string, e entry) bool { return e.level == owner })
		n.entries[to] = entry{level: owner, grantedBy: actor, origin: owns}
		if h.groups[former] == nil && !h.keeps(former, n) {
			n.entries[former] = entry{level: admin, grantedBy: actor, origin: stays}
		}
	}, "transferOwnership", "path", n.id, "to", to)
}

func (h *history) move() {
	n, into := h.target(anyNode), h.target(isDir)
	actor := h.actor(func(user string) bool { return h.mayOrganize(user, n) && h.level(user, into) >= write })
	refusal := cmp.Or(h.absent(actor, n), h.absent(actor, into), h.needs(actor, write, into),
		when(!h.mayOrganize(actor, n) || n.dir && h.level(actor, n) < admin || into.parent == nil, forbidden),
		when(into.within(n), invalid))
	addsKeeper := false
	if refusal == "" {
		moved := *n
		moved.parent = into
		addsKeeper = slices.ContainsFunc(moved.keepers(), func(keeper string) bool {
			return !slices.Contains(n.keepers(), keeper)
		})
		refusal = cmp.Or(when((addsKeeper || moved.owner() != n.owner()) && h.level(actor, n) < owner, forbidden),
			h.taken(into, n))
	}
	h.share(actor, refusal, func() {
		added := h.originAt(actor, into, write).chain
		for _, d := range h.where(func(d *node) bool { return addsKeeper && d.within(n) }) {
			for holder, e := range d.entries {
				e.chain = slices.Concat(e.chain, added)
				d.entries[holder] = e
			}
		}
		n.parent = into
	}, "moveResource", "path", n.id, "into", into.id)
}

func (h *history) copy() {
	n, into, name := h.target(anyNode), h.target(isDir), h.newName()
	actor := h.actor(func(user string) bool { return h.level(user, n) > hidden && h.level(user, into) >= write })
	refusal := cmp.Or(h.absent(actor, n), h.needs(actor, write, into), when(into.parent == nil, forbidden),
		when(into.within(n), invalid))
	if len(h.nodes) > 50 || !h.do(actor, refusal, "copyResource", "path", n.id, "into", into.id, "name", name) {
		return
	}
	var duplicate func(from, dir *node, name string)
	duplicate = func(from, dir *node, name string) {
		made := h.place(dir, into, name, from.dir, actor)
		for _, child := range h.where(func(c *node) bool {
			return c.parent == from && h.visibleLevel(actor, c) > hidden
		}) {
			duplicate(child, made, child.name)
		}
	}
	duplicate(n, into, name)
	h.learnIDs()
}

func (h *history) trash() {
	n := h.target(anyNode)
	actor := h.actorWith(write, n)
	if h.do(actor, cmp.Or(h.absent(actor, n), when(!h.mayOrganize(actor, n), forbidden)), "deleteResource", "path",
		n.id) {
		unseen := h.where(func(d *node) bool {
			ownAdmins := slices.ContainsFunc(slices.Collect(maps.Values(d.entries)), func(e entry) bool {
				return e.level >= admin
			})
			return d.within(n) && !d.inTrash() && h.level(actor, d) == hidden &&
				(h.level(actor, d.parent) > hidden || ownAdmins)
		})
		for _, d := range unseen {
			d.trashed, d.takenBy = true, n
		}
		n.trashed = true
	}
}

func (h *history) untrash() {
	trashed := h.where(func(n *node) bool { return n.trashed })
	if len(trashed) == 0 {
		return
	}
	n := pick(h, trashed)
	actor := h.actorWith(write, n)
	unseen := when(h.level(actor, n) == hidden, notFound)
	if h.oneIn(3) {
		if h.do(actor, cmp.Or(unseen, when(h.level(actor, n) < owner, forbidden)), "purgeResource", "id", n.id) {
			h.nodes = h.where(func(d *node) bool { return !d.within(n) })
		}
		return
	}
	back := cmp.Or(n.takenBy, n)
	if back != n && h.taken(back.parent, back) != "" {
		return // The directory would get a numbered name.
	}
	refusal := cmp.Or(unseen, when(!h.mayOrganize(actor, n), forbidden), when(back.parent.inTrash(), "CONFLICT"),
		h.taken(back.parent, back))
	if h.do(actor, refusal, "restoreResource", "id", n.id) {
		for _, d := range h.where(func(d *node) bool { return d == back || d.takenBy == back }) {
			d.trashed, d.takenBy = false, nil
		}
	}
}

func (w *world) manages(user, handle string) bool {
	role, _ := w.role(user, handle)
	return user == siteAdmin || role == admin
}

func (h *history) join() {
	handle, member := pick(h, []string{"red", "red", "green", "blue"}), pick(h, h.entities())
	g, role := h.groups[handle], pick(h, []level{hidden, read, comment, write, admin, admin})
	actor := h.actor(func(user string) bool { return h.manages(user, handle) })
	refusal := cmp.Or(when(!h.manages(actor, handle), forbidden),
		when(member == g.owner || member == handle || h.in(handle, member), invalid))
	old, already := g.members[member]
	chain := append(h.waysInto(actor, handle, admin), actor)
	if already && role <= old.role {
		chain = old.chain
	}
	before := h.outlook()
	h.share(actor, refusal, func() {
		g.members[member] = membership{role, chain}
	}, "addGroupMember", "group", handle, "member", member, "role", role)
	if !already {
		h.requireAtMost(before, h.outlook())
	}
}

func (h *history) oust() {
	handle := pick(h, []string{"red", "red", "green", "blue"})
	g := h.groups[handle]
	if len(g.members) == 0 {
		return
	}
	member, keep := pick(h, sortedKeys(g.members)), h.oneIn(2)
	actor := h.actor(func(user string) bool { return h.manages(user, handle) })
	removesSelf := actor == member || h.in(actor, member) && actor != g.owner
	refusal := when(!h.manages(actor, handle) && !h.standsFor(actor, member) || keep && removesSelf, forbidden)
	arguments := []any{"group", handle, "member", member, "revokePermissions", !keep}
	if !keep {
		h.share(actor, refusal, func() { h.removeAndRevoke(handle, member) }, "removeGroupMember", arguments...)
		return
	}
	// Where the member's own entry expires before the group's, the rules ask only that they end up with no more.
	sources := h.where(func(n *node) bool { _, ok := h.entry(n, handle); return ok && n.home() == handle })
	if slices.ContainsFunc(sources, func(n *node) bool { return n.inTrash() && n.entries[member].expires > h.hour }) {
		return
	}
	h.neverHigher(func() {
		h.share(actor, refusal, func() {
			made := origin{actor, append(h.waysInto(actor, handle, admin), actor)}
			for _, n := range sources {
				e := n.entries[handle]
				if e.builtIn || e.level == owner {
					e.level = g.members[member].role
				}
				if own, has := h.entry(n, member); !has {
					n.entries[member] = entry{
						level: e.level, filesOnly: e.filesOnly, expires: e.expires, grantedBy: actor, origin: made,
					}
				} else if own.expires != 0 {
					h.adopt(n, member)
				}
			}
			delete(g.members, member)
		}, "removeGroupMember", arguments...)
	})
}

func (w *world) removeAndRevoke(handle, member string) {
	was := map[string][]string{}
	for _, user := range w.users {
		was[user] = w.identities(user)
	}
	delete(w.groups[handle].members, member)
	keepers := map[*node][]string{}
	for _, n := range w.nodes {
		keepers[n] = n.keepers()
	}
	for _, n := range w.nodes {
		maps.DeleteFunc(n.entries, func(holder string, e entry) bool {
			leftAKeeper := slices.ContainsFunc(keepers[n], func(k string) bool {
				return w.groups[k] != nil && slices.Contains(was[holder], k) && !w.in(holder, k)
			})
			return e.level > hidden &&
				(holder == member && slices.Contains(keepers[n], handle) || e.grantedBy == holder && leftAKeeper)
		})
	}
}

func (h *history) leaveShare() {
	n, user := h.target(func(n *node) bool { return n.parent != nil }), pick(h, h.users)
	h.setAs(siteAdmin, n.parent, user)
	h.setAs(siteAdmin, n, user)
	if !h.sharedWith(user, user, n) || n.entries[user].level == owner {
		return
	}
	h.neverHigher(func() {
		h.share(user, "", func() { h.adopt(n, user) }, "leaveShare", "path", n.id)
	})
	require.Equal(h.t, hidden, n.entries[user].level)
}

// adopt copies an entry from the server, where the rules leave it a choice.
func (h *history) adopt(n *node, entity string) {
	delete(n.entries, entity)
	h.servers[0].As(siteAdmin).Must("{" + call("resource", "path", n.id) +
		"{ permissions { nodes { entity { handle } permission inherited filesOnly expiresAt grantedBy { handle } " +
		"maker { handle } chain { handle } } } } }",
	).Get("resource.permissions.nodes").ForEach(func(_, p gjson.Result) bool {
		if p.Get("entity.handle").String() == entity && !p.Get("inherited").Bool() {
			e := entry{
				level: parseLevel(p.Get("permission").String()), filesOnly: p.Get("filesOnly").Bool(),
				grantedBy: p.Get("grantedBy.handle").String(),
			}
			e.origin = origin{p.Get("maker.handle").String(), servertest.Strings(p.Get("chain.#.handle"))}
			if at := p.Get("expiresAt"); at.Type != gjson.Null {
				e.expires = int(at.Time().Sub(h.start)/time.Hour) + 1
			}
			n.entries[entity] = e
		}
		return true
	})
}
