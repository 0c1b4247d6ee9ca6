package features_test

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// link has an address, relative to the server, that ends with a slash.
type link struct{ id, token, address string }

func (c caller) link(path, terms string) link {
	c.t.Helper()
	made := c.change(`createShareLink(path: %q %s) { id token url }`, path, terms)
	token := made.Get("token").String()
	require.Contains(c.t, made.Get("url").String(), "/s/"+token)
	return link{made.Get("id").String(), token, "/s/" + token + "/"}
}

func TestLinkGivesItsLevel(t *testing.T) {
	w := start(t)
	l := w.alice.link(docs, "permission: WRITE")
	require.Equal(t, plan, w.guest.read(l.address+"plan.txt"))
	require.Equal(t, "READ", w.guest.holding(l.token).level(plan))
	refused(t, "UNAUTHENTICATED", w.guest.Put(l.address+"plan.txt", "defaced"))
	w.bob.write(l.address+"plan.txt", "by bob")
	require.Equal(t, "by bob", w.alice.read(plan))
	require.Equal(t, "WRITE", w.bob.holding(l.token).level(plan))
	require.Equal(t, "HIDDEN", w.bob.holding(l.token).level(home))
	require.Equal(t, "HIDDEN", w.bob.level(plan))
	require.Equal(t, "HIDDEN", w.bob.holding(l.id).level(plan))

	w.alice.change(`updateShareLink(id: %q, permission: COMMENT) { id }`, l.id)
	refused(t, "FORBIDDEN", w.bob.Put(l.address+"plan.txt", "again"))
	w.bob.holding(l.token).change(addComment, plan, "hello")
	for _, terms := range []string{
		"permission: ADMIN", "permission: HIDDEN", `expiresAt: "2001-01-01T00:00:00Z"`, "uploadOnly: true",
	} {
		w.alice.cannot("INVALID_INPUT", `createShareLink(path: %q, %s) { id }`, plan, terms)
	}
}

func TestLinkStops(t *testing.T) {
	for name, end := range map[string]func(*world, link){
		"on expiry":              func(w *world, _ link) { w.Advance(time.Hour) },
		"when deleted":           func(w *world, l link) { w.alice.change(`deleteShareLink(id: %q) { id }`, l.id) },
		"with its maker's right": func(w *world, _ link) { w.alice.grant(docs, "bob", "WRITE") },
		"with a disabled maker": func(w *world, _ link) {
			w.root.change(`setUserDisabled(user: "bob", disabled: true) { __typename }`)
		},
		"with a deleted maker": func(w *world, _ link) {
			w.root.change(`deleteUser(user: "bob", purge: true) { __typename }`)
		},
		"in the trash":            func(w *world, _ link) { w.alice.trash(docs) },
		"at a new thing in place": func(w *world, _ link) { w.alice.purge(docs); w.alice.Create(docs, plan) },
	} {
		t.Run(name, func(t *testing.T) {
			w := start(t)
			w.alice.grant(docs, "bob", "ADMIN")
			expiry := `expiresAt: "` + w.in(time.Hour) + `"`
			open, drop := w.bob.link(docs, expiry), w.bob.link(docs, "uploadOnly: true, "+expiry)
			require.Equal(t, plan, w.guest.read(open.address+"plan.txt"))
			w.guest.write(drop.address+"before", "x")
			end(w, open)
			if name == "when deleted" {
				end(w, drop)
			}
			missing := w.guest.Get("/s/unknown/plan.txt")
			refused(t, "NOT_FOUND", missing)
			require.Equal(t, missing.Body, w.guest.Get(open.address+"plan.txt").Body)
			require.Equal(t, missing.Body, w.guest.Put(drop.address+"after", "x").Body)
			require.Equal(t, "HIDDEN", w.carol.holding(open.token).level(plan))
			w.guest.holding(open.token).cannotAsk("NOT_FOUND", `shareLinkVisit { name }`)
		})
	}
}

