package model_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
	"pgregory.net/rapid"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// horizon is how many hours ahead an entry may expire.
const horizon = 3

// history plays the same random changes on two servers that share a store, and on the naive world.
type history struct {
	*world
	t *rapid.T
	// Every change goes to the first server and is checked on the second; then they may swap.
	servers [2]*servertest.Server
	start   time.Time
	named   int
}

func TestRandomHistories(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		h := newHistory(t)
		moves := map[string]func(*rapid.T){"": func(*rapid.T) { h.checkLevels() }}
		for name, move := range map[string]struct {
			weight int
			play   func()
		}{
			"create": {3, h.create}, "set": {6, h.set}, "unset": {2, h.unset}, "restrict": {1, h.restrict},
			"inherit":  {1, h.inherit},
			"transfer": {2, h.transfer}, "move": {3, h.move}, "copy": {1, h.copy}, "trash": {1, h.trash},
			"untrash": {1, h.untrash},
			"join":    {3, h.join}, "oust": {2, h.oust}, "leaveShare": {2, h.leaveShare}, "setting": {1, h.setting},
			"wait":     {2, h.wait},
			"delegate": {1, h.delegate}, "passOn": {2, h.passOn}, "audit": {1, func() {
				h.audit(pick(h, h.callers()))
			}},
		} {
			for i := range move.weight {
				moves[fmt.Sprint(i, name)] = func(*rapid.T) { move.play() }
			}
		}
		t.Repeat(moves)
		for _, user := range h.callers() {
			h.audit(user)
		}
		h.checkChains()
		h.checkPaging(pick(h, h.users))
	})
}

func newHistory(t *rapid.T) *history {
	first := servertest.Start(t)
	h := &history{t: t, servers: [2]*servertest.Server{first, first.Sibling()}, start: first.Now()}
	h.world = &world{users: []string{"ann", "bob", "cat", "dan"}, groups: map[string]*group{}}
	first.Users(h.users...)
	for i, handle := range []string{"red", "green", "blue"} {
		change(first.As(h.users[i/2]), "createGroup", "handle", handle)
		h.groups[handle] = &group{owner: h.users[i/2], members: map[string]membership{}}
	}
	top := h.add(nil, "storage", true, "system")
	top.entries[anonymous] = entry{}
	for _, handle := range append(h.entities(), siteAdmin) {
		h.add(top, handle, true, "system").entries[handle] = entry{level: admin, builtIn: true}
	}
	h.learnIDs()
	for range 4 {
		h.join()
	}
	for range 10 {
		h.create()
	}
	return h
}

func (h *history) learnIDs() {
	for _, n := range h.where(func(n *node) bool { return n.id == "" }) {
		n.id = idOf(h.servers[0].As(siteAdmin), n.path())
	}
}

func (w *world) entities() []string { return slices.Concat(w.users, sortedKeys(w.groups)) }
func (w *world) callers() []string  { return append(slices.Clone(w.users), anonymous, siteAdmin) }
func (w *world) subjects() []string { return append(w.callers(), authenticated) }

// pick chooses evenly, where rapid's own generators would favour the first few.
func pick[T any](h *history, from []T) T {
	number := 0
	for range 10 {
		number *= 2
		if rapid.Bool().Draw(h.t, "bit") {
			number++
		}
	}
	return from[number%len(from)]
}

func (h *history) oneIn(n int) bool { return pick(h, append(make([]bool, n-1), true)) }

// target crowds the changes into two homes, so that they meet.
func (h *history) target(fits func(*node) bool) *node {
	anywhere := h.oneIn(12)
	return pick(h, h.where(func(n *node) bool {
		return fits(n) && (anywhere || !n.inTrash() && (n.home() == "ann" || n.home() == "red"))
	}))
}

func anyNode(*node) bool { return true }
func isDir(n *node) bool { return n.dir }

// actor is usually someone who may make the change.
func (h *history) actor(may func(user string) bool) string {
	able := slices.DeleteFunc(slices.Clone(h.users), func(user string) bool { return !may(user) })
	switch {
	case h.oneIn(8):
		return pick(h, h.users)
	case len(able) == 0 || h.oneIn(12):
		return siteAdmin
	}
	return pick(h, able)
}

func (h *history) actorWith(least level, n *node) string {
	return h.actor(func(user string) bool { return h.level(user, n) >= least })
}

func (h *history) instant(hour int) string {
	return h.start.Add(time.Duration(hour)*time.Hour - 30*time.Minute).Format(time.RFC3339)
}

func (h *history) wait() {
	h.hour++
	h.servers[0].Advance(time.Hour)
}

// do makes a change that must be refused with the given code or, if that is empty, succeed.
func (h *history) do(actor, refusal, field string, arguments ...any) bool {
	h.t.Logf("%s: %s => %s", actor, h.readable(call(field, arguments...)), refusal)
	response := h.servers[0].As(actor).Do(mutation(call(field, arguments...), "__typename"))
	require.Equal(h.t, refusal, response.Code(), response.Body)
	return refusal == ""
}

const outcomeRows = `removed(first: 1000) {` + entryRows + `} remaining(first: 1000) {` + entryRows +
	`} granted(first: 1000) {` + entryRows + `}
	changes(first: 1000) { totalCount nodes { entity { handle } path filesOnly before after } }`

