package features_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/store"
)

const (
	exceeded = "LIMIT_EXCEEDED"
	mkdir    = `createDirectory(path: %q) { id }`
	setEntry = `setPermission(path: %q, entity: %q, permission: %s) { __typename }`
)

func limitedTo(limits store.Limits) func(*server.Config) {
	return func(config *server.Config) { config.Limits = limits }
}

// fill makes directories until one is refused, and returns how many fitted.
func (c caller) fill(dir string) int {
	c.t.Helper()
	for made := range 100 {
		response := c.Do("mutation { " + fmt.Sprintf(mkdir, fmt.Sprint(dir, "d", made)) + " }")
		if response.Code() != "" {
			refused(c.t, exceeded, response)
			return made
		}
	}
	require.Fail(c.t, "nothing was refused")
	return 0
}

func TestAFullHomeGrowsByNoPath(t *testing.T) {
	w := start(t, limitedTo(store.Limits{HomeItems: 12}))
	const owned, elsewhere = home + "owned/", "/storage/team/big/"
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.Create(owned, elsewhere)
	w.alice.grant(elsewhere, "carol", "HIDDEN")
	w.alice.change(`updateDirectorySettings(path: %q, settings: {creatorOwns: true}) { id }`, owned)
	w.alice.grant(home, "bob", "WRITE")
	invitation := w.alice.change(`invite(path: %q, email: "carol@example.com", permission: READ) { token }`, docs)
	require.Equal(t, 6, w.bob.fill(docs), "the home, its entry, two directories, bob's entry and the invitation count")

	for _, change := range []string{
		fmt.Sprintf(mkdir, home+"more"),
		fmt.Sprintf(setEntry, plan, "carol", "READ"),
		fmt.Sprintf(`setPermission(path: %q, entity: "carol", permission: READ, dryRun: true) { __typename }`, docs),
		fmt.Sprintf(`createShareLink(path: %q) { id }`, docs),
		fmt.Sprintf(`invite(path: %q, email: "dora@example.com", permission: READ) { token }`, docs),
		fmt.Sprintf(`copyResource(path: %q, into: %q, keepNarrowing: true) { id }`, elsewhere, home),
		fmt.Sprintf(`moveResource(path: %q, into: %q) { __typename }`, elsewhere, home),
		fmt.Sprintf(`moveResource(path: %q, into: %q, dryRun: true) { __typename }`, elsewhere, home),
		`deleteGroup(group: "team", successor: "alice") { __typename }`,
	} {
		w.alice.cannot(exceeded, "%s", change)
	}
	refused(t, exceeded, w.bob.Put(owned+"mine.txt", "creatorOwns would add an entry"))
	refused(t, exceeded, w.alice.Put(docs+"plan.txt~", "a side file is in the index"))
	response := w.alice.Send("MKCOL", "/dav/My%20files/more", nil)
	require.Equal(t, http.StatusRequestEntityTooLarge, response.Status)
	require.Contains(t, response.Body, "a home can hold at most 12 items")

	w.alice.write(docs+"plain.txt", "a plain file is not in the index")
	w.carol.change(`acceptInvitation(token: %q) { __typename }`, invitation.Get("token").String())
	w.alice.move(docs+"d0", "/storage/team/")
	require.Equal(t, 1, w.alice.fill(home), "what moves out makes room")
	w.alice.purge(docs)
	require.Equal(t, 7, w.alice.fill(home+"d0/"), "and so does a purge")
}

