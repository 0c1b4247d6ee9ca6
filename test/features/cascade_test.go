package features_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const cascadeRows = `cascade { nodes { kind summary keepId } } removed { totalCount } granted { totalCount }`

// delegated is a world in which bob administers docs, and has let carol in, who has let dave in and made a link.
func delegated(t *testing.T) (_ *world, dave caller, carolsLink string) {
	w := start(t)
	w.Users("dave")
	w.alice.grant(docs, "bob", "ADMIN")
	w.bob.grant(docs, "carol", "ADMIN")
	w.carol.grant(plan, "dave", "READ")
	return w, caller{w.As("dave"), t}, w.carol.link(plan, "").token
}

func TestTheCascadeListsWhatWouldGoAndKeepsWhatIsNamed(t *testing.T) {
	w, dave, link := delegated(t)
	w.bob.invite(docs, "READ")
	const oust = `setPermission(path: %q, entity: "bob", permission: HIDDEN, %s) { ` + cascadeRows + ` }`
	would := w.alice.change(oust, docs, "dryRun: true")
	require.ElementsMatch(t, []string{
		"bob gave carol ADMIN on /storage/alice/docs/.", "bob invited dana@example.com to /storage/alice/docs/.",
		"carol gave dave READ on /storage/alice/docs/plan.txt.", "carol made a link to /storage/alice/docs/plan.txt.",
	}, each(would.Get("cascade"), "summary"))
	require.EqualValues(t, 2, would.Get("granted.totalCount").Int())
	require.Equal(t, would.Get("cascade").Raw,
		w.alice.change(oust, docs, "revokeGranted: true, dryRun: true").Get("cascade").Raw)

	// Keeping carol keeps what she gave. Keeping her link alone does not keep her.
	require.Equal(t, []string{"INVITATION"},
		each(w.alice.change(oust, docs, `revokeGranted: true, keep: ["carol"], dryRun: true`).Get("cascade"), "kind"))
	linkID := would.Get(`cascade.nodes.#(kind=="LINK").keepId`).String()
	w.alice.cannot("NOT_FOUND", oust, docs, `revokeGranted: true, keep: ["nobody"]`)
	w.alice.change(oust, docs, fmt.Sprintf(`revokeGranted: true, keep: ["dave", %q]`, linkID))
	require.Equal(t, []string{"HIDDEN", "READ", "READ"},
		[]string{w.carol.level(plan), dave.level(plan), w.guest.holding(link).level(plan)})
	kept := w.alice.field(plan, `permissions { nodes { entity { handle } maker { handle } chain { handle } } }`).
		Get(`nodes.#(entity.handle=="dave")`)
	require.JSONEq(t, `{"entity": {"handle": "dave"}, "maker": {"handle": "alice"}, "chain": [{"handle": "alice"}]}`,
		kept.Raw)
}

func TestDisablingOrDeletingAUserCascadesOverTheWholeStore(t *testing.T) {
	for _, field := range []string{
		`setUserDisabled(user: "bob", disabled: true`, `deleteUser(user: "bob", successor: "alice"`,
	} {
		t.Run(field, func(t *testing.T) {
			w, dave, link := delegated(t)
			w.alice.change(`createGroup(handle: "team") { id }`)
			w.alice.change(`addGroupMember(group: "team", member: "bob", role: ADMIN) { __typename }`)
			w.bob.change(`addGroupMember(group: "team", member: "dave") { __typename }`)
			require.Len(t, each(w.root.change(`%s, dryRun: true) { `+cascadeRows+` }`, field).Get("cascade"), "kind"),
				4)

			w.root.change(`%s, revokeGranted: true) { __typename }`, field)
			for _, c := range []caller{w.carol, dave, w.guest.holding(link)} {
				require.Equal(t, []string{"HIDDEN", "HIDDEN"}, []string{c.level(plan), c.level("/storage/team/")})
			}
		})
	}
}

func TestAGrantThatIsPutBackLastsNoLongerThanItsMakersRight(t *testing.T) {
	w, dave, _ := delegated(t)
	w.alice.change(`setPermission(path: %q, entity: "carol", permission: ADMIN, expiresAt: %q) { __typename }`, plan,
		w.in(time.Hour))
	w.alice.change(`removePermission(path: %q, entity: "bob", revokeGranted: true) { __typename }`, docs)
	require.Equal(t, "READ", dave.level(plan))
	w.Advance(2 * time.Hour)
	require.Equal(t, "HIDDEN", dave.level(plan))
}

func TestAnAcceptedInvitationAndAWidenedLinkKeepTheirChains(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "ADMIN")
	w.carol.change(`acceptInvitation(token: %q) { __typename }`,
		w.bob.change(`invite(path: %q, email: "c@example.org") { token }`, plan).Get("token").String())
	widened, narrowed := w.alice.link(docs, ""), w.alice.link(plan, "permission: WRITE")
	w.bob.change(`updateShareLink(id: %q, permission: WRITE) { id }`, widened.id)
	w.bob.change(`updateShareLink(id: %q, permission: READ) { id }`, narrowed.id)

	w.alice.change(`removePermission(path: %q, entity: "bob", revokeGranted: true) { __typename }`, docs)
	require.Equal(t, []string{"HIDDEN", "HIDDEN", "READ"},
		[]string{
			w.carol.level(plan), w.guest.holding(widened.token).level(plan),
			w.guest.holding(narrowed.token).level(plan),
		})
}

