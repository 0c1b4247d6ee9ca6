package features_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
)

const restoreVersion = `restoreVersion(id: %q) { id }`

func keeping(versions int) func(*server.Config) {
	return func(c *server.Config) { c.KeepVersions = versions }
}

func (c caller) versions(path, field string) []string {
	c.t.Helper()
	return each(c.field(path, "versions { nodes { "+field+" } }"), field)
}

func (c caller) history(path string) (contents []string) {
	c.t.Helper()
	for _, url := range c.versions(path, "downloadUrl") {
		contents = append(contents, c.read(url))
	}
	return contents
}

func TestVersionsAreForWriters(t *testing.T) {
	w := start(t)
	w.alice.write(plan, "second")
	w.alice.Create(docs + "other")
	old, url := w.alice.versions(plan, "id")[1], w.alice.versions(plan, "downloadUrl")[1]
	refused(t, "NOT_FOUND", w.alice.Send("GET", docs+"other?version="+old, nil))
	for _, step := range [][2]string{{"HIDDEN", "NOT_FOUND"}, {"COMMENT", "FORBIDDEN"}} {
		w.alice.grant(plan, "bob", step[0])
		w.bob.cannotAsk(step[1], `resource(path: %q) { versions { totalCount } }`, plan)
		w.bob.cannot(step[1], restoreVersion, old)
		refused(t, step[1], w.bob.Send("GET", url, nil))
	}
	w.alice.grant(plan, "bob", "WRITE")
	w.bob.change(restoreVersion, old)
	require.Equal(t, plan, w.alice.read(plan))
	require.Equal(t, []string{plan, "second", plan}, w.bob.history(plan))
	require.Equal(t, []string{"bob", "alice", "alice"},
		each(w.bob.field(plan, `versions { nodes { createdBy { handle } } }`), "createdBy.handle"))
}

func TestOnlyTheNewestVersionsAreKept(t *testing.T) {
	w := start(t, keeping(2))
	first := w.alice.versions(plan, "id")[0]
	w.alice.write(plan, "22")
	w.alice.write(plan, "333")
	require.Equal(t, []string{"333", "22"}, w.alice.history(plan))
	require.EqualValues(t, 5, w.onDisk())
	w.alice.cannot("NOT_FOUND", restoreVersion, first)
	// Restoring the oldest pushes that very version out, and must not take its content along.
	w.alice.change(restoreVersion, w.alice.versions(plan, "id")[1])
	require.Equal(t, []string{"22", "333"}, w.alice.history(plan))
	require.EqualValues(t, 5, w.onDisk())
}

func TestContentLeavesTheDiskWithItsLastReference(t *testing.T) {
	w := start(t, keeping(1))
	w.alice.grant(docs, "bob", "READ")
	w.bob.change(`copyResource(path: %q, into: "/storage/bob/") { id }`, docs)
	w.alice.write(plan, "new")
	require.EqualValues(t, len(plan)+3, w.onDisk())
	id := w.alice.trash(docs)
	require.EqualValues(t, len(plan)+3, w.onDisk())
	w.alice.change(`purgeResource(id: %q) { id }`, id)
	require.EqualValues(t, len(plan), w.onDisk())
	require.Equal(t, plan, w.bob.read("/storage/bob/docs/plan.txt"))
	w.bob.purge("/storage/bob/docs/plan.txt")
	require.Zero(t, w.onDisk())
}
