package webdav_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/api/httpauth"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func TestSigningIn(t *testing.T) {
	s, alice, _ := start(t)
	session := strings.TrimPrefix(alice.api.Header.Get("Authorization"), "Bearer ")
	get := func(header, value string) servertest.Response {
		return s.Anonymous().With(header, value).Send(http.MethodGet, address(myPlan), nil)
	}
	for _, good := range []string{basic("alice", alice.token), basic("Alice", session), "Bearer " + alice.token} {
		require.Equal(t, plan, get("Authorization", good).Body)
	}
	refusals := []servertest.Response{get("Cookie", httpauth.CookieName+"="+session)}
	for _, bad := range []string{
		"", basic("alice", servertest.Password), basic("bob", alice.token), basic("alice", ""),
	} {
		refusals = append(refusals, get("Authorization", bad))
	}
	s.As("root").Must(`mutation { setUserDisabled(user: "alice", disabled: true) { __typename } }`)
	for _, refusal := range append(refusals, get("Authorization", basic("alice", alice.token))) {
		require.Equal(t, http.StatusUnauthorized, refusal.Status)
		require.Contains(t, refusal.Header.Get("WWW-Authenticate"), "Basic realm=")
	}
}

func TestTheTopShowsTheSidebar(t *testing.T) {
	_, alice, bob := start(t)
	alice.change(`createGroup(handle: "team", name: "R/D") { id }`)
	alice.change(`addGroupMember(group: "team", member: "bob") { __typename }`)
	alice.api.Create("/storage/team/rota.txt", "/storage/alice/for the team.txt")
	alice.grant("/storage/alice/for the team.txt", "team", "READ")
	require.Equal(t, []string{"My files/", "Shared with me/", "R∕D's files/", "Shared with R∕D/"}, bob.list(""))
	require.Equal(t, []string{"rota.txt"}, bob.list("R∕D's files/"))
	require.Equal(t, "/storage/alice/for the team.txt", bob.read("Shared with R∕D/for the team.txt"))

	for _, path := range []string{"new", "Shared with me/new"} {
		bob.send(http.StatusForbidden, http.MethodPut, path, "content")
		bob.send(http.StatusForbidden, "MKCOL", path, "")
	}
	bob.send(http.StatusForbidden, http.MethodDelete, "Shared with me/", "")
	bob.send(http.StatusForbidden, http.MethodDelete, "My files/", "")
	bob.transfer(http.StatusForbidden, "MOVE", "My files/", "Mine/")
}

func TestBuriedSharesOfOneNameAreBothReached(t *testing.T) {
	_, alice, bob := start(t)
	buried := []string{"/storage/alice/a/notes.txt", "/storage/alice/b/Notes.txt"}
	alice.api.Create("/storage/alice/a/", "/storage/alice/b/", buried[0], buried[1])
	for _, path := range buried {
		alice.grant(path, "bob", "READ")
	}
	reached := map[string]string{}
	for _, name := range bob.list("Shared with me/") {
		if name != "docs/" {
			require.Regexp(t, `^[nN]otes \(alice \w{6}\)\.txt$`, name)
			reached[bob.read("Shared with me/"+name)] = name
		}
	}
	require.Len(t, reached, 2)
	bob.send(http.StatusNotFound, http.MethodGet, "Shared with me/notes.txt", "")

	// A client that has the long name open is not cut off when its namesake goes.
	alice.grant(buried[1], "bob", "HIDDEN")
	require.ElementsMatch(t, []string{"docs/", "notes.txt"}, bob.list("Shared with me/"))
	require.Equal(t, buried[0], bob.read("Shared with me/"+reached[buried[0]]))
	bob.send(http.StatusNotFound, http.MethodGet, "Shared with me/"+reached[buried[1]], "")
}

