package maintenance_test

import (
	"context"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/maintenance"
	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/ops/cleanup"
)

func TestRestoreBringsEverythingBack(t *testing.T) {
	w := start(t)
	w.As("alice").Create("/storage/alice/newer/", "/storage/alice/gone.txt")
	w.mutate(`moveResource(path: "/storage/alice/docs/", into: "/storage/alice/newer/") { __typename }`)
	gone := w.id("/storage/alice/gone.txt")
	w.purge("/storage/alice/gone.txt")
	const path = "/storage/alice/newer/docs/a.txt"
	link := w.mutate("createShareLink(path: %q) { token }", path).Get("token").String()
	dir := w.backup()
	before := filesIn(t, dir)
	require.Len(t, before, 4, "the database, the marker and two pieces of content")

	target := emptyStore(t)
	require.NoError(t, strict(t).Restore(t.Context(), dir, target))
	require.NoError(t, strict(t).Check(t.Context(), target))
	back := serve(t, target)
	oldToken := back.Anonymous().With("Authorization", w.As("alice").Header.Get("Authorization"))
	require.Equal(t, "/storage/alice/docs/a.txt", oldToken.Get(path).Body)
	require.Equal(t, "/storage/alice/docs/a.txt", back.Anonymous().Get("/s/"+link).Body)
	require.Equal(t, w.id(path), back.id(path))
	require.Equal(t, path, back.As("alice").Must(`{ search(text: "a.txt") { nodes { path } } }`).
		Get("search.nodes.0.path").String())
	back.As("alice").Create("/storage/alice/next.txt")
	require.NotEqual(t, gone, back.id("/storage/alice/next.txt"), "an id was used again")
	back.Users("bob")

	require.ErrorContains(t, strict(t).Restore(t.Context(), dir, target), "has users already")
	require.ErrorContains(t, strict(t).Restore(t.Context(), dir, server.Config{DataDir: dir}), "into itself")
	require.ErrorContains(t, strict(t).Backup(t.Context(), w.Server.Server, dir), "not empty")
	require.Equal(t, before, filesIn(t, dir))
}

func TestBackupIsOneInstantWhateverHappensMeanwhile(t *testing.T) {
	w := start(t)
	w.Advance(48 * time.Hour)
	dir := t.TempDir()
	require.NoError(t, strict(t).Backup(t.Context(), w.watch(sync.OnceFunc(func() {
		w.purge("/storage/alice/docs/")
		w.As("alice").Create("/storage/alice/late.txt")
		_, err := maintenance.DeleteUnusedContent(t.Context(), w.Server.Server, nil)
		require.ErrorIs(t, err, cleanup.ErrContentHeld)
		require.NoError(t, maintenance.Upkeep(t.Context(), w.Server.Server))
	})), dir))
	saved := serve(t, server.Config{DataDir: dir})
	require.Equal(t, "0", saved.value("SELECT count(*) FROM leases"))
	require.Equal(t, "/storage/alice/docs/b.txt", saved.As("alice").Get("/storage/alice/docs/b.txt").Body)
	require.Equal(t, "NOT_FOUND", saved.As("alice").Get("/storage/alice/late.txt").Code())

	require.Equal(t, 3, w.stored())
	require.NoError(t, maintenance.Upkeep(t.Context(), w.Server.Server))
	require.Equal(t, 1, w.stored(), "the sweep that was put off")
}

func TestInterruptedWorkCanBeRunAgain(t *testing.T) {
	w := start(t)
	dir, target := t.TempDir(), emptyStore(t)
	ctx, interrupt := context.WithCancel(t.Context())
	require.ErrorIs(t, strict(t).Backup(ctx, w.watch(interrupt), dir), context.Canceled)
	require.ErrorContains(t, strict(t).Restore(t.Context(), dir, target), "not a finished backup")
	require.NoError(t, strict(t).Backup(t.Context(), w.Server.Server, dir))

	key := w.keyOf("a.txt")
	inBackup := filepath.Join(dir, "blobs", key[:2], key)
	require.NoError(t, os.Rename(inBackup, inBackup+".away"))
	var found string
	require.ErrorContains(t, noting(&found).Restore(t.Context(), dir, target), "--skip-damaged")
	require.Contains(t, found, "/storage/alice/docs/a.txt: its content is missing")
	_, err := server.Open(t.Context(), target)
	require.ErrorIs(t, err, server.ErrForeignContent, "half a restore must not be served")

	require.NoError(t, os.Rename(inBackup+".away", inBackup))
	cutShort := filepath.Join(target.DataDir, "blobs", key[:2], key)
	require.NoError(t, os.MkdirAll(filepath.Dir(cutShort), 0o700))
	require.NoError(t, os.WriteFile(cutShort, []byte("/stor"), 0o600))
	require.NoError(t, strict(t).Restore(t.Context(), dir, target))
	require.NoError(t, strict(t).Check(t.Context(), target))
}

func TestBackupOfDamagedContent(t *testing.T) {
	w := start(t)
	w.replace(w.keyOf("a.txt"), "/storage/alice/docs/A.txt")
	dir, found := t.TempDir(), ""
	require.ErrorContains(t, noting(&found).Backup(t.Context(), w.Server.Server, dir), "--skip-damaged")
	require.Contains(t, found, "/storage/alice/docs/a.txt: its content does not match")
	require.NoFileExists(t, filepath.Join(dir, "sharetree.db"))
	job := noting(&found)
	job.SkipDamaged = true
	require.NoError(t, job.Backup(t.Context(), w.Server.Server, dir))
	require.Equal(t, 1, serve(t, server.Config{DataDir: dir}).stored())
}

func TestContentIsRefusedToAnotherDatabase(t *testing.T) {
	w := start(t)
	dir, wrong := w.backup(), emptyStore(t)
	wrong.DataDir = w.Config.DataDir
	_, err := server.Open(t.Context(), wrong)
	require.ErrorIs(t, err, server.ErrForeignContent)

	require.NoError(t, w.Blobs.Delete(t.Context(), "store-identity"))
	_, err = server.Open(t.Context(), wrong)
	require.ErrorIs(t, err, server.ErrForeignContent, "even without the marker")
	marked, err := server.Marker(t.Context(), w.Sibling().Blobs)
	require.NoError(t, err)
	require.NotEmpty(t, marked, "its own database marks it again")

	// A lost database is restored beside the content that outlived it.
	require.NoError(t, strict(t).Restore(t.Context(), dir, wrong))
	require.NoError(t, strict(t).Check(t.Context(), wrong))

	w.Advance(48 * time.Hour)
	w.exec("UPDATE secrets SET value = 'another store'")
	w.exec("DELETE FROM versions")
	_, err = maintenance.DeleteUnusedContent(t.Context(), w.Server.Server, nil)
	require.ErrorIs(t, err, server.ErrForeignContent, "the database was swapped beneath a running server")
	require.Equal(t, 2, w.stored())
}
