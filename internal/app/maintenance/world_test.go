package maintenance_test

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/app/maintenance"
	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

type world struct {
	*servertest.Server
	t *testing.T
}

// start runs a server on which alice has two files.
func start(t *testing.T, configure ...func(*server.Config)) world {
	t.Helper()
	t.Parallel()
	w := world{servertest.Start(t, configure...), t}
	w.Users("alice")
	w.As("alice").Create("/storage/alice/docs/", "/storage/alice/docs/a.txt", "/storage/alice/docs/b.txt")
	return w
}

func oneVersion(c *server.Config) { c.KeepVersions = 1 }

// mutate runs one field as alice.
func (w world) mutate(field string, args ...any) gjson.Result {
	w.t.Helper()
	return w.As("alice").Must("mutation { r: " + fmt.Sprintf(field, args...) + " }").Get("r")
}

func (w world) id(path string) string {
	return w.As("alice").Must(fmt.Sprintf("{ resource(path: %q) { id } }", path)).Get("resource.id").String()
}

func (w world) purge(path string) {
	id := w.id(path)
	w.mutate("deleteResource(path: %q) { __typename }", path)
	w.mutate("purgeResource(id: %q) { __typename }", id)
}

func (w world) exec(statement string) {
	w.t.Helper()
	_, err := w.Store.DB.Writer.ExecContext(w.t.Context(), statement)
	require.NoError(w.t, err, statement)
}

func (w world) value(query string) (value string) {
	w.t.Helper()
	require.NoError(w.t, w.Store.DB.Row(w.t.Context(), query, nil, []any{&value}))
	return value
}

func (w world) keyOf(name string) string {
	return w.value("SELECT blob_key FROM resources WHERE name = '" + name + "'")
}

// replace changes stored content behind the server's back.
func (w world) replace(key, content string) {
	require.NoError(w.t, w.Blobs.Delete(w.t.Context(), key))
	require.NoError(w.t, w.Blobs.Put(w.t.Context(), key, strings.NewReader(content)))
}

func (w world) stored() (count int) {
	for _, err := range w.Blobs.List(w.t.Context()) {
		require.NoError(w.t, err)
		count++
	}
	return count
}

func (w world) backup() string {
	w.t.Helper()
	dir := filepath.Join(w.t.TempDir(), "backup")
	require.NoError(w.t, strict(w.t).Backup(w.t.Context(), w.Server.Server, dir))
	return dir
}

// strict returns a job that fails the test on damage.
func strict(t *testing.T) *maintenance.Job {
	return &maintenance.Job{Report: func(d maintenance.Damage) { t.Errorf("damage: %s", d) }}
}

func noting(found *string) *maintenance.Job {
	return &maintenance.Job{Report: func(d maintenance.Damage) { *found += d.String() + "\n" }}
}

func emptyStore(t *testing.T) server.Config {
	return server.Config{DataDir: dbtest.Dir(t), Database: dbtest.New(t)}
}

func serve(t *testing.T, store server.Config) world {
	return world{servertest.StartEmpty(t, func(c *server.Config) {
		c.DataDir, c.Database = store.DataDir, store.Database
	}), t}
}

func filesIn(t *testing.T, dir string) map[string]string {
	files := map[string]string{}
	require.NoError(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(path)
		files[path] = string(content)
		return err
	}))
	return files
}

// watched calls a function before content is opened.
type watched struct {
	blob.Store
	opening func()
}

func (w watched) Open(ctx context.Context, key string) (io.ReadSeekCloser, error) {
	w.opening()
	return w.Store.Open(ctx, key)
}

// watch opens the store again, as another process would.
func (w world) watch(opening func()) *server.Server {
	s, err := server.Open(w.t.Context(), w.Config)
	require.NoError(w.t, err)
	w.t.Cleanup(func() { require.NoError(w.t, s.Close()) })
	s.Blobs = watched{s.Blobs, opening}
	return s
}
