package maintenance_test

import (
	"context"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/app/maintenance"
	"github.com/sharetree/sharetree/internal/lib/progress"
	"github.com/sharetree/sharetree/internal/ops/cleanup"
	"github.com/sharetree/sharetree/internal/ops/content"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/ops/tree"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func (w world) orphan() {
	_, err := blob.Write(w.t.Context(), w.Blobs, strings.NewReader("orphan"))
	require.NoError(w.t, err)
}

func (w world) sweep() progress.Amount {
	freed, err := maintenance.DeleteUnusedContent(w.t.Context(), w.Server.Server, nil)
	require.NoError(w.t, err)
	return freed
}

func TestSweepDeletesOnlyWhatIsOldAndUnused(t *testing.T) {
	w := start(t)
	w.As("alice").Put("/storage/alice/docs/a.txt", "a second version")
	w.mutate(`deleteResource(path: "/storage/alice/docs/b.txt") { __typename }`)
	w.orphan()
	w.Advance(2*content.MaxUploadTime - time.Hour)
	require.Zero(t, w.sweep())
	w.Advance(2 * time.Hour)
	require.Equal(t, progress.Amount{Count: 1, Bytes: 6}, w.sweep())
	require.NoError(t, strict(t).Check(t.Context(), w.Config))
}

// stalling calls a function once content is stored, before anything refers to it.
type stalling struct {
	blob.Store
	stored func()
}

func (s stalling) Put(ctx context.Context, key string, r io.Reader) error {
	defer s.stored()
	return s.Store.Put(ctx, key, r)
}

func TestSweepSparesARunningUpload(t *testing.T) {
	w := start(t)
	other, seen := w.Sibling(), make(chan error, 1)
	other.Files.Blobs = stalling{other.Blobs, func() {
		w.Advance(content.MaxUploadTime - time.Hour)
		_, err := maintenance.DeleteUnusedContent(t.Context(), w.Server.Server, nil)
		seen <- err
	}}
	other.As("alice").Create("/storage/alice/slow.txt")
	require.NoError(t, <-seen)
	require.Equal(t, "/storage/alice/slow.txt", w.As("alice").Get("/storage/alice/slow.txt").Body)
}

// pauseWrites stops one server between two of its changes, and leaves the database free for others.
func pauseWrites(t *testing.T, s *servertest.Server) (resume func()) {
	if dbtest.OnPostgres() {
		// This takes the server's turn. The database's lock would be taken by a first statement.
		tx, err := s.Store.DB.BeginWrite(t.Context())
		require.NoError(t, err)
		return tx.Rollback
	}
	writer, err := s.Store.DB.Writer.Conn(t.Context())
	require.NoError(t, err)
	return func() { require.NoError(t, writer.Close()) }
}

func TestSweepSparesARunningCopy(t *testing.T) {
	w := start(t, oneVersion)
	w.As("alice").Create("/storage/alice/docs/last/", "/storage/alice/docs/last/only.txt")
	// Each directory costs the copy several rows, so these take it more than one turn.
	for i := range 200 {
		w.As("alice").Create(fmt.Sprintf("/storage/alice/docs/more %d/", i))
	}
	w.Advance(48 * time.Hour)
	other, copied := w.Sibling(), make(chan servertest.Response, 1)
	alice := other.As("alice")
	const halfMade = "SELECT count(*) FROM resources r JOIN resources p ON p.id = r.parent_id WHERE p.clear_at <> 0"
	for caught := false; !caught; {
		go func() {
			copied <- alice.Do(`mutation { copyResource(path: "/storage/alice/docs/", into: "/storage/alice/",
				name: "copy") { id } }`)
		}()
		for !caught && len(copied) == 0 {
			resume := pauseWrites(t, other)
			caught = w.value(halfMade) != "0"
			if caught {
				assert.Empty(t, w.As("alice").Put("/storage/alice/docs/last/only.txt", "replaced").Code())
				_, err := maintenance.DeleteUnusedContent(t.Context(), w.Server.Server, nil)
				assert.ErrorIs(t, err, cleanup.ErrContentHeld)
			}
			resume()
		}
		require.Empty(t, (<-copied).Code())
		if !caught {
			w.purge("/storage/alice/copy/")
		}
	}
	require.Zero(t, w.sweep())
	require.Equal(t, "/storage/alice/docs/last/only.txt", w.As("alice").Get("/storage/alice/copy/last/only.txt").Body)
	require.NoError(t, strict(t).Check(t.Context(), w.Config))
}

func TestUpkeepFinishesPurgesAndSweepsOnceADay(t *testing.T) {
	w := start(t)
	docs := w.id("/storage/alice/docs/")
	require.NoError(t, w.AsOperator(t.Context(), func(ctx context.Context) error {
		return store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
			v, err := lookup.Authorize(ctx, tx.View, docs, access.Open)
			require.NoError(t, err)
			return tree.PurgeIn(ctx, tx, v)
		})
	}))
	w.exec("DELETE FROM resources WHERE name = 'a.txt'")
	require.NoError(t, strict(t).Check(t.Context(), w.Config), "half a purge is no damage")

	w.Advance(48 * time.Hour)
	require.NoError(t, maintenance.Upkeep(t.Context(), w.Server.Server))
	require.Equal(t, "0", w.value("SELECT count(*) FROM resources WHERE name = 'docs'"))
	require.Zero(t, w.stored())

	w.orphan()
	other := w.Sibling().Server
	require.NoError(t, maintenance.Upkeep(t.Context(), other))
	require.Equal(t, 1, w.stored(), "another server has had today's turn")
	w.Advance(25 * time.Hour)
	require.NoError(t, maintenance.Upkeep(t.Context(), other))
	require.Zero(t, w.stored())
}
