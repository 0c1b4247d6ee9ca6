package features_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const linkRows = `linkChanges { nodes { link { token } path before after showsComments } }`

func TestAPreviewTellsOfLinks(t *testing.T) {
	w := start(t)
	const inbox, note = "/storage/alice/inbox/", "/storage/alice/inbox/note"
	w.alice.Create(inbox, note)
	w.alice.grant(inbox, "bob", "ADMIN")
	w.alice.grant(docs, "bob", "WRITE")
	l := w.alice.link(docs, "")
	const move = `moveResource(path: %q, into: %q, dryRun: true) { ` + linkRows + ` }`
	const gains = `[{"link": %s, "path": "/storage/alice/docs/note", "before": "HIDDEN", "after": "READ", ` +
		`"showsComments": true}]`
	require.JSONEq(t, fmt.Sprintf(gains, `{"token": "`+l.token+`"}`),
		w.alice.change(move, note, docs).Get("linkChanges.nodes").Raw)
	require.JSONEq(t, fmt.Sprintf(gains, "null"), w.bob.change(move, note, docs).Get("linkChanges.nodes").Raw)

	closed := w.alice.change(`setVisibility(path: %q, visibility: PRIVATE, dryRun: true) { `+linkRows+` }`, plan).
		Get("linkChanges")
	require.Equal(t, []string{"HIDDEN"}, each(closed, "after"))
	w.bob.link(inbox, "")
	lost := w.alice.change(`removePermission(path: %q, entity: "bob", dryRun: true) { `+linkRows+` }`, inbox).
		Get("linkChanges")
	require.Equal(t, []string{inbox}, each(lost, "path"))
}

func TestLinksAreFoundFromAboveAndWhereverAccessIsTold(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "ADMIN")
	w.alice.grant(home, "carol", "ADMIN")
	onPlan := w.bob.link(plan, "")
	require.Equal(t, []string{onPlan.token},
		each(w.alice.field(home, `shareLinks(beneath: true) { nodes { token } }`), "token"))
	require.Contains(t, w.alice.read("/reports/access.csv?path="+home),
		plan+`","FILE","","Anyone with a link","READ","bob made a link to `+plan)
	w.alice.grant(plan, "carol", "HIDDEN")
	require.Empty(t, each(w.carol.field(home, `shareLinks(beneath: true) { nodes { token } }`), "token"))
	require.NotContains(t, w.carol.read("/reports/access.csv?path="+home), "link")

	w.alice.link(home, "permission: WRITE")
	const links = `links { nodes { permission link { token } } }`
	want := `[{"permission": "READ", "link": {"token": "` + onPlan.token + `"}}, {"permission": "WRITE", "link": null}]`
	require.JSONEq(t, want, w.bob.ask(`whoHasAccess(path: %q) { `+links+` }`, plan).Get("links.nodes").Raw)
	require.JSONEq(t, want, w.bob.ask(`explainAccess(path: %q, entity: "carol") { `+links+` }`, plan).
		Get("links.nodes").Raw)
	require.Equal(t, "null", w.guest.holding(onPlan.token).ask(`explainAccess(path: %q) { `+links+` }`, plan).
		Get("links").Raw)
}

func TestAChangeHoldsToItsPreview(t *testing.T) {
	w := start(t)
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.change(`addGroupMember(group: "team", member: "bob") { __typename }`)
	const share = `setPermission(path: %q, entity: "team", %s) { previewId }`
	preview := func() string { return w.alice.change(share, docs, "dryRun: true").Get("previewId").String() }
	stale := preview()
	w.alice.change(`addGroupMember(group: "team", member: "carol") { __typename }`)
	w.alice.cannot("PRECONDITION_FAILED", share, docs, fmt.Sprintf("ifPreview: %q", stale))
	w.alice.cannot("PRECONDITION_FAILED", share, docs, `ifPreview: ""`)
	require.Equal(t, "HIDDEN", w.bob.level(plan))

	// What leaves the lists as they are does not stop it.
	current := preview()
	w.alice.Create(docs+"later/", docs+"later/file")
	w.alice.grant(home, "anonymous", "HIDDEN")
	require.Equal(t, current,
		w.alice.change(share, docs, fmt.Sprintf("ifPreview: %q", current)).Get("previewId").String())
	require.Equal(t, "READ", w.carol.level(plan))
}

func TestAPreviewsIDTellsNothingOfWhatIsHidden(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "ADMIN")
	preview := func() string {
		return w.bob.change(`setPermission(path: %q, entity: "carol", dryRun: true) { previewId }`, docs).Raw
	}
	before := preview()
	w.alice.Create(docs + "secret/")
	w.alice.grant(docs+"secret/", "bob", "HIDDEN")
	w.alice.grant(docs+"secret/", "carol", "WRITE")
	require.Equal(t, before, preview())
}

func TestEveryMutationWithADryRunTakesAPreview(t *testing.T) {
	for _, field := range start(t).root.ask(`__type(name: "Mutation") { fields { name args { name } } }`).Get("fields").
		Array() {
		arguments := servertest.Strings(field.Get("args.#.name"))
		for argument, partner := range map[string]string{"dryRun": "ifPreview", "revokeGranted": "keep"} {
			if slices.Contains(arguments, argument) {
				require.Contains(t, arguments, partner, field.Get("name").String())
			}
		}
	}
}

