package features_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/ops/tree"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const (
	outcomes    = ` { ids refused { index code message } renamed { index name } }`
	trashMany   = `mutation($all: [String!]!) { it: deleteResources(paths: $all)` + outcomes + ` }`
	restoreMany = `mutation($all: [ID!]!) { it: restoreResources(ids: $all)` + outcomes + ` }`
)

func (c caller) onAll(mutation string, refs ...string) gjson.Result {
	c.t.Helper()
	return c.Must(mutation, map[string]any{"all": append([]string{}, refs...)}).Get("it")
}

func idsIn(payload gjson.Result) []string { return servertest.Strings(payload.Get("ids")) }

// refusalsIn spells each refusal as its index and code.
func refusalsIn(payload gjson.Result) (refusals []string) {
	for _, item := range payload.Get("refused").Array() {
		refusals = append(refusals, item.Get("index").String()+" "+item.Get("code").String())
	}
	return refusals
}

func (c caller) namesIn(dir string) []string {
	c.t.Helper()
	return each(c.field(dir, `children { nodes { name } }`), "name")
}

func (c caller) namesInTrash() []string {
	c.t.Helper()
	return each(c.ask(`trash { nodes { name } }`), "name")
}

func TestASelectionIsTrashedButForWhatIsRefused(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "WRITE")
	w.bob.Create(docs+"a.txt", docs+"b/", docs+"locked.txt", docs+"hidden.txt")
	w.alice.lock(docs+"locked.txt", "open sesame")
	w.alice.grant(docs+"hidden.txt", "bob", "HIDDEN")
	a, b := w.bob.id(docs+"a.txt"), w.bob.id(docs+"b/")

	trashed := w.bob.onAll(trashMany,
		plan, docs+"a.txt", docs+"locked.txt", b, docs+"hidden.txt", docs+"missing.txt", "/storage/bob/", a)
	require.Equal(t, []string{a, b, a}, idsIn(trashed))
	require.Equal(t, []string{"0 FORBIDDEN", "2 PASSWORD_REQUIRED", "4 NOT_FOUND", "5 NOT_FOUND", "6 FORBIDDEN"},
		refusalsIn(trashed))
	alone := w.bob.Do(fmt.Sprintf(`mutation { deleteResource(path: %q) { id } }`, plan))
	require.Equal(t, alone.JSON("errors.0.message").String(), trashed.Get("refused.0.message").String())
	require.ElementsMatch(t, []string{"plan.txt", "locked.txt", "hidden.txt"}, w.alice.namesIn(docs))

	require.Equal(t, []string{"0 NOT_FOUND"}, refusalsIn(w.carol.onAll(restoreMany, a)))
	restored := w.bob.onAll(restoreMany, append(idsIn(trashed), w.bob.id(plan))...)
	require.Equal(t, []string{a, b, a}, idsIn(restored))
	require.Equal(t, []string{"3 INVALID_INPUT"}, refusalsIn(restored))
	require.Empty(t, w.alice.namesInTrash())
	require.Equal(t, []string{"RESTORED", "TRASHED", "CREATED"},
		each(w.alice.field(a, `activity { nodes { action } }`), "action"))
}

func TestABadSelectionChangesNothing(t *testing.T) {
	w := start(t)
	send := func(c caller, mutation string, refs ...string) servertest.Response {
		return c.Do(mutation, map[string]any{"all": refs})
	}
	most := slices.Repeat([]string{plan}, tree.MaxSelection)
	for _, mutation := range []string{trashMany, restoreMany} {
		tooLong := send(w.alice, mutation, append(most, plan)...)
		refused(t, "LIMIT_EXCEEDED", tooLong)
		require.Contains(t, tooLong.Body, "at most 10000 resources")
		refused(t, "UNAUTHENTICATED", send(w.guest, mutation, plan))
		require.JSONEq(t, `{"ids": [], "refused": [], "renamed": []}`, w.alice.onAll(mutation).Raw)
	}
	refused(t, "INVALID_INPUT", send(w.alice, trashMany, plan, docs+"../x"))
	twice := `mutation($all: [String!]!) {
		a: deleteResources(paths: $all) { ids } b: deleteResources(paths: $all) { ids } }`
	refused(t, "LIMIT_EXCEEDED", send(w.alice, twice, most...))
	w.alice.Must(fmt.Sprintf(`mutation @atomic(dryRun: true) { deleteResources(paths: %q) { ids } }`, plan))
	require.Empty(t, w.alice.namesInTrash())

	require.Len(t, idsIn(w.alice.onAll(trashMany, most...)), tree.MaxSelection)
}

func TestANestedSelectionComesBackInAnyOrder(t *testing.T) {
	w := start(t)
	w.alice.Create(docs+"sub/", docs+"sub/deep.txt")
	ids := idsIn(w.alice.onAll(trashMany, docs+"sub/deep.txt", docs, docs+"sub/"))
	require.ElementsMatch(t, []string{"docs", "sub", "deep.txt"}, w.alice.namesInTrash())

	require.Equal(t, []string{"0 CONFLICT", "1 CONFLICT"}, refusalsIn(w.alice.onAll(restoreMany, ids[0], ids[2])))
	require.Equal(t, ids, idsIn(w.alice.onAll(restoreMany, ids...)))
	require.Equal(t, []string{"deep.txt"}, w.alice.namesIn(docs+"sub/"))
}

