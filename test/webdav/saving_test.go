package webdav_test

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/maintenance"
	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const (
	salaries = docs + "salaries.docx"
	oldPay   = "the old pay"
	newPay   = "the new pay"
)

// saves are the requests by which programs save the file F.
var saves = map[string]string{
	"Word": "PUT ~$laries.docx; PUT ~WRD0001.tmp; MOVE F ~WRL0002.tmp; MOVE ~WRD0001.tmp F; DELETE " +
		"~WRL0002.tmp; DELETE ~$laries.docx",
	"Excel":       "PUT ~$F; PUT 3A7C1000; MOVE F 9B04D2E1.tmp; MOVE 3A7C1000 F; DELETE 9B04D2E1.tmp; DELETE ~$F",
	"LibreOffice": "PUT .~lock.F#; PUT lu41287x9k2q.tmp; MOVE lu41287x9k2q.tmp F; DELETE .~lock.F#",
	"vim":         "PUT .F.swp; MOVE F F~; PUT F; DELETE F~; DELETE .F.swp",
	"macOS": "MKCOL F.sb-1a2b-AbC; PUT F.sb-1a2b-AbC/F; MOVE F F.sb-1a2b-XyZ; MOVE F.sb-1a2b-AbC/F F; PUT ._F; " +
		"DELETE F.sb-1a2b-XyZ; DELETE F.sb-1a2b-AbC",
	"macOS, aside in a directory": "MKCOL F.sb-1; PUT F.sb-1/F; MKCOL F.sb-2; MOVE F F.sb-2/F; MOVE F.sb-1/F F; " +
		"DELETE F.sb-2; DELETE F.sb-1",
	"GNOME": "PUT .goutputstream-K2M9Z1; MOVE .goutputstream-K2M9Z1 F",
	"JetBrains": "PUT F___jb_tmp___; MOVE F F___jb_old___; MOVE F___jb_tmp___ F; DELETE " +
		"F___jb_old___",
	"over an earlier backup": "PUT F~; MOVE F F~; PUT F",
	"a lock made meanwhile":  "MOVE F F~; PUT .F.swp; PUT F",
	"a copy as the backup":   "COPY F 4F2A11C0.tmp; PUT F",
	"Word, keeping a backup": "PUT ~WRD0001.tmp; MOVE F Backup␣of␣salaries.wbk; MOVE ~WRD0001.tmp F",
	"a draft in a directory": "MKCOL ab.tmp; PUT ab.tmp/F; MOVE ab.tmp/F F; DELETE ab.tmp",
	"a copy of the draft":    "PUT draft.tmp; MOVE F F.bak; COPY draft.tmp F; DELETE draft.tmp",
}

// office is a folder that bob may write, with a file in it that is hidden from him and shared with carol.
type office struct {
	*servertest.Server
	t                 *testing.T
	alice, bob, carol user
	id                string
}

var concealments = map[string]string{
	"HIDDEN":          `setPermission(path: %q, entity: "bob", permission: HIDDEN) { __typename }`,
	"a restriction":   `setRestriction(path: %q, user: "bob", reason: "pay") { __typename }`,
	"inheritance off": `setInheritance(path: %q, inherit: false) { __typename }`,
}

func startOffice(t *testing.T, conceal string, configure ...func(*server.Config)) office {
	s, alice, bob := start(t, configure...)
	alice.api.Put(salaries, oldPay)
	alice.change(conceal, salaries)
	alice.grant(salaries, "carol", "READ")
	// This lets bob into the trash too.
	alice.change(`updateDirectorySettings(path: %q, settings: {writersCanOrganize: true}) { id }`, docs)
	return office{s, t, alice, bob, mount(t, s, "carol"), alice.field(salaries, "id").String()}
}

// play makes each request as the next of some users in turn, and makes sure after each that bob has learned nothing.
func (o office) play(requests, dir string, as ...user) {
	o.t.Helper()
	name := strings.NewReplacer("4F2A", "4F2A", "␣", " ", "F", "salaries.docx")
	for i, request := range strings.Split(requests, "; ") {
		words := strings.Fields(request)
		client, body := as[i%len(as)].dav, ""
		if len(words) > 2 {
			client = client.With("Destination", address(dir+name.Replace(words[2])))
		}
		if words[0] == http.MethodPut {
			body = newPay
		}
		response := client.Send(words[0], address(dir+name.Replace(words[1])), strings.NewReader(body))
		require.Less(o.t, response.Status, http.StatusMultipleChoices, "%s: %s", request, response.Body)
		o.requireBobSeesNothing(request)
	}
}