func TestLeavingAtTheProviderCascades(t *testing.T) {
	w := startWithProvider(t)
	w.alice.change(`createGroup(handle: "eng") { id }`)
	w.root.change(`setGroupClaim(group: "eng", value: "eng", role: ADMIN) { id }`)
	w.alice.grant(docs, "eng", "ADMIN")
	zoe := w.signIn(personOf("1", "zoe@example.com", "groups", []string{"eng"})).caller
	zoe.change(`addGroupMember(group: "eng", member: "bob", role: ADMIN) { __typename }`)
	w.bob.grant(plan, "carol", "READ")

	w.signIn(personOf("1", "zoe@example.com", "groups", []string{}))
	require.Equal(t, []string{"HIDDEN", "HIDDEN"}, []string{w.bob.level("/storage/eng/"), w.carol.level(plan)})
}

func (c caller) waysIn(path, entity string) gjson.Result {
	c.t.Helper()
	return c.ask(`waysIn(path: %q, entity: %q) { totalCount nodes { kind summary path remedies { kind key } } }`, path,
		entity)
}

func TestARotatedLinkIsNoWayInUntilSomeoneLosesAccessAgain(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "ADMIN")
	l := w.alice.link(docs, "")
	hide := func() []string {
		return each(w.alice.change(`setPermission(path: %q, entity: "bob", permission: HIDDEN) { waysIn { nodes {
			kind } } }`, docs).Get("waysIn"), "kind")
	}
	rotate := func() string { return w.alice.change(`rotateShareLink(id: %q) { token }`, l.id).Get("token").String() }

	// While he is an admin he can read the new address too.
	seen := rotate()
	require.Equal(t, []string{"LINK"}, hide())
	require.Equal(t, []string{"LINK"}, each(w.alice.waysIn(docs, "bob"), "kind"))
	fresh := rotate()
	require.Empty(t, each(w.alice.waysIn(docs, "bob"), "kind"))
	require.Empty(t, hide())
	for token, want := range map[string]string{l.token: "HIDDEN", seen: "HIDDEN", fresh: "READ"} {
		require.Equal(t, want, w.guest.holding(token).level(plan))
	}

	w.alice.change(`setPermission(path: %q, entity: "bob", permission: ADMIN, expiresAt: %q) { __typename }`, docs,
		w.in(time.Hour))
	rotate()
	w.Advance(2 * time.Hour)
	require.Equal(t, []string{"LINK"}, each(w.alice.waysIn(docs, "bob"), "kind"))
}

func TestEachWayInLeadsToItsRemedy(t *testing.T) {
	w := start(t)
	const old = docs + "old/"
	w.alice.Create(old)
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.change(`addGroupMember(group: "team", member: "bob") { __typename }`)
	w.alice.grant(home, "team", "READ")
	w.alice.change(`setPermission(path: %q, entity: "bob", permission: HIDDEN, expiresAt: %q) { __typename }`, docs,
		w.in(time.Hour))
	w.alice.change(`invite(path: %q, email: "bob@example.com") { mailed }`, plan)
	w.bob.change(`changeEmail(email: "elsewhere@example.com", currentPassword: %q) { id }`, servertest.Password)
	w.alice.grant(old, "anonymous", "READ")
	w.alice.link(old, "")
	id := w.alice.trash(old)

	require.Equal(t, []string{"HIDDEN_EXPIRES", "PUBLIC", "INVITATION", "LINK"},
		each(w.alice.waysIn(docs, "bob"), "kind"))
	for left := 3; left >= 0; left-- {
		key := w.alice.waysIn(docs, "bob").Get("nodes.0.remedies.0.key").String()
		w.carol.cannot("NOT_FOUND", `applyRemedy(key: %q) { __typename }`, key)
		require.EqualValues(t, left,
			w.alice.change(`applyRemedy(key: %q) { waysIn { totalCount } }`, key).Get("waysIn.totalCount").Int())
	}
	w.alice.change(`restoreResource(id: %q) { id }`, id)
	w.Advance(2 * time.Hour)
	require.Equal(t, []string{"HIDDEN", "HIDDEN"}, []string{w.bob.level(plan), w.guest.level(old)})
	w.alice.cannot("INVALID_INPUT", `applyRemedy(key: "made up") { __typename }`)
}

func TestAWayInThatTheCallerDoesNotAdministerIsCountedAndNotNamed(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "carol", "ADMIN")
	w.alice.grant(plan, "carol", "HIDDEN")
	w.alice.grant(plan, "bob", "READ")
	w.alice.link(plan, "")
	ways := w.carol.waysIn(docs, "bob")
	require.Equal(t, []string{"ENTRY", "LINK"}, each(ways, "kind"))
	require.NotContains(t, ways.Raw, "plan")
	require.NotContains(t, ways.Raw, "key")
}