func TestLinkPassword(t *testing.T) {
	w := start(t)
	l, other := w.alice.link(docs, `password: "sesame"`), w.alice.link(docs, `password: "sesame"`)
	visitor := w.guest.holding(l.token)
	refused(t, "PASSWORD_REQUIRED", w.guest.Get(l.address+"plan.txt"))
	require.Equal(t, "HIDDEN", visitor.level(plan))
	require.JSONEq(t, `{"locked":true,"name":null,"resource":null}`,
		visitor.ask(`shareLinkVisit { locked name resource { id } }`).Raw)
	visitor.cannot("PASSWORD_REQUIRED", `unlockShareLink(password: "wrong") { token }`)
	for _, token := range []string{
		visitor.change(`unlockShareLink(password: "sesame") { token }`).Get("token").String(),
		w.guest.with("asset-password", "sesame").Send(http.MethodPost, l.address, nil).JSON("token").String(),
	} {
		require.Equal(t, plan, w.guest.knowing(token).read(l.address+"plan.txt"))
		refused(t, "PASSWORD_REQUIRED", w.guest.knowing(token).Get(other.address))
		visitor = visitor.knowing(token)
	}
	w.alice.change(`updateShareLink(id: %q, permission: COMMENT) { id }`, l.id)
	require.Equal(t, "READ", visitor.level(plan))
	require.Equal(t, "HIDDEN", w.guest.holding(l.token).level(plan), "a password that is left out stays")
	w.alice.change(`updateShareLink(id: %q, password: "changed") { id }`, l.id)
	require.Equal(t, "HIDDEN", visitor.level(plan))
	w.alice.change(`updateShareLink(id: %q, password: null) { id }`, l.id)
	require.Equal(t, plan, w.guest.read(l.address+"plan.txt"))

	w.alice.lock(plan, "inner")
	refused(t, "PASSWORD_REQUIRED", w.guest.Get(l.address+"plan.txt"))
	require.Equal(t, plan, w.guest.knowing(visitor.unlock(plan, "inner")).read(l.address+"plan.txt"))
}

func TestUploadOnlyLinkNeverOverwritesOrReveals(t *testing.T) {
	w := start(t)
	long := strings.Repeat("é", 125) + ".txt"
	w.alice.Create(docs+"sub/", docs+long)
	w.alice.change(`updateDirectorySettings(path: %q, settings: {creatorOwns: true}) { id }`, docs)
	l := w.alice.link(docs, "uploadOnly: true")
	for _, c := range []caller{w.guest, w.bob} {
		for _, name := range []string{"plan.txt", "PLAN.txt", "sub", "fresh", long} {
			response := c.Put(l.address+name, "dropped")
			require.Equal(t, http.StatusCreated, response.Status, response.Body)
			require.JSONEq(t, `{"name":"`+name+`"}`, response.Body)
			refused(t, "NOT_FOUND", c.Get(l.address+name))
			require.Equal(t, "HIDDEN", c.holding(l.token).level(docs+name))
		}
		refused(t, "INVALID_INPUT", c.Put(l.address+"sub/deeper", "dropped"))
		refused(t, "NOT_FOUND", c.Send(http.MethodDelete, l.address+"plan.txt", nil))
		require.JSONEq(t, `{"name":"docs","uploadOnly":true}`, c.read(l.address+"?archive=zip"))
	}
	require.Equal(t, []string{plan}, w.alice.history(plan))
	require.Len(t, w.alice.zipped(docs), 12)
}

func TestLinkFollowsItsResource(t *testing.T) {
	w := start(t)
	w.alice.Create(docs+"sibling.txt", home+"elsewhere/")
	dir, file := w.alice.link(docs, ""), w.alice.link(plan, "")
	for _, name := range []string{"sibling.txt", "../sibling.txt", "%2e%2e/sibling.txt"} {
		require.GreaterOrEqual(t, w.guest.Send(http.MethodGet, file.address+name, nil).Status, http.StatusBadRequest,
			name)
	}
	require.Equal(t, "HIDDEN", w.guest.holding(file.token).level(docs+"sibling.txt"))
	require.JSONEq(t, `{"parent":null,"breadcrumbs":[{"name":"plan.txt"}]}`,
		w.guest.holding(file.token).ask(`shareLinkVisit { resource { parent { id } breadcrumbs { name } } }`).
			Get("resource").Raw)

	w.alice.change(`renameResource(path: %q, name: "papers") { id }`, docs)
	w.alice.move(home+"papers/", home+"elsewhere/")
	w.alice.change(`restoreResource(id: %q) { id }`, w.alice.trash(home+"elsewhere/"))
	require.Equal(t, plan, w.guest.read(dir.address+"plan.txt"))
	w.alice.move(home+"elsewhere/papers/plan.txt", home)
	require.Equal(t, plan, w.guest.read(file.address))
	require.Equal(t, "HIDDEN", w.guest.holding(dir.token).level(home+"plan.txt"))
}