func TestARestoredSelectionGetsNumbersWhereNamesAreTaken(t *testing.T) {
	w := start(t)
	ids := []string{w.alice.trash(plan)}
	for _, name := range []string{"PLAN.txt", "plan (2).txt", "twin", "twin"} {
		w.alice.Create(docs + name)
		ids = append(ids, w.alice.trash(docs+name))
	}
	w.alice.Create(plan, docs+"plan (3).txt")

	restored := w.alice.onAll(restoreMany, ids...)
	require.JSONEq(t, `[{"index": 0, "name": "plan (4).txt"}, {"index": 1, "name": "PLAN (5).txt"},
		{"index": 4, "name": "twin (2)"}]`, restored.Get("renamed").Raw)
	require.Len(t, w.alice.namesIn(docs), 7)
	require.Equal(t, ids[1], w.alice.id(docs+"plan (5).txt"))
	require.Equal(t, w.alice.field(plan, "mimeType").String(), w.alice.field(ids[0], "mimeType").String())
	require.Equal(t, []string{ids[0]}, each(w.alice.ask(`search(text: "plan (4)") { nodes { id } }`), "id"))
}

func TestASelectionTakesAlongWhatIsHiddenInIt(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "WRITE")
	var dirs, secrets []string
	for _, name := range []string{"one/", "two/"} {
		w.bob.Create(docs + name)
		dirs = append(dirs, w.bob.id(docs+name))
		for _, secret := range []string{docs + name + "x.txt", docs + name + "y.txt"} {
			w.alice.Create(secret)
			w.alice.grant(secret, "bob", "HIDDEN")
			w.alice.grant(secret, "carol", "ADMIN")
			secrets = append(secrets, w.alice.id(secret))
		}
	}
	w.bob.onAll(trashMany, dirs...)
	require.ElementsMatch(t, []string{"one", "two"}, w.bob.namesInTrash())
	require.Len(t, w.carol.namesInTrash(), 4)
	w.bob.onAll(restoreMany, dirs...)
	require.Empty(t, w.alice.namesInTrash())

	// Carol cannot see the directories, so she is not told that one gets a number.
	w.bob.onAll(trashMany, dirs...)
	w.bob.Create(docs + "one/")
	restored := w.carol.onAll(restoreMany, secrets[:3]...)
	require.Equal(t, secrets[:3], idsIn(restored))
	require.Empty(t, restored.Get("renamed").Array())
	require.Empty(t, w.alice.namesInTrash())
	require.ElementsMatch(t, []string{"plan.txt", "one", "one (2)", "two"}, w.bob.namesIn(docs))
}

func TestTheSideFilesOfASelectionStayHidden(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "READ")
	w.alice.grant(docs, "carol", "READ")
	w.alice.Create(docs+"a.txt", docs+"a.txt~", docs+"b.txt", docs+"#b.txt#")
	w.alice.grant(docs+"a.txt", "bob", "HIDDEN")
	w.alice.grant(docs+"b.txt", "carol", "HIDDEN")
	ids := idsIn(w.alice.onAll(trashMany, docs+"a.txt", docs+"b.txt"))
	require.ElementsMatch(t, []string{"plan.txt", "#b.txt#"}, w.bob.namesIn(docs))
	require.ElementsMatch(t, []string{"plan.txt", "a.txt~"}, w.carol.namesIn(docs))

	// With a number, the name no longer spells the original's.
	ids = append(ids, w.alice.trash(docs+"#b.txt#"))
	w.alice.Create(docs + "#b.txt#")
	require.Equal(t, "#b (2).txt#", w.alice.onAll(restoreMany, ids...).Get("renamed.0.name").String())
	require.Equal(t, "READ", w.bob.level(ids[2]))
	require.Equal(t, "HIDDEN", w.carol.level(ids[2]))
}

func TestTheSideFileOfWhatIsTakenAlongStaysHidden(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "ADMIN")
	w.alice.Create(docs+"secret.txt", docs+"secret.txt~")
	w.alice.grant(docs+"secret.txt", "bob", "HIDDEN")
	w.bob.trash(docs)
	require.Equal(t, []string{"docs"}, w.bob.namesInTrash())
}

func TestASelectionCostsNoStatementForEachItem(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "ADMIN")
	// Each item has a side file to tie, something hidden to take along, and a name that is taken on its return.
	cost := func(prefix string, size int) (trashing, restoring int64) {
		var paths []string
		for i := range size {
			dir := fmt.Sprint(docs, prefix, i)
			w.alice.Create(dir+"/", dir+"~", dir+"/secret/", dir+".txt")
			w.alice.grant(dir, "carol", "HIDDEN")
			w.alice.grant(dir+"/secret/", "bob", "HIDDEN")
			paths = append(paths, dir+"/", dir+".txt")
		}
		statements := &w.Store.DB.Statements
		before := statements.Load()
		ids := idsIn(w.bob.onAll(trashMany, paths...))
		trashing = statements.Load() - before
		w.alice.Create(paths...)
		before = statements.Load()
		restored := w.bob.onAll(restoreMany, ids...)
		require.Equal(t, 2*size, strings.Count(restored.Get("renamed").Raw, " (2)"))
		return trashing, statements.Load() - before
	}
	trashingFew, restoringFew := cost("few", 1)
	trashingMany, restoringMany := cost("many", 8)
	require.Equal(t, trashingFew, trashingMany)
	require.Equal(t, restoringFew, restoringMany)
}