func TestAccessCanBeTakenAwayInAFullHome(t *testing.T) {
	w := start(t, limitedTo(store.Limits{HomeItems: 10, UserItems: 20}))
	w.alice.Create(docs+"a", docs+"b", docs+"c", docs+"e", docs+"f", docs+"g")
	w.alice.grant(home, "bob", "WRITE")
	w.alice.grant(home, "carol", "WRITE")
	w.bob.fill(docs)

	w.alice.grant(plan, "bob", "HIDDEN")
	w.alice.grant(docs+"a", "bob", "READ")
	w.alice.change(`setRestriction(path: %q, user: "bob", reason: "r") { __typename }`, docs+"b")
	w.alice.change(`setInheritance(path: %q, inherit: false, keepEntries: true) { __typename }`, docs+"c")
	w.alice.change(`setVisibility(path: %q, visibility: PRIVATE) { __typename }`, docs+"e")
	w.alice.lock(docs+"f", "open sesame")
	trashed := w.alice.trash(docs + "g")
	w.root.change(`deleteUser(user: "carol", successor: "alice") { __typename }`)
	require.Equal(t, "HIDDEN", w.bob.level(plan))

	// The home is now over its limit, as after an upgrade.
	w.alice.cannot(exceeded, mkdir, home+"more")
	w.alice.change(`renameResource(path: %q, name: "other") { id }`, docs+"d0")
	w.alice.move(docs+"d1", docs+"d2")
	w.alice.grant(home, "bob", "ADMIN")
	w.alice.write(plan, "a new version")
	w.alice.change(`restoreResource(id: %q) { id }`, trashed)
}

func TestAUserCannotEscapeThroughGroups(t *testing.T) {
	w := start(t, limitedTo(store.Limits{UserItems: 12, UserGroups: 2}))
	const newGroup = `createGroup(handle: %q) { id }`
	w.bob.change(newGroup, "one")
	w.bob.change(newGroup, "two")
	w.bob.cannot(exceeded, newGroup, "three")
	link := w.bob.change(`createShareLink(path: "/storage/two/", uploadOnly: true) { token }`).Get("token").String()
	w.bob.change(`transferGroup(group: "one", to: "carol") { __typename }`)
	require.Equal(t, 6, w.bob.fill("/storage/one/"), "two homes, three memberships and the link count")
	w.bob.cannot(exceeded, newGroup, "three")
	w.bob.cannot(exceeded, mkdir, "/storage/bob/more")
	w.bob.cannot(exceeded, `addGroupMember(group: "two", member: "alice") { __typename }`)
	refused(t, exceeded, w.guest.Send(http.MethodPut, "/s/"+link+"/notes~", strings.NewReader("a side file")))
	require.Equal(t, 12, w.carol.fill("/storage/carol/"), "a gift costs its receiver nothing")

	w.carol.change(`deleteGroup(group: "one", purge: true) { __typename }`)
	w.bob.change(newGroup, "three")
	for _, handle := range []string{"a", "b", "c"} {
		w.root.change(newGroup, handle)
	}
}

func TestTakingAccessAwayIsBoundedForEachUserAlone(t *testing.T) {
	w := start(t, limitedTo(store.Limits{UserItems: 3}))
	w.alice.grant(docs, "bob", "ADMIN")
	file := func(i int) string { return fmt.Sprint(docs, i) }
	for i := range 7 {
		w.alice.Create(file(i))
	}
	for i := range 5 {
		w.bob.trash(file(i))
	}
	const restrict = `setRestriction(path: %q, user: "carol", reason: %q) { __typename }`
	w.bob.cannot(exceeded, restrict, docs, strings.Repeat("a long reason counts for more", 10))
	w.bob.change(restrict, docs, "r")
	w.bob.cannot(exceeded, `deleteResource(path: %q) { id }`, file(5))
	w.bob.cannot(exceeded, setEntry, docs, "carol", "HIDDEN")

	w.alice.trash(file(5))
	w.alice.grant(file(6), "bob", "HIDDEN")
}

func TestALargeCopyStopsAtTheLimitAndLeavesNothing(t *testing.T) {
	w := start(t, limitedTo(store.Limits{HomeItems: 500}))
	// 220 directories take two transactions to copy, and are 440 items with their entries.
	var made, hidden []string
	for i := range 220 {
		path := fmt.Sprint(docs, i/100, "/", i)
		made = append(made, fmt.Sprintf("d%d: "+mkdir, i, path))
		hidden = append(hidden, fmt.Sprintf("h%d: "+setEntry, i, path, "bob", "HIDDEN"))
	}
	w.alice.Create(docs+"0/", docs+"1/", docs+"2/")
	w.alice.Must("mutation @atomic {" + strings.Join(made, " ") + "}")
	w.alice.Must("mutation @atomic {" + strings.Join(hidden, " ") + "}")
	w.alice.cannot(exceeded, `copyResource(path: %q, into: %q, name: "copy", keepNarrowing: true) { id }`, docs, home)
	require.Equal(t, 500-446, w.alice.fill(home))
}