func (o office) requireBobSeesNothing(after string) {
	o.t.Helper()
	require.Equal(o.t, []string{"plan.txt"}, o.bob.list(sharedDocs), after)
	all := o.bob.api.Must(`{
		trash { totalCount } search(text: "a", under: "` + docs + `") { nodes { name } }
		resource(path: "` + docs + `") { activity { nodes { path before after } } }
	}`)
	require.Zero(o.t, all.Get("trash.totalCount").Int(), after)
	require.NotRegexp(o.t, "laries|tmp|3A7C|gout", all.Raw, after)
}

func (o office) requireSaved() {
	o.t.Helper()
	require.Equal(o.t, o.id, o.alice.field(salaries, "id").String())
	require.Equal(o.t, []string{newPay, oldPay}, o.alice.versions(salaries))
	require.Equal(o.t, newPay, o.carol.read("Shared with me/salaries.docx"))
	require.Equal(o.t, []string{"salaries.docx"}, o.carol.list("Shared with me/"))
}

func TestASaveKeepsTheFileAndShowsNothing(t *testing.T) {
	t.Parallel()
	for program, requests := range saves {
		for how, conceal := range concealments {
			t.Run(program+"/"+how, func(t *testing.T) {
				o := startOffice(t, conceal)
				// Every other request goes to a second server.
				o.play(requests, myDocs, o.alice, mount(t, o.Sibling(), "alice"))
				o.requireSaved()
				o.Advance(2 * time.Hour)
				o.requireBobSeesNothing("later")
				require.NoError(t, (&maintenance.Job{Report: func(d maintenance.Damage) { t.Error(d) }}).
					Check(t.Context(), o.Config))
			})
		}
	}
}

func TestAWriterSavesAsTheOwnerDoes(t *testing.T) {
	t.Parallel()
	for program, requests := range saves {
		t.Run(program, func(t *testing.T) {
			o := startOffice(t, concealments["HIDDEN"])
			o.Users("dave")
			o.alice.grant(docs, "dave", "WRITE")
			o.play(requests, sharedDocs, mount(t, o.Server, "dave"))
			o.requireSaved()
		})
	}
}

func TestASaveLeavesNoSecondCopyInTheTrash(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.play("MOVE F F~; PUT F", myDocs, o.alice)
	require.Equal(t, oldPay, o.alice.read(myDocs+"salaries.docx~"))
	o.play("DELETE F~", myDocs, o.alice)
	require.Empty(t, o.alice.trash())
	require.EqualValues(t, len(plan+oldPay+newPay),
		o.alice.api.Must(`{ me { quota { usedBytes } } }`).Get("me.quota.usedBytes").Int())
}

func TestANewFileAtAnOldNameGetsWhatNarrowedTheOldAndNoGrants(t *testing.T) {
	t.Parallel()
	for _, requests := range []string{
		"MOVE F last-year.docx; PUT F", "DELETE F; PUT F", "PUT draft.tmp; DELETE F; MOVE draft.tmp F",
		"DELETE F; COPY plan.txt F",
		"MOVE F F~; MOVE F~ kept.docx; PUT F", "DELETE F; MKCOL F",
	} {
		for how, conceal := range concealments {
			t.Run(requests+"/"+how, func(t *testing.T) {
				o := startOffice(t, conceal)
				o.play(requests, myDocs, o.alice)
				require.NotEqual(t, o.id, o.alice.field(salaries, "id").String())
				require.Equal(t, http.StatusNotFound, o.carol.api.Get(salaries).Status)
			})
		}
	}
}

func TestAPasswordCarriesAndGuardsSideFiles(t *testing.T) {
	s, alice, bob := start(t)
	alice.change(`setResourcePassword(path: %q, password: "sesame") { id }`, plan)
	token := alice.change(`unlockResource(path: %q, password: "sesame") { token }`, plan).Get("token").String()
	alice.send(http.StatusCreated, http.MethodPut, myPlan+"~", "a backup")
	alice.send(http.StatusNoContent, http.MethodDelete, myPlan, "", "asset-file-token", token)
	alice.send(http.StatusCreated, http.MethodPut, myPlan, "new")
	require.Equal(t, "PASSWORD_REQUIRED", s.As("bob").Get(plan).Code())
	require.Equal(t, []string{"plan.txt"}, bob.list(sharedDocs))
}