func TestAListingIsWholeAndLeavesOutWhatIsHidden(t *testing.T) {
	_, alice, bob := start(t)
	want := []string{}
	var writes strings.Builder
	for i := range 450 {
		want = append(want, fmt.Sprintf("%03d", i))
		fmt.Fprintf(&writes, `c%d: copyResource(path: %q, into: %q, name: %q) { id }`, i, plan, docs, want[i])
	}
	alice.api.Must("mutation {" + writes.String() + "}")
	alice.grant(plan, "bob", "HIDDEN")
	require.Equal(t, want, bob.list(sharedDocs))
	bob.send(http.StatusForbidden, "PROPFIND", sharedDocs, "", "Depth", "infinity")
}

func TestThoseWhoMayNotWriteChangeNothing(t *testing.T) {
	s, alice, bob := start(t)
	readOnly := bob
	readOnly.dav = s.Anonymous().With("Authorization",
		basic("bob", bob.change(`createApiToken(name: "r", readOnly: true) { token }`).Get("token").String()))
	alice.grant(docs, "carol", "COMMENT")
	before := alice.send(http.StatusMultiStatus, "PROPFIND", myDocs, "", "Depth", "1").Body
	for _, u := range []user{readOnly, mount(t, s, "carol")} {
		require.Equal(t, plan, u.read(sharedPlan))
		u.send(http.StatusForbidden, http.MethodPut, sharedPlan, "new")
		u.send(http.StatusForbidden, http.MethodDelete, sharedPlan, "")
		u.send(http.StatusForbidden, "MKCOL", sharedDocs+"new/", "")
		u.send(http.StatusForbidden, "LOCK", sharedPlan, lockBody)
		u.send(http.StatusForbidden, "LOCK", sharedDocs+"new", lockBody)
		u.send(http.StatusForbidden, "PROPPATCH", sharedPlan, setProperty("<colour>red</colour>"))
		u.transfer(http.StatusForbidden, "MOVE", sharedPlan, sharedDocs+"renamed")
		u.transfer(http.StatusForbidden, "COPY", sharedPlan, sharedDocs+"copied")
	}
	// A writer may not trash what another made, so may not put a directory in its place.
	bob.send(http.StatusCreated, "MKCOL", "My files/dir/", "")
	bob.transfer(http.StatusForbidden, "COPY", "My files/dir/", sharedPlan)
	require.Equal(t, before, alice.send(http.StatusMultiStatus, "PROPFIND", myDocs, "", "Depth", "1").Body)
}

func TestAPasswordKeepsContentAndPropertiesBack(t *testing.T) {
	_, alice, bob := start(t)
	alice.send(http.StatusMultiStatus, "PROPPATCH", myPlan, setProperty("<summary>classified</summary>"))
	alice.change(`setResourcePassword(path: %q, password: "open sesame") { id }`, plan)
	require.Equal(t, "PASSWORD_REQUIRED", bob.send(http.StatusForbidden, http.MethodGet, sharedPlan, "").Code())
	bob.transfer(http.StatusForbidden, "COPY", sharedPlan, "My files/copy")
	bob.send(http.StatusCreated, http.MethodPut, "My files/mine", "")
	bob.transfer(http.StatusForbidden, "COPY", sharedPlan, "My files/mine")
	listing := bob.send(http.StatusMultiStatus, "PROPFIND", sharedDocs, "", "Depth", "1").Body
	require.Contains(t, listing, "plan.txt")
	require.NotRegexp(t, "classified|getetag|getcontentlength", listing)
}

func TestStoredPropertiesAreBounded(t *testing.T) {
	_, alice, _ := start(t)
	large := strings.Repeat("x", 40<<10)
	alice.send(http.StatusMultiStatus, "PROPPATCH", myPlan, setProperty("<a>"+large+"</a>"))
	alice.send(http.StatusRequestEntityTooLarge, "PROPPATCH", myPlan, setProperty("<small/><b>"+large+"</b>"))
	require.NotContains(t, alice.send(http.StatusMultiStatus, "PROPFIND", myPlan, "").Body, "small")
	alice.send(http.StatusRequestEntityTooLarge, "PROPFIND", myPlan, strings.Repeat(large, 7))
	alice.send(http.StatusBadRequest, "PROPPATCH", myPlan,
		setProperty(strings.Repeat("<a>", 40)+strings.Repeat("</a>", 40)))
}
