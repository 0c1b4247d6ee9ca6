package webdav_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
)

func TestSavingByATemporaryFileKeepsTheOriginal(t *testing.T) {
	s, alice, bob := start(t)
	alice.grant(docs, "carol", "READ")
	alice.grant(plan, "carol", "HIDDEN")
	const identity = "id owner { handle } permissions { nodes { entity { handle } permission } }"
	before := alice.api.Must(`{ resource(path: "` + plan + `") { ` + identity + ` } }`).Raw

	bob.send(http.StatusCreated, http.MethodPut, sharedDocs+"~plan.tmp", "saved")
	bob.transfer(http.StatusPreconditionFailed, "MOVE", sharedDocs+"~plan.tmp", sharedPlan, "Overwrite", "F")
	bob.transfer(http.StatusNoContent, "MOVE", sharedDocs+"~plan.tmp", sharedPlan)

	require.Equal(t, before, alice.api.Must(`{ resource(path: "`+plan+`") { `+identity+` } }`).Raw)
	require.Equal(t, []string{"saved", plan}, alice.versions(plan))
	require.Equal(t, []string{"plan.txt"}, bob.list(sharedDocs))
	require.Empty(t, alice.trash())
	require.Equal(t, http.StatusNotFound, s.As("carol").Get(plan).Status)
	require.EqualValues(t, len("saved"+plan),
		alice.api.Must(`{ me { quota { usedBytes } } }`).Get("me.quota.usedBytes").Int())
}

func TestAFileWithAHistoryThatIsMovedOverAnotherGoesToTheTrash(t *testing.T) {
	_, alice, _ := start(t)
	alice.send(http.StatusCreated, http.MethodPut, myDocs+"draft.txt", "first")
	alice.send(http.StatusNoContent, http.MethodPut, myDocs+"draft.txt", "second")
	alice.transfer(http.StatusNoContent, "MOVE", myDocs+"draft.txt", myPlan)
	require.Equal(t, []string{"second", plan}, alice.versions(plan))
	require.Equal(t, []string{"draft.txt"}, alice.trash())
}

func TestFindersFirstSaveLeavesOneVersion(t *testing.T) {
	_, alice, bob := start(t)
	const photo = sharedDocs + "photo.jpg"
	bob.send(http.StatusCreated, http.MethodPut, photo, "")
	token := bob.lock(photo)
	bob.send(http.StatusNoContent, http.MethodPut, photo, "pixels", "If", "("+token+")")
	bob.send(http.StatusNoContent, "UNLOCK", photo, "", "Lock-Token", token)
	require.Equal(t, []string{"pixels"}, alice.versions(docs+"photo.jpg"))
}

func TestAnEmptyVersionThatWasMeantStays(t *testing.T) {
	s, alice, bob := start(t)
	alice.send(http.StatusNoContent, http.MethodPut, myPlan, "")
	alice.send(http.StatusNoContent, http.MethodPut, myPlan, "again")
	require.Equal(t, []string{"again", "", plan}, alice.versions(plan))

	alice.send(http.StatusCreated, http.MethodPut, myDocs+"hers", "")
	bob.send(http.StatusNoContent, http.MethodPut, sharedDocs+"hers", "his")
	require.Equal(t, []string{"his", ""}, alice.versions(docs+"hers"))

	alice.send(http.StatusCreated, http.MethodPut, myDocs+"old", "")
	s.Advance(2 * time.Hour)
	alice.send(http.StatusNoContent, http.MethodPut, myDocs+"old", "new")
	require.Equal(t, []string{"new", ""}, alice.versions(docs+"old"))
}

func TestDecomposedAccentsFindComposedNames(t *testing.T) {
	_, alice, bob := start(t)
	const composed, decomposed = "R\u00e9sum\u00e9", "Re\u0301sume\u0301"
	alice.api.Create("/storage/alice/"+composed+"/", "/storage/alice/"+composed+"/"+composed)
	alice.grant("/storage/alice/"+composed+"/", "bob", "WRITE")
	bob.send(http.StatusNoContent, http.MethodPut, "Shared with me/"+decomposed+"/"+decomposed, "from a Mac")
	require.Equal(t, "from a Mac", alice.read("My files/"+composed+"/"+composed))
	require.Equal(t, []string{composed}, alice.list("My files/"+decomposed+"/"))
}

func TestRenamingByCaseAlone(t *testing.T) {
	_, alice, _ := start(t)
	id := alice.field(plan, "id").String()
	alice.transfer(http.StatusCreated, "MOVE", myPlan, myDocs+"Plan.txt", "Overwrite", "F")
	require.Equal(t, id, alice.field(docs+"Plan.txt", "id").String())
	require.Equal(t, []string{"Plan.txt"}, alice.list(myDocs))
}

func TestWhatIsReplacedOrDeletedGoesToTheTrash(t *testing.T) {
	_, alice, _ := start(t)
	alice.send(http.StatusCreated, "MKCOL", "My files/new/", "")
	alice.transfer(http.StatusNoContent, "MOVE", "My files/new/", myDocs)
	require.Empty(t, alice.list(myDocs))
	alice.send(http.StatusNoContent, http.MethodDelete, myDocs, "")
	require.Equal(t, []string{"docs", "docs"}, alice.trash())
}

func TestALargeCopyReplacesADirectory(t *testing.T) {
	_, alice, _ := start(t)
	// Each round doubles it, to more than one transaction copies.
	for i := range 8 {
		alice.transfer(http.StatusCreated, "COPY", myDocs, "My files/half/")
		alice.transfer(http.StatusCreated, "MOVE", "My files/half/", fmt.Sprint(myDocs, i, "/"))
	}
	alice.send(http.StatusCreated, "MKCOL", "My files/target/", "")
	alice.transfer(http.StatusNoContent, "COPY", myDocs, "My files/target/")
	require.Equal(t, alice.list(myDocs), alice.list("My files/target/"))
	require.Equal(t, []string{"target"}, alice.trash())
}

func TestAReplacementThatIsRefusedChangesNothing(t *testing.T) {
	_, alice, _ := start(t, func(c *server.Config) { c.DefaultQuota = int64(len(plan)) + 1 })
	alice.send(http.StatusCreated, "MKCOL", "My files/target/", "")
	alice.transfer(http.StatusInsufficientStorage, "COPY", myDocs, "My files/target/")
	require.Equal(t, []string{"docs/", "target/"}, alice.list("My files/"))
	require.Empty(t, alice.trash())
}