func TestOnlyTheSameUserSoonAfterContinuesASave(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.play("MOVE F F.bak", myDocs, o.alice)
	o.bob.send(http.StatusConflict, http.MethodPut, sharedDocs+"salaries.docx", "to be written over")
	require.Equal(t, "NAME_TAKEN", o.bob.api.Put(salaries, "to be written over").Code())
	o.Advance(11 * time.Minute)
	o.bob.send(http.StatusCreated, http.MethodPut, sharedDocs+"salaries.docx", "his own")
	require.Equal(t, []string{"plan.txt", "salaries.docx"}, o.bob.list(sharedDocs))
	o.bob.send(http.StatusNoContent, http.MethodDelete, sharedDocs+"salaries.docx", "")

	o.Advance(2 * time.Hour)
	o.alice.send(http.StatusCreated, http.MethodPut, myDocs+"salaries.docx", "for everyone")
	require.Equal(t, "for everyone", o.bob.read(sharedDocs+"salaries.docx"))
	require.Equal(t, o.id, o.alice.field(salaries+".bak", "id").String())
}

func TestSideFilesFollowTheirOriginal(t *testing.T) {
	_, alice, bob := start(t)
	alice.send(http.StatusCreated, http.MethodPut, myDocs+"._plan.txt", "a resource fork")
	require.Len(t, bob.list(sharedDocs), 2)
	alice.grant(plan, "bob", "HIDDEN")
	require.Empty(t, bob.list(sharedDocs))
	bob.send(http.StatusConflict, http.MethodPut, sharedDocs+".plan.txt.swp", "to be written over")
	require.Contains(t, alice.api.Must(`{ explainAccess(path: "`+docs+`._plan.txt", entity: "bob") { summary } }`).Raw,
		"hidden from them")

	alice.change(`renameResource(path: %q, name: "other.txt") { id }`, plan)
	require.Empty(t, bob.list(sharedDocs))
	alice.grant(docs+"other.txt", "bob", "READ")
	require.Len(t, bob.list(sharedDocs), 2)
	alice.grant(docs+"other.txt", "bob", "HIDDEN")
	alice.change(`purgeResource(id: %s) { id }`,
		alice.change(`deleteResource(path: %q) { id }`, docs+"other.txt").Get("id").Raw)
	require.Empty(t, bob.list(sharedDocs))
}

func TestABackupThatGetsARealNameStaysHiddenByRulesOfItsOwn(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.play("MOVE F ~WRL0002.tmp; PUT F; MOVE ~WRL0002.tmp recovered.docx", myDocs, o.alice)
	o.alice.change(`removePermission(path: %q, entity: "bob") { __typename }`, docs+"recovered.docx")
	require.Equal(t, oldPay, o.bob.read(sharedDocs+"recovered.docx"))
}

func TestFilesThatOnlyLookTemporaryEndUpLikeAnyOther(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.play("PUT CA1EB0A7; PUT data.tmp", myDocs, o.alice)
	o.alice.transfer(http.StatusCreated, "MOVE", myDocs+"data.tmp", myDocs+"data.csv")
	require.Equal(t, []string{"data.csv", "plan.txt"}, o.bob.list(sharedDocs))
	o.Advance(11 * time.Minute)
	require.Equal(t, newPay, o.bob.read(sharedDocs+"CA1EB0A7"))

	// One who cannot see the hidden file cannot be saving it, so their drafts give away nothing,
	// not even that it exists.
	o.Users("dave")
	o.alice.grant(docs, "dave", "READ")
	o.alice.grant(salaries, "dave", "HIDDEN")
	o.bob.send(http.StatusCreated, http.MethodPut, sharedDocs+"his.tmp", "his")
	require.Equal(t, "his", o.As("dave").Get(docs+"his.tmp").Body)
}

func TestAWriterNeverPurges(t *testing.T) {
	_, alice, bob := start(t)
	for _, name := range []string{"new.txt", "commented.tmp"} {
		bob.send(http.StatusCreated, http.MethodPut, sharedDocs+name, "new")
	}
	alice.change(`addComment(path: %q, body: "hers") { id }`, docs+"commented.tmp")
	for _, name := range []string{"new.txt", "commented.tmp"} {
		bob.transfer(http.StatusNoContent, "MOVE", sharedDocs+name, sharedPlan)
	}
	require.ElementsMatch(t, []string{"new.txt", "commented.tmp"}, alice.trash())
}

func TestACopyKeepsWhatNarrowsIt(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.alice.grant("/storage/alice/", "bob", "READ")
	o.alice.transfer(http.StatusCreated, "COPY", myDocs, "My files/copy/")
	require.Equal(t, []string{"plan.txt"}, o.bob.list("Shared with me/alice/copy/"))
}

