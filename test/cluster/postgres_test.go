//go:build unix

package cluster_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/s3test"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func TestBothServersOutlastARestartOfPostgreSQL(t *testing.T) {
	t.Parallel()
	db := startPostgres(t)
	s := onS3(t, urlOf(db.host()))
	one, other, alice, bob := s.pair()
	work := newLoad(one.as(alice), "work")
	work.run(one.as(alice), 4)
	one.as(alice).Create(home+"watched/", home+"watched/file")
	one.as(alice).change(`setPermission(path: %q, entity: "bob") { __typename }`, home+"watched/")
	stream := watch(other.as(bob), one.as(alice), home+"watched/")

	db.stop("immediate")
	for _, p := range []*process{one, other} {
		require.Equal(t, "INTERNAL", p.as(bob).Get(home+"watched/file").Code(), "nothing is served from memory alone")
		require.Equal(t, "INTERNAL", p.as(alice).Do(fmt.Sprintf(`{ checkAccess(checks: [{path: %q}]) }`, home)).Code())
		require.Equal(t, http.StatusServiceUnavailable, p.as("").Get("/readyz").Status)
	}
	require.Eventually(t, func() bool {
		return strings.Contains(other.log.String(), "a subscription is waiting")
	}, time.Minute, 20*time.Millisecond)
	db.start()

	for _, p := range []*process{one, other} {
		p.as(alice).ask(`checkAccess(checks: [{path: %q}])`, home)
		work.run(p.as(alice), 2)
		work.verify(t, p.as(alice))
		require.Eventually(t, func() bool {
			return p.as("").Get("/readyz").Status == http.StatusOK
		}, time.Minute, 50*time.Millisecond)
	}
	one.as(alice).Create(home + "watched/afterwards")
	require.Contains(t, stream.Next().Raw, "afterwards")
	require.Contains(t, s.run("check"), "The store is sound")
}

const (
	secret = home + "secret"
	share  = `setPermission(path: "` + secret + `", entity: "bob") { __typename }`
	revoke = `removePermission(path: "` + secret + `", entity: "bob") { __typename }`
)

func TestASwitchoverLeavesNobodyReadingFromTheOldPrimary(t *testing.T) {
	t.Parallel()
	old := startPostgres(t)
	next := old.startStandby()
	bucket := s3test.Start(t).Env()
	serve := func(hosts string) *process {
		return site{t, append(bucket, "SHARETREE_DATABASE="+urlOf(hosts))}.serve()
	}
	following := serve(next.host() + "," + old.host())
	alice, bob := following.populate()
	leftBehind := []*process{serve(old.host())}
	if pooler := old.startPooler(); pooler != "" {
		// Its own connections stay open while the database behind it changes.
		leftBehind = append(leftBehind, serve(pooler))
	}
	following.as(alice).Create(secret)
	following.as(alice).change(share)
	for _, p := range leftBehind {
		require.Equal(t, secret, p.as(bob).Get(secret).Body)
	}

	old.stop("fast")
	next.promote()
	old.startAsStandby()

	require.Equal(t, secret, following.as(bob).Get(secret).Body)
	following.as(alice).change(revoke)
	require.Equal(t, "NOT_FOUND", following.as(bob).Get(secret).Code())
	for _, p := range leftBehind {
		require.Equal(t, "INTERNAL", p.as(bob).Get(secret).Code())
		require.Equal(t, "INTERNAL", p.as(bob).Do(`{ checkAccess(checks: [{path: "r_any"}]) }`).Code())
		require.Eventually(t, func() bool {
			return strings.Contains(p.log.String(), "standby")
		}, time.Minute, 20*time.Millisecond, "the log names the cause")
	}
	output, err := site{t, append(bucket, "SHARETREE_DATABASE="+urlOf(old.host()))}.serveCommand().CombinedOutput()
	require.Error(t, err)
	require.Contains(t, string(output), "standby")
}

func TestAFailOverThatLosesCommitsIsNoticed(t *testing.T) {
	t.Parallel()
	primary := startPostgres(t)
	bucket := s3test.Start(t).Env()
	first := site{t, append(bucket, "SHARETREE_DATABASE="+urlOf(primary.host()))}.serve()
	alice, bob := first.populate()
	first.as(alice).Create(secret)
	first.kill()
	lagging := primary.startStandby()
	lagging.stop("fast")
	s := site{t, append(bucket, "SHARETREE_DATABASE="+urlOf(primary.host()+","+lagging.host()))}
	busy, idle := s.serve(), s.serve()
	busy.as(alice).change(share)
	require.Equal(t, secret, idle.as(bob).Get(secret).Body)

	primary.stop("immediate")
	lagging.start()
	lagging.promote()

	require.Equal(t, "NOT_FOUND", busy.as(bob).Get(secret).Code(), "the grant was lost with the primary")
	// This change takes the lost one's number, which is the revision of the idle server's index.
	busy.as(alice).Create(home + "afterwards/")
	require.Equal(t, "NOT_FOUND", idle.as(bob).Get(secret).Code())
	require.Equal(t, http.StatusOK, idle.as(alice).Get(home+"afterwards/").Status)
	for _, p := range []*process{busy, idle} {
		require.Eventually(t, func() bool {
			return strings.Contains(p.log.String(), "gone back in time")
		}, time.Minute, 20*time.Millisecond)
	}
}

func TestACommitThatIsNotAnsweredIsReportedAsUnknownAndKeepsItsContent(t *testing.T) {
	t.Parallel()
	db := startPostgres(t)
	s := servertest.Start(t, func(c *server.Config) { c.Database = urlOf(db.host()) })
	root := s.As("root")
	s.Store.DB.SetCommitTimeout(time.Second)
	// A commit now waits for a standby that never comes. It takes effect once the wait is cancelled.
	db.execute("ALTER SYSTEM SET synchronous_standby_names = 'absent'")
	db.stop("fast")
	db.start()

	const unknown = "may or may not have been made"
	require.Contains(t, root.Put("/storage/root/plain", "plain").Body, unknown)
	const atomic = `mutation @atomic { writeFile(path: "/storage/root/atomic", text: "atomic") { id } }`
	require.Contains(t, root.Do(atomic).Body, unknown)
	require.Len(t, s.Log.Errors(), 2)

	db.execute("ALTER SYSTEM RESET synchronous_standby_names", "SELECT pg_reload_conf()")
	for _, name := range []string{"plain", "atomic"} {
		require.Eventually(t, func() bool {
			return root.Get("/storage/root/"+name).Body == name
		}, time.Minute, 20*time.Millisecond)
	}
}