func TestThePreviewOfAPurgeNamesThoseWhoLose(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "WRITE")
	w.alice.link(plan, "")
	w.carol.change(`createGroup(handle: "team") { id }`)
	w.carol.Create("/storage/team/file")
	w.carol.grant("/storage/team/file", "bob", "READ")
	const rows = `changes { nodes { entity { handle } path before after } } ` + linkRows
	const bobs = `changes.nodes.#(entity.handle=="bob")#.[path,before,after]`
	user := w.root.change(`deleteUser(user: "alice", purge: true, dryRun: true) { ` + rows + ` }`)
	require.JSONEq(t, `[["/storage/alice/docs/", "WRITE", "HIDDEN"]]`, user.Get(bobs).Raw)
	require.Equal(t, []string{plan}, each(user.Get("linkChanges"), "path"))
	group := w.carol.change(`deleteGroup(group: "team", purge: true, dryRun: true) { ` + rows + ` }`)
	require.JSONEq(t, `[["/storage/team/file", "READ", "HIDDEN"]]`, group.Get(bobs).Raw)
}

func TestACopyCanKeepWhatNarrowsIt(t *testing.T) {
	w := start(t)
	const shared = "/storage/alice/shared/"
	w.alice.Create(shared, docs+"held", docs+"closed/", docs+"closed/file")
	for _, dir := range []string{docs, shared} {
		w.alice.grant(dir, "bob", "WRITE")
	}
	w.alice.grant(plan, "bob", "HIDDEN")
	w.alice.grant(plan, "carol", "READ")
	w.alice.change(`setRestriction(path: %q, user: "bob", atMost: READ, reason: "review") { __typename }`, docs+"held")
	w.alice.change(`setInheritance(path: %q, inherit: false) { __typename }`, docs+"closed/")
	const preview = `copyPreview(path: %q, into: %q, keepNarrowing: %t) { previewId changes { nodes { path } } }`
	open, narrow := w.alice.ask(preview, docs, shared, false), w.alice.ask(preview, docs, shared, true)
	require.ElementsMatch(t, []string{shared + "docs/plan.txt", shared + "docs/held", shared + "docs/closed/"},
		each(open.Get("changes"), "path"))
	require.Empty(t, each(narrow.Get("changes"), "path"))

	const copyIt = `copyResource(path: %q, into: %q, keepNarrowing: %t, ifPreview: %s) { id }`
	w.alice.cannot("PRECONDITION_FAILED", copyIt, docs, shared, false, narrow.Get("previewId").Raw)
	w.alice.change(copyIt, docs, shared, true, narrow.Get("previewId").Raw)
	for path, want := range map[string]string{
		"": "WRITE", "plan.txt": "HIDDEN", "held": "READ", "closed/file": "HIDDEN",
	} {
		require.Equal(t, want, w.bob.level(shared+"docs/"+path), path)
	}
	require.Equal(t, "HIDDEN", w.carol.level(shared+"docs/plan.txt"))
	w.alice.cannotAsk("NAME_TAKEN", preview, docs, shared, true)

	w.alice.lock(docs+"closed/", "sesame")
	knowing := w.alice.knowing(w.alice.unlock(docs+"closed/", "sesame"))
	knowing.change(`copyResource(path: %q, into: %q, keepNarrowing: true) { id }`, docs+"closed/file", shared)
	refused(t, "PASSWORD_REQUIRED", w.bob.Get(shared+"file"))

	// What hid it from a directory that it leaves goes along too.
	w.alice.grant(docs, "bob", "HIDDEN")
	w.alice.change(`copyResource(path: %q, into: %q, keepNarrowing: true) { id }`, docs+"held", shared)
	require.Equal(t, "HIDDEN", w.bob.level(shared+"held"))
}

func TestWhoeverMakesAClosedCopyCanStillUseIt(t *testing.T) {
	w := start(t)
	w.bob.Create("/storage/bob/closed/", "/storage/bob/closed/file")
	w.bob.change(`setInheritance(path: "/storage/bob/closed/", inherit: false) { __typename }`)
	w.alice.grant(docs, "carol", "READ")
	w.alice.change(`setPermission(path: %q, entity: "bob", permission: WRITE, expiresAt: %q) { __typename }`, docs,
		w.in(time.Hour))
	w.bob.change(`copyResource(path: "/storage/bob/closed/", into: %q, keepNarrowing: true) { id }`, docs)
	require.Equal(t, []string{"WRITE", "HIDDEN"},
		[]string{w.bob.level(docs + "closed/file"), w.carol.level(docs + "closed/")})
	w.Advance(2 * time.Hour)
	require.Equal(t, "HIDDEN", w.bob.level(docs+"closed/file"))
}

func TestACopyKeepsModificationTimes(t *testing.T) {
	w := start(t)
	w.Advance(time.Hour)
	w.alice.change(`copyResource(path: %q, into: %q, name: "copy") { id }`, docs, home)
	require.Equal(t, w.alice.field(plan, "updatedAt").String(),
		w.alice.field(home+"copy/plan.txt", "updatedAt").String())
}

func TestAPreviewIsStaleOnceAnotherLinkWouldOpenIt(t *testing.T) {
	w := start(t)
	w.alice.Create(home + "note")
	first := w.alice.link(docs, "")
	const move = `moveResource(path: "/storage/alice/note", into: %q, %s) { previewId }`
	preview := w.alice.change(move, docs, "dryRun: true").Get("previewId").Raw
	w.alice.change(`deleteShareLink(id: %q) { id }`, first.id)
	w.alice.link(docs, "")
	w.alice.cannot("PRECONDITION_FAILED", move, docs, "ifPreview: "+preview)
}
