package features_test

import (
	"cmp"
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/cli"
	"github.com/sharetree/sharetree/internal/app/transfer"
)

// run runs a command on the store of the running server, and returns its standard output and error.
func (w *world) run(status int, args ...string) (out, log string) {
	w.t.Helper()
	var stdout, stderr strings.Builder
	args = append(args, "--data", w.Config.DataDir, "--database",
		cmp.Or(w.Config.Database, filepath.Join(w.Config.DataDir, "sharetree.db")))
	require.Equal(w.t, status, cli.Main(args, strings.NewReader(""), &stdout, &stderr), "%s%s", &stdout, &stderr)
	return stdout.String(), stderr.String()
}

var longAgo = time.Date(2001, 2, 3, 4, 5, 6, 0, time.UTC)

// plant writes files, and directories for names with a final slash, all dated longAgo.
func plant(t *testing.T, dir string, tree map[string]string) string {
	t.Helper()
	for name, content := range tree {
		require.NoError(t, os.MkdirAll(filepath.Dir(dir+"/"+name), 0o755))
		if !strings.HasSuffix(name, "/") {
			require.NoError(t, os.WriteFile(dir+"/"+name, []byte(content), 0o644))
		}
	}
	for name := range tree {
		require.NoError(t, os.Chtimes(dir+"/"+name, longAgo, longAgo))
	}
	return dir
}

// harvest is the reverse of plant. What has another date has that in front of its content.
func harvest(t *testing.T, dir string) map[string]string {
	t.Helper()
	tree := map[string]string{}
	require.NoError(t, filepath.Walk(dir, func(path string, info fs.FileInfo, err error) error {
		if err != nil || path == dir {
			return err
		}
		name, content := path[len(dir)+1:], []byte(nil)
		if info.IsDir() {
			name += "/"
		} else {
			content, err = os.ReadFile(path)
		}
		tree[name] = string(content)
		if !info.ModTime().Equal(longAgo) {
			tree[name] = info.ModTime().String() + tree[name]
		}
		return err
	}))
	return tree
}

func TestTreeGoesInAndComesOut(t *testing.T) {
	w := start(t)
	tree := map[string]string{"a.txt": "a", "empty": "", "Zoë/": "", "Zoë/b.txt": "b", "Zoë/bare/": ""}
	source, out, into := plant(t, t.TempDir(), tree), t.TempDir(), docs+"old/share/"
	w.alice.change(`updateDirectorySettings(path: %q, settings: {creatorOwns: true}) { __typename }`, docs)
	w.run(0, "import", source, into)
	require.Equal(t, "alice", w.alice.field(into+"Zoë/b.txt", "owner { handle }").Get("handle").String())
	require.Equal(t, []string{"system"},
		each(w.alice.field(into+"a.txt", "activity { nodes { actor { handle } } }"), "actor.handle"))

	w.alice.lock(into+"Zoë/", "open sesame")
	events := w.root.ask(`auditLog { totalCount }`).Raw
	said, _ := w.run(0, "import", source, into)
	require.Contains(t, said, "3 files were there already")
	require.Equal(t, events, w.root.ask(`auditLog { totalCount }`).Raw)
	for range 2 {
		w.run(0, "export", into, out)
		require.Equal(t, tree, harvest(t, out))
	}
	w.run(0, "check")
}