func TestARefusedWriteCostsNothing(t *testing.T) {
	_, alice, _ := start(t)
	for _, body := range []string{"", "short"} {
		alice.send(http.StatusBadRequest, http.MethodPut, myPlan, body, "X-Expected-Entity-Length", "10000")
	}
	alice.send(http.StatusConflict, http.MethodDelete, myPlan, "")
	require.Equal(t, []string{plan}, alice.versions(plan))
	alice.send(http.StatusNoContent, http.MethodPut, myDocs+"PLAN.txt", "right", "X-Expected-Entity-Length", "5")
	require.Equal(t, []string{"right", plan}, alice.versions(plan))
	require.Equal(t, []string{"plan.txt"}, alice.list(myDocs))

	alice.send(http.StatusPreconditionFailed, http.MethodPut, myPlan, "stale", "If-Match", `"old"`)
	alice.send(http.StatusConflict, http.MethodDelete, myPlan, "")
	alice.send(http.StatusNoContent, http.MethodDelete, myPlan, "")
}

func TestPlantingAFileWhereASaveWillWriteGainsNothing(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.alice.change(`updateDirectorySettings(path: %q, settings: {creatorOwns: true}) { id }`, docs)
	planted := []string{"~WRD0001.tmp", "~WRL0002.tmp"}
	for _, name := range planted {
		o.bob.send(http.StatusCreated, http.MethodPut, sharedDocs+name, "his own")
	}
	o.alice.send(http.StatusNoContent, http.MethodPut, myDocs+planted[0], newPay)
	o.alice.transfer(http.StatusNoContent, "MOVE", myDocs+"salaries.docx", myDocs+planted[1])
	require.Equal(t, []string{"plan.txt"}, o.bob.list(sharedDocs))
	o.play("MOVE ~WRD0001.tmp F", myDocs, o.alice)
	o.requireSaved()
}

func TestTakingTheNameOfADeletedFileGainsNothing(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.play("DELETE F", myDocs, o.alice)
	o.bob.send(http.StatusCreated, http.MethodPut, sharedDocs+"salaries.docx", "to be written over")
	o.play("PUT F", myDocs, o.alice)
}

func TestADraftStaysHiddenWhenItOrItsOriginalGoesElsewhere(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.alice.api.Create("/storage/alice/open/")
	o.alice.grant("/storage/alice/open/", "bob", "READ")
	o.play("PUT ~WRD0001.tmp; COPY ~WRD0001.tmp ~WRD0002.tmp", myDocs, o.alice)
	o.alice.transfer(http.StatusCreated, "COPY", myDocs, "My files/open/copy/")
	require.Equal(t, []string{"plan.txt"}, o.bob.list("Shared with me/open/copy/"))
	o.alice.transfer(http.StatusCreated, "MOVE", myDocs+"salaries.docx", "My files/salaries.docx")
	o.requireBobSeesNothing("the original has moved")
}

func TestTheBackupOfASaveIsHiddenWithItsFileLater(t *testing.T) {
	_, alice, bob := start(t)
	alice.transfer(http.StatusCreated, "MOVE", myPlan, myDocs+"~WRL0002.tmp")
	alice.send(http.StatusCreated, http.MethodPut, myPlan, "new")
	require.Len(t, bob.list(sharedDocs), 2)
	alice.grant(plan, "bob", "HIDDEN")
	require.Empty(t, bob.list(sharedDocs))
}

func TestANarrowedFileIsNobodysNewVersion(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.alice.transfer(http.StatusCreated, "MOVE", myPlan, myPlan+".bak")
	o.alice.transfer(http.StatusCreated, "MOVE", myDocs+"salaries.docx", myPlan)
	require.Equal(t, o.id, o.alice.field(plan, "id").String())
	require.Equal(t, http.StatusNotFound, o.bob.api.Get(plan).Status)
}

func TestSharingAFileThatLooksTemporaryWorksAtOnce(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.play("PUT 20240101", myDocs, o.alice)
	o.alice.grant(docs+"20240101", "anonymous", "READ")
	require.Equal(t, newPay, o.Anonymous().Get(docs+"20240101").Body)
}

func TestASaveThatCouldNotBeFinishedIsNotBegun(t *testing.T) {
	o := startOffice(t, concealments["HIDDEN"])
	o.alice.grant(salaries, "carol", "ADMIN")
	const shared = "Shared with me/salaries.docx"
	o.carol.transfer(http.StatusForbidden, "MOVE", shared, shared+"~")
	o.carol.send(http.StatusNoContent, http.MethodPut, shared, newPay)
	o.requireSaved()
}
