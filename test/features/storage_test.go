package features_test

import (
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
	"github.com/sharetree/sharetree/internal/testkit/s3test"
)

func TestContentIsServedFromAnyStore(t *testing.T) {
	onDiskAndS3(t, func(t *testing.T, w *world) {
		w.alice.write(plan, "0123456789")
		w.alice.change(`copyResource(path: %q, into: %q, name: "copy.txt") { id }`, plan, docs)
		require.Equal(t, "345", w.alice.With("Range", "bytes=3-5").Get(docs+"copy.txt").Body)
		require.Equal(t, plan, w.alice.read(w.alice.versions(plan, "downloadUrl")[1]))
		require.Equal(t, []string{"copy.txt", "plan.txt"}, w.alice.zipped(docs))
		w.alice.purge(docs)
		require.Equal(t, -len(plan), w.stored())
	})
}

func TestAFailingBucketLeavesTheOldVersion(t *testing.T) {
	bucket := s3test.Start(t)
	w := start(t, func(c *server.Config) { c.Blobs, c.S3 = bucket.Location, bucket.Options })
	for status, words := range map[int]string{
		http.StatusForbidden: "storage failed", http.StatusInsufficientStorage: "storage is full",
	} {
		// The second is sent in parts, of which the first arrives.
		for _, size := range []int{1, 9 << 20} {
			bucket.Intercept(func(w http.ResponseWriter, r *http.Request, service http.Handler) {
				if r.Method == http.MethodPut && r.URL.Query().Get("partNumber") != "1" {
					s3test.Refuse(w, r, status, "Refused")
				} else {
					service.ServeHTTP(w, r)
				}
			})
			require.Contains(t, w.alice.Put(plan, strings.Repeat("x", size)).Body, words)
			require.Len(t, w.Log.Errors(), 1)
			require.Equal(t, plan, w.alice.read(plan))
			require.Zero(t, w.stored())
			require.Empty(t, bucket.Unfinished())
		}
	}
}

// Subscribers also poll, so they cannot show this.
func TestPostgreSQLTellsOfAnotherServersCommit(t *testing.T) {
	if !dbtest.OnPostgres() {
		t.Skip("it needs PostgreSQL")
	}
	w := start(t)
	other := w.Sibling().Store
	if os.Getenv("SHARETREE_TEST_POOLER") != "" {
		require.False(t, other.DB.HearsCommits())
		return
	}
	wokenBy := func(cause func()) {
		next := other.NextCommit()
		cause()
		select {
		case <-next:
		case <-time.After(20 * time.Second):
			require.FailNow(t, "nothing was heard")
		}
	}
	const hangUp = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database()
		AND query LIKE 'LISTEN%'`
	// It wakes once as it starts to listen, and as it starts again.
	wokenBy(func() {})
	wokenBy(func() { w.alice.Create(docs + "first") })
	wokenBy(func() {
		_, err := other.DB.Writer.ExecContext(t.Context(), hangUp)
		require.NoError(t, err)
	})
	wokenBy(func() { w.alice.Create(docs + "second") })
}