func TestLinkStopsShortOfWhatIsClosed(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "ADMIN")
	var closed []string
	for name, closing := range map[string]string{
		"private": `setVisibility(path: %q, visibility: PRIVATE) { __typename }`,
		"cut":     `setInheritance(path: %q, inherit: false) { __typename }`,
		"hidden":  `setPermission(path: %q, entity: "bob", permission: HIDDEN) { __typename }`,
	} {
		dir, file := docs+"secret-"+name+"/", docs+"secret-"+name+".txt"
		w.alice.Create(dir, dir+"secret.txt", file)
		w.alice.change(closing, dir)
		w.alice.change(closing, file)
		w.alice.grant(dir+"secret.txt", "bob", "ADMIN")
		closed = append(closed, dir, dir+"secret.txt", file)
	}
	l := w.bob.link(docs, "permission: WRITE")
	for _, c := range []caller{w.guest.holding(l.token), w.carol.holding(l.token)} {
		for _, path := range closed {
			refused(t, "NOT_FOUND", c.Get(l.address+strings.TrimPrefix(path, docs)))
			require.Equal(t, "HIDDEN", c.level(w.alice.id(path)), path)
		}
		require.Equal(t, []string{"plan.txt"}, servertest.Strings(c.Get(l.address).JSON("children.#.name")))
		require.Equal(t, []string{"plan.txt"}, c.zipped(l.address))
		require.EqualValues(t, 1, c.field(docs, `children { totalCount }`).Get("totalCount").Int())
		require.Equal(t, []string{plan}, each(c.ask(`search(text: "t", under: %q) { nodes { path } }`, docs), "path"))
		require.Empty(t, each(c.field(docs, `activity { nodes { path } }`), "path"))
	}
	w.carol.holding(l.token).change(`copyResource(path: %q, into: "/storage/carol/") { id }`, docs)
	require.Equal(t, []string{"plan.txt"}, w.carol.zipped("/storage/carol/"))
}

func TestAdminsSeeAndAdoptLinks(t *testing.T) {
	w := start(t)
	const list = `shareLinks { nodes { path active maker { handle } } }`
	w.alice.grant(docs, "bob", "ADMIN")
	w.alice.grant(plan, "carol", "ADMIN")
	l := w.bob.link(docs, "")
	require.JSONEq(t, `[{"path":"`+docs+`","active":true,"maker":{"handle":"bob"}}]`,
		w.alice.field(plan, list).Get("nodes").Raw)
	require.Empty(t, each(w.carol.field(plan, list), "path"), "the link would open more than she administers")

	w.alice.grant(docs, "bob", "WRITE")
	require.Equal(t, []string{"false"}, each(w.alice.field(docs, list), "active"))
	w.bob.cannotAsk("FORBIDDEN", `resource(path: %q) { %s }`, docs, list)
	w.bob.cannot("FORBIDDEN", `adoptShareLink(id: %q) { id }`, l.id)
	require.JSONEq(t, `{"active":true,"maker":{"handle":"alice"}}`,
		w.alice.change(`adoptShareLink(id: %q) { active maker { handle } }`, l.id).Raw)
	require.Equal(t, plan, w.guest.read(l.address+"plan.txt"))
	require.JSONEq(t, `[{"before":"READ, made by bob","after":"READ, made by alice"}]`,
		w.alice.field(docs, `activity(first: 1) { nodes { before after } }`).Get("nodes").Raw)
}

func TestRestrictionsBindLinkHolders(t *testing.T) {
	w := start(t)
	const restrict = `setRestriction(path: %q, user: "bob", atMost: %s, reason: "on leave") { __typename }`
	open, drop := w.alice.link(docs, "permission: WRITE"), w.alice.link(docs, "uploadOnly: true")
	w.alice.change(restrict, home, "READ")
	require.Equal(t, "READ", w.bob.holding(open.token).level(plan))
	refused(t, "FORBIDDEN", w.bob.Put(drop.address+"new", "x"))
	w.alice.change(restrict, home, "HIDDEN")
	refused(t, "NOT_FOUND", w.bob.Get(open.address+"plan.txt"))
	refused(t, "NOT_FOUND", w.bob.Get(drop.address))
	refused(t, "NOT_FOUND", w.bob.Put(drop.address+"new", "x"))
	w.alice.change(restrict, home, "WRITE")
	w.bob.write(drop.address+"new", "x")
}

func TestLinkNeverGivesTheRightToShare(t *testing.T) {
	w := start(t)
	w.alice.change(`updateDirectorySettings(path: %q, settings: {writersCanShare: true}) { id }`, docs)
	holder := w.bob.holding(w.alice.link(docs, "permission: WRITE").token)
	require.False(t, holder.field(docs, `capabilities { canShare }`).Get("canShare").Bool())
	holder.cannot("FORBIDDEN", `setPermission(path: %q, entity: "carol") { __typename }`, docs)
	holder.cannot("FORBIDDEN", `createShareLink(path: %q) { id }`, docs)
	holder.cannot("FORBIDDEN", inviteDana, docs, "READ")
	holder.cannotAsk("FORBIDDEN", `resource(path: %q) { permissions { totalCount } }`, docs)
}