func TestRemovingOnlyTheMembershipUndoesAddingIt(t *testing.T) {
	w := start(t)
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.Create("/storage/team/own")
	w.alice.grant("/storage/team/own", "bob", "COMMENT")
	w.alice.change(`addGroupMember(group: "team", member: "bob", role: ADMIN) { __typename }`)
	const undo = `removeGroupMember(group: "team", member: "bob", membershipOnly: true) { __typename }`
	w.bob.cannot("FORBIDDEN", undo)
	w.alice.change(undo)
	require.Equal(t, []string{"HIDDEN", "COMMENT"},
		[]string{w.bob.level("/storage/team/"), w.bob.level("/storage/team/own")})
}

func TestAMemberWhoLeavesLearnsNothingOfWhatIsHidden(t *testing.T) {
	w := start(t)
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.change(`addGroupMember(group: "team", member: "bob") { __typename }`)
	const leave = `removeGroupMember(group: "team", member: "bob", dryRun: true) { previewId waysIn { totalCount } }`
	before := w.bob.change(leave).Raw
	w.alice.Create("/storage/team/secret")
	w.alice.grant("/storage/team/secret", "bob", "HIDDEN")
	w.alice.link("/storage/team/secret", "")
	require.Equal(t, before, w.bob.change(leave).Raw)
	require.EqualValues(t, 1, w.alice.change(leave).Get("waysIn.totalCount").Int())
}

func TestDemotingASiteAdminListsWhatTheyLeaveBehind(t *testing.T) {
	w := start(t)
	w.root.change(`setSiteAdmin(user: "bob", siteAdmin: true) { __typename }`)
	w.bob.grant(docs, "carol", "ADMIN")
	demoted := w.root.change(`setSiteAdmin(user: "bob", siteAdmin: false) { waysIn(includeLetIn: true) { nodes {
		kind path } } }`)
	require.Equal(t, docs, demoted.Get(`waysIn.nodes.#(kind=="LET_IN").path`).String())
}

func TestOnlyAGroupsEntryGoesByRole(t *testing.T) {
	w := start(t)
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.change(`transferOwnership(path: %q, to: "team") { __typename }`, docs)
	w.alice.grant(plan, "bob", "ADMIN")
	byRole := func(path string) string {
		return w.alice.field(path, `permissions { nodes { byRole entity { handle } } }`).
			Get(`nodes.#(byRole==true)#.entity.handle`).Raw
	}
	require.Equal(t, []string{`["team"]`, `["team"]`}, []string{byRole(plan), byRole("/storage/team/")})
	w.alice.change(`setInheritance(path: %q, inherit: false, keepEntries: true) { __typename }`, plan)
	require.Equal(t, `["team"]`, byRole(plan))
}

func TestALinkThatTheyCouldBringBackIsAWayIn(t *testing.T) {
	w := start(t)
	w.alice.change(`setInheritance(path: %q, inherit: false) { __typename }`, plan)
	w.alice.grant(plan, "carol", "ADMIN")
	w.carol.link(plan, "")
	w.alice.change(`setRestriction(path: %q, user: "carol", atMost: READ, reason: "on leave") { __typename }`, docs)
	require.Empty(t, each(w.alice.waysIn(plan, "bob"), "kind"))
	w.alice.grant(docs, "bob", "ADMIN")
	require.Equal(t, []string{"LINK"}, each(w.alice.waysIn(plan, "bob"), "kind"))
}

func TestARotatedLinkIsAWayInAgainOnceAHelperIsRemoved(t *testing.T) {
	w := start(t)
	w.Users("dave")
	w.alice.grant(docs, "bob", "ADMIN")
	w.bob.grant(docs, "carol", "ADMIN")
	l := w.alice.link(docs, "")
	w.alice.grant(docs, "bob", "HIDDEN")
	w.alice.change(`rotateShareLink(id: %q) { id }`, l.id)
	w.alice.grant(docs, "dave", "READ")
	require.Empty(t, each(w.alice.waysIn(docs, "bob"), "kind"))
	w.alice.change(`removePermission(path: %q, entity: "carol") { __typename }`, docs)
	require.Equal(t, []string{"LINK"}, each(w.alice.waysIn(docs, "bob"), "kind"))
}

func TestWhatIsBehindAPasswordIsCountedAndSaidToBe(t *testing.T) {
	w, dave, _ := delegated(t)
	w.alice.grant(plan, "bob", "READ")
	w.bob.lock(docs, "his own")
	ousted := w.alice.change(`setPermission(path: %q, entity: "bob", permission: HIDDEN, revokeGranted: true) {
		cascade { totalCount } lockedCascadeCount waysIn { nodes { summary } } }`, home)
	require.Equal(t, []int64{1, 2},
		[]int64{ousted.Get("cascade.totalCount").Int(), ousted.Get("lockedCascadeCount").Int()})
	require.Contains(t, ousted.Raw, "behind the password on "+docs)
	require.NotContains(t, ousted.Raw, "plan")
	require.Equal(t, "HIDDEN", dave.level(plan))
}
