package features_test

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store/throttle"
)

const tryPassword = `unlockResource(path: %q, password: %q) { token }`

func TestPasswordAddsToTheLevel(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "READ")
	w.alice.lock(docs, "sesame")
	for _, c := range []caller{w.bob, w.alice, w.root} {
		refused(t, "PASSWORD_REQUIRED", c.Get(plan))
		refused(t, "PASSWORD_REQUIRED", c.Get(docs+"missing.txt"))
		require.Empty(t, each(c.ask(`search(text: "plan") { nodes { name } }`), "name"))
	}
	w.bob.cannot("PASSWORD_REQUIRED", tryPassword, docs, "wrong")
	w.carol.cannot("NOT_FOUND", tryPassword, docs, "sesame")
	w.alice.cannot("INVALID_INPUT", tryPassword, home, "sesame")

	token := w.bob.unlock(plan, "sesame")
	require.Equal(t, plan, w.bob.knowing(token).read(plan))
	require.Equal(t, plan, w.bob.read(plan+"?asset-file-token="+token))
	refused(t, "FORBIDDEN", w.bob.knowing(token).Put(plan, "mine"))
	refused(t, "NOT_FOUND", w.carol.knowing(token).Get(plan))
}

func TestSignedOutVisitorUnlocksOverHTTP(t *testing.T) {
	w := start(t)
	w.alice.grant(plan, "anonymous", "READ")
	w.alice.lock(plan, "sesame")
	asset := "/assets/" + w.alice.id(plan)
	refused(t, "PASSWORD_REQUIRED", w.guest.Get(asset))
	refused(t, "PASSWORD_REQUIRED", w.guest.with("asset-password", "wrong").Get(asset+"/login"))
	for _, method := range []string{http.MethodGet, http.MethodPost} {
		token := w.guest.with("asset-password", "sesame").Send(method, asset+"/login", nil).JSON("token").String()
		require.EqualValues(t, len(plan), w.guest.knowing(token).Get(asset).JSON("size").Int())
	}
}

func TestUnlockTokenIsForOnePasswordAndOneHour(t *testing.T) {
	w := start(t)
	other := docs + "other.txt"
	w.alice.Create(other)
	w.alice.lock(plan, "same")
	w.alice.lock(other, "same")
	first, second := w.alice.unlock(plan, "same"), w.alice.unlock(other, "same")
	refused(t, "PASSWORD_REQUIRED", w.alice.knowing(first).Get(other))
	both := w.alice.knowing("junk", first, second)
	require.ElementsMatch(t, []string{"plan.txt", "other.txt"}, both.zipped(docs))
	require.Equal(t, []string{"plan.txt"}, w.alice.knowing(first).zipped(docs))

	w.alice.lock(other, "same")
	refused(t, "PASSWORD_REQUIRED", both.Get(other))
	w.Advance(55 * time.Minute)
	require.Equal(t, plan, both.read(plan))
	w.Advance(5 * time.Minute)
	refused(t, "PASSWORD_REQUIRED", both.Get(plan))
}

func TestGuessesAreLimitedAcrossServers(t *testing.T) {
	w := start(t)
	w.alice.lock(docs, "sesame")
	for range throttle.PerTargetAndAddress {
		w.alice.unlock(docs, "sesame") // A right guess costs nothing, and buys no more wrong ones.
		w.alice.cannot("PASSWORD_REQUIRED", tryPassword, docs, "wrong")
	}
	w.alice.cannot("LIMIT_EXCEEDED", tryPassword, plan, "sesame")
	response := w.Sibling().As("alice").With("asset-password", "sesame").Get("/assets/" + w.alice.id(docs) + "/login")
	require.Equal(t, http.StatusTooManyRequests, response.Status)
	require.NotEmpty(t, response.Header.Get("Retry-After"))
	w.Advance(throttle.Window)
	require.NotEmpty(t, w.alice.unlock(docs, "sesame"))
}