// share is do for a change of access, which apply makes in the world.
// The dry run, the real call and the world must agree.
func (h *history) share(actor, refusal string, apply func(), field string, arguments ...any) gjson.Result {
	h.t.Logf("%s: %s => %s", actor, h.readable(call(field, arguments...)), refusal)
	client := h.servers[0].As(actor)
	preview := client.Do(mutation(call(field, append(slices.Clone(arguments), "dryRun", true)...), outcomeRows))
	if h.oneIn(4) {
		h.checkLevelsOn(h.servers[0])
	}
	response := client.Do(mutation(call(field, arguments...), outcomeRows))
	require.Equal(h.t, refusal, response.Code(), response.Body)
	require.Equal(h.t, response.Body, preview.Body, "the dry run")
	outcome := response.JSON("data.result")
	if refusal != "" {
		return outcome
	}
	before := h.survey()
	apply()
	require.Equal(h.t, h.removedSince(before, actor), entriesIn(h.t, outcome.Get("removed")), "removed")
	require.Equal(h.t, h.changesSince(before, actor),
		sorted(rows(h.t, outcome.Get("changes"), "entity.handle", "path", "filesOnly", "before", "after")), "changes")
	return outcome
}

// standing is a subject's level on a resource, and on a file in it that has no rules of its own.
type standing struct{ own, files level }

type surveyed struct {
	parent  *node
	plain   bool
	levels  map[string]standing
	entries map[string]entry
}

func (w *world) survey() map[*node]surveyed {
	all := map[*node]surveyed{}
	for _, n := range w.nodes {
		file := n
		if n.dir && n.parent != nil {
			file = &node{parent: n}
		} else if n.dir {
			file = &node{parent: &node{parent: n, dir: true}}
		}
		s := surveyed{
			n.parent, len(n.entries)+len(n.restrictions) == 0 && !n.inheritanceOff, map[string]standing{},
			maps.Clone(n.entries),
		}
		maps.DeleteFunc(s.entries, func(entity string, _ entry) bool { _, ok := w.entry(n, entity); return !ok })
		for _, subject := range w.subjects() {
			s.levels[subject] = standing{w.level(subject, n), w.level(subject, file)}
		}
		all[n] = s
	}
	return all
}

func (w *world) removedSince(before map[*node]surveyed, actor string) []string {
	var removed []string
	for n, was := range before {
		for entity, e := range was.entries {
			if _, still := n.entries[entity]; !still && was.levels[actor].own >= admin {
				removed = append(removed, fmt.Sprint(n.path(), " ", entity, " ", e.level))
			}
		}
	}
	return sorted(removed)
}

// changesSince compares everyone's level on everything, and then leaves out the rows that others stand for.
func (w *world) changesSince(before map[*node]surveyed, actor string) []string {
	type shift [2]level
	after := w.survey()
	own := func(who string, n *node) shift { return shift{before[n].levels[who].own, after[n].levels[who].own} }
	files := func(who string, n *node) shift { return shift{before[n].levels[who].files, after[n].levels[who].files} }
	nameable := func(n *node) bool { return before[n].levels[actor].own >= admin && !n.inTrash() }
	var changes []string
	for _, n := range w.where(nameable) {
		underNamed := n.parent == before[n].parent && nameable(n.parent)
		for _, who := range w.subjects() {
			add := func(of func(string, *node) shift, filesOnly, follows bool) {
				s := of(who, n)
				if asEveryone := who != anonymous && who != authenticated && s == of(authenticated, n); s[0] != s[1] &&
					!follows && !asEveryone {
					changes = append(changes, fmt.Sprint(who, " ", n.path(), " ", filesOnly, " ", s[0], " ", s[1]))
				}
			}
			if !n.dir {
				// A file with no rules of its own is never named apart, or ADMIN with filesOnly would be a way to list.
				plain := n.parent == before[n].parent && before[n].plain && after[n].plain
				add(own, false, (underNamed || plain) && own(who, n) == files(who, n.parent))
				continue
			}
			follows := underNamed && own(who, n) == own(who, n.parent)
			add(own, false, follows)
			add(files, true, files(who, n) == own(who, n) || follows && files(who, n) == files(who, n.parent))
		}
	}
	return sorted(changes)
}

// neverHigher runs a change and fails if it raises anyone's level, now or as entries expire.
func (h *history) neverHigher(play func()) {
	before := h.outlook()
	play()
	h.requireAtMost(h.outlook(), before)
}

func (h *history) outlook() (surveys []map[*node]surveyed) {
	for later := *h.world; later.hour <= h.hour+horizon; later.hour++ {
		surveys = append(surveys, later.survey())
	}
	return surveys
}

func (h *history) requireAtMost(low, high []map[*node]surveyed) {
	for hour := range low {
		for n, s := range low[hour] {
			for who, l := range s.levels {
				if limit := high[hour][n].levels[who]; l.own > limit.own || l.files > limit.files {
					h.t.Fatalf("in %d hours %s has %v on %s, against %v", hour, who, l, n.path(), limit)
				}
			}
		}
	}
}