func TestImportKeepsWhatUsersDid(t *testing.T) {
	w := start(t)
	source := plant(t, t.TempDir(),
		map[string]string{"disk": "1", "user": "1", "both": "1", "renamed": "1", "purged": "1", "dir/a": "1"})
	w.run(0, "import", source, docs)
	w.alice.write(docs+"user", "hers")
	w.alice.write(docs+"both", "hers")
	w.alice.change(`renameResource(path: %q, name: "taken") { id }`, docs+"renamed")
	w.alice.move(docs+"dir/", home)
	w.alice.purge(docs + "purged")
	plant(t, source, map[string]string{"disk": "2", "both": "2", "dir/b": "2", "taken": "2", "plan.txt": "2"})

	said, log := w.run(1, "import", source, docs)
	for _, line := range []string{
		`Note on "user"`, `Left out "both"`, `Left out "purged"`, `Left out "taken"`, `Left out "plan.txt"`,
	} {
		require.Contains(t, said, line)
	}
	require.Contains(t, log, "4 items were left out")
	require.Equal(t, []string{"both", "disk", "plan.txt", "taken", "user"},
		each(w.alice.field(docs, "children { nodes { name } }"), "name"))
	for path, content := range map[string]string{
		docs + "disk": "2", docs + "user": "hers", docs + "both": "hers", docs + "taken": "1", plan: plan,
		home + "dir/b": "2",
	} {
		require.Equal(t, content, w.alice.read(path))
	}
	require.Equal(t, "2001-02-03T04:05:06Z", w.alice.field(docs+"disk", "updatedAt").String())
	w.run(1, "import", source, docs, "--recreate-deleted")
	require.Equal(t, "1", w.alice.read(docs+"purged"))
}

func TestImportNamesWhatItLeavesOut(t *testing.T) {
	w := start(t)
	source := plant(t, t.TempDir(), map[string]string{
		"README": "1", "readme": "2", "\u00e9": "1", "e\u0301": "2", "line\nbreak": "", "bad\xff/in": "",
		"x": strings.Repeat("x", 600), "y": strings.Repeat("y", 600),
	})
	require.NoError(t, os.Symlink("README", source+"/link"))
	before := w.onDisk()
	said, _ := w.run(1, "import", source, "/storage/bob", "--quota", "1000")
	for _, line := range []string{
		`"readme": its name differs`, "\"e\u0301\": its name differs", `"line\nbreak"`, `"bad\xff/"`,
		`"link": it is a symbolic link`, `"y": that does not fit`,
	} {
		require.Contains(t, said, line)
	}
	require.Equal(t, int64(602), w.onDisk()-before)
	_, log := w.run(1, "import", source, "/storage/nobody/x")
	require.Contains(t, log, `no user or group "nobody"`)
	_, log = w.run(1, "import", w.Config.DataDir, docs)
	require.Contains(t, log, "own data directory")
}

func TestInterruptedImportCarriesOn(t *testing.T) {
	w := start(t)
	tree := map[string]string{"a": "1", "dir/": "", "dir/b": "2"}
	source, out := plant(t, t.TempDir(), tree), t.TempDir()
	require.NoError(t, os.Symlink("b", source+"/dir/link"))
	plant(t, source, tree) // The link changed its directory's date.
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	job := &transfer.Job{Content: w.Files, Report: func(transfer.Notice) { interrupt() }}
	require.ErrorIs(t, w.AsOperator(ctx, func(ctx context.Context) error {
		return job.Import(ctx, source, docs+"in", transfer.ImportOptions{DataDir: w.Config.DataDir})
	}), context.Canceled)
	w.run(1, "import", source, docs+"in")
	w.run(0, "export", docs+"in", out)
	require.Equal(t, tree, harvest(t, out))
}

func TestExportReplacesNothing(t *testing.T) {
	w := start(t)
	w.alice.Create(docs+"dir/", docs+"dir/in.txt", docs+"linked.txt", docs+"new.txt")
	outside, out := t.TempDir(), plant(t, t.TempDir(), map[string]string{"plan.txt": strings.ToUpper(plan)})
	require.NoError(t, os.Symlink(outside, out+"/dir"))
	require.NoError(t, os.Symlink(outside+"/made.txt", out+"/linked.txt"))
	said, log := w.run(1, "export", docs, out)
	require.Contains(t, log, "3 items were left out")
	require.Contains(t, said, "Exported 1 file ")
	require.Empty(t, harvest(t, outside))
	kept, err := os.ReadFile(out + "/plan.txt")
	require.NoError(t, err)
	require.Equal(t, strings.ToUpper(plan), string(kept))

	stored, err := filepath.Glob(w.Config.DataDir + "/blobs/[0-9a-f]*/*")
	require.NoError(t, err)
	for _, path := range stored {
		require.NoError(t, os.WriteFile(path, []byte("rot"), 0o600))
	}
	said, _ = w.run(1, "export", plan, outside)
	require.Contains(t, said, "damaged")
	require.Empty(t, harvest(t, outside))
}