func TestLockedFieldsAreErrorsAloneAndNullInLists(t *testing.T) {
	w := start(t)
	w.alice.lock(plan, "sesame")
	require.JSONEq(t, `{"name":"plan.txt","locked":true,"hasPassword":true,"level":"OWNER"}`,
		w.alice.ask(`resource(path: %q) { name locked hasPassword level }`, plan).Raw)
	for _, field := range []string{
		"size", "etag", "downloadUrl", "versions { totalCount }", "comments { totalCount }", "activity { totalCount }",
	} {
		w.alice.cannotAsk("PASSWORD_REQUIRED", `resource(path: %q) { %s }`, plan, field)
		require.JSONEq(t, `[{"it":null}]`, w.alice.field(docs, "children { nodes { it: "+field+" } }").Get("nodes").Raw,
			field)
	}
	require.False(t, w.alice.Get(docs).JSON("children.0.size").Exists())
	w.alice.cannot("PASSWORD_REQUIRED", `renameResource(path: %q, name: "x") { id }`, plan)
	w.alice.cannot("PASSWORD_REQUIRED", `copyResource(path: %q, into: %q) { id }`, plan, home)
	refused(t, "PASSWORD_REQUIRED", w.alice.Put(plan, "new"))
}

func TestOnlyAKeeperRemovesAPasswordWithoutKnowingIt(t *testing.T) {
	w := start(t)
	const remove = `setResourcePassword(path: %q, password: null) { hasPassword }`
	w.alice.grant(docs, "bob", "ADMIN")
	for _, keeper := range []caller{w.alice, w.root} {
		w.bob.lock(plan, "sesame")
		w.bob.cannot("PASSWORD_REQUIRED", remove, plan)
		require.False(t, keeper.change(remove, plan).Get("hasPassword").Bool())
		require.Equal(t, plan, w.bob.read(plan))
	}
	w.bob.cannot("INVALID_INPUT", `setResourcePassword(path: %q, password: "") { id }`, plan)
}

func TestNestedPasswords(t *testing.T) {
	w := start(t)
	w.alice.grant(plan, "bob", "READ")
	w.alice.lock(plan, "inner")
	w.alice.lock(docs, "outer")
	w.alice.cannot("PASSWORD_REQUIRED", tryPassword, plan, "inner")
	outer := w.alice.unlock(plan, "outer")
	refused(t, "PASSWORD_REQUIRED", w.alice.knowing(outer).Get(plan))
	inner := w.alice.knowing(outer).unlock(plan, "inner")
	refused(t, "PASSWORD_REQUIRED", w.alice.knowing(inner).Get(plan))
	require.Equal(t, plan, w.alice.knowing(outer, inner).read(plan))
	// The outer directory is hidden from bob, so only the nearest password stands in his way.
	require.Equal(t, plan, w.bob.knowing(w.bob.unlock(plan, "inner")).read(plan))
}

func TestLockedItemComesBackFromTheTrash(t *testing.T) {
	w := start(t)
	for _, path := range []string{plan, docs} {
		w.alice.lock(path, "sesame")
		id := w.alice.knowing(w.alice.unlock(path, "sesame")).trash(path)
		require.Equal(t, []string{id}, each(w.alice.ask(`trash { nodes { id } }`), "id"))
		w.alice.cannot("PASSWORD_REQUIRED", `restoreResource(id: %q) { id }`, id)
		w.bob.cannot("NOT_FOUND", tryPassword, id, "sesame")
		w.alice.knowing(w.alice.unlock(id, "sesame")).change(`restoreResource(id: %q) { id }`, id)
		require.True(t, w.alice.field(path, "locked").Bool())
	}
}

func TestOrderTellsNothingOfALockedSize(t *testing.T) {
	w := start(t)
	w.alice.write(docs+"huge", strings.Repeat("x", 1000))
	w.alice.write(docs+"tiny", "x")
	w.alice.lock(docs+"huge", "sesame")
	bySize := func(c caller) (names []string) {
		for after, more := "null", true; more; {
			page := c.field(docs, `children(orderBy: {size: DESC}, first: 1, after: `+after+
				`) { nodes { name } pageInfo { endCursor hasNextPage } }`)
			names, after, more = append(names, each(page, "name")...), page.Get("pageInfo.endCursor").Raw,
				page.Get("pageInfo.hasNextPage").Bool()
		}
		return names
	}
	require.Equal(t, []string{"plan.txt", "tiny", "huge"}, bySize(w.alice))
	require.Equal(t, []string{"huge", "plan.txt", "tiny"},
		bySize(w.alice.knowing(w.alice.unlock(docs+"huge", "sesame"))))
}
