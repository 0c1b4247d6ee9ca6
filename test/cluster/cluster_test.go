package cluster_test

import (
	"fmt"
	"math"
	"net/http"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store/throttle"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
	"github.com/sharetree/sharetree/internal/testkit/s3test"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func onS3(t *testing.T, database string) site {
	return site{t, append(s3test.Start(t).Env(), "SHARETREE_DATABASE="+database)}
}

// pair starts two servers at once on an empty store.
func (s site) pair() (one, other *process, alice, bob user) {
	one, other = s.launch(s.serveCommand()), s.launch(s.serveCommand())
	one.await()
	// The set-up link that one printed works on the other.
	other.await().setup = one.setup
	alice, bob = other.populate()
	return one, other, alice, bob
}

// race makes two changes at once, and returns their error codes.
func race(a caller, first string, b caller, second string) (codes [2]string) {
	var racers sync.WaitGroup
	racers.Go(func() { codes[0] = a.Do("mutation { " + first + " { __typename } }").Code() })
	racers.Go(func() { codes[1] = b.Do("mutation { " + second + " { __typename } }").Code() })
	racers.Wait()
	return codes
}

const rounds = 10

// The parts run in turn on one pair. With no PostgreSQL, the two share a SQLite file.
func TestTwoServers(t *testing.T) {
	t.Parallel()
	s := onS3(t, dbtest.New(t))
	one, other, alice, bob := s.pair()
	here, there := one.as(alice), other.as(alice)

	t.Log("a revocation on one holds on the other's next request")
	here.Create(home + "secret")
	for range rounds {
		here.change(`setPermission(path: %q, entity: "bob") { __typename }`, home+"secret")
		require.Equal(t, home+"secret", other.as(bob).Get(home+"secret").Body)
		here.change(`removePermission(path: %q, entity: "bob") { __typename }`, home+"secret")
		require.Equal(t, http.StatusNotFound, other.as(bob).Get(home+"secret").Status)
	}
	token := user(here.change(`createApiToken(name: "short-lived") { token }`).Get("token").String())
	other.as(token).change("signOut")
	require.Equal(t, http.StatusUnauthorized, one.as(token).Get(home+"secret").Status)

	t.Log("wrong guesses count together")
	for i := range throttle.PerTargetAndAddress + 1 {
		code := []*process{one, other}[i%2].as("").
			Do(`mutation { signIn(login: "nobody", password: "wrong") { token } }`).Code()
		require.Equal(t, i == throttle.PerTargetAndAddress, code == "LIMIT_EXCEEDED", code)
	}

	t.Log("a subscriber on one hears of changes on the other, until revoked there")
	here.Create(home + "watched/")
	here.change(`setPermission(path: %q, entity: "bob") { __typename }`, home+"watched/")
	stream := watch(other.as(bob), here, home+"watched/")
	here.change(`removePermission(path: %q, entity: "bob") { __typename }`, home+"watched/")
	here.Create(home + "watched/too late")
	stream.RequireComplete()

	t.Log("racing changes have a serial order")
	for i := range rounds {
		a, b, top := fmt.Sprint("a", i), fmt.Sprint("b", i), fmt.Sprint(home, "race", i, "/")
		here.Create(top, top+"a/", top+"b/", top+"file")
		ids := here.Must(fmt.Sprintf(`{ a: resource(path: "%sa/") { id } b: resource(path: "%[1]sb/") { id } }`, top))
		const move, join = `moveResource(path: %q, into: %q)`, `addGroupMember(group: %q, member: %q)`
		codes := race(here, fmt.Sprintf(move, ids.Get("a.id"), ids.Get("b.id")), there,
			fmt.Sprintf(move, ids.Get("b.id"), ids.Get("a.id")))
		require.ElementsMatch(t, []string{"", "INVALID_INPUT"}, codes)

		here.change(`createGroup(handle: %q) { id } other: createGroup(handle: %q) { id }`, a, b)
		require.ElementsMatch(t, []string{"", "INVALID_INPUT"},
			race(here, fmt.Sprintf(join, a, b), there, fmt.Sprintf(join, b, a)))

		here.change(`setPermission(path: %q, entity: "bob", permission: ADMIN) { __typename }`, top)
		codes = race(here, fmt.Sprintf(`removePermission(path: %q, entity: "bob", recursive: true)`, top),
			other.as(bob), fmt.Sprintf(`setPermission(path: %q, entity: "bob", permission: ADMIN)`, top+"file"))
		require.Contains(t, [][2]string{{"", ""}, {"", "NOT_FOUND"}}, codes)
		require.Equal(t, http.StatusNotFound, one.as(bob).Get(top+"file").Status)
	}

	t.Log("one is killed under load, and the other serves on")
	doomed, lasting := newLoad(here, "doomed"), newLoad(there, "lasting")
	var working sync.WaitGroup
	working.Go(func() { doomed.run(here, math.MaxInt) })
	lasting.run(there, 4)
	working.Go(one.kill)
	lasting.run(there, 8)
	working.Wait()
	total, _ := lasting.verify(t, there)
	require.Equal(t, 12*len(lasting), total)
	doomed.verify(t, there)

	require.Contains(t, s.run("check"), "The store is sound")
	require.Empty(t, append(one.log.Errors(), other.log.Errors()...))
	if dbtest.OnPostgres() {
		require.NoDirExists(t, filepath.Join(other.Dir, "data"))
	}
}

func watch(subscriber, writer caller, dir string) *servertest.Stream {
	stream := subscriber.OverWebSocket(fmt.Sprintf(`subscription { directoryChanged(path: %q) { resource { name } } }`,
		dir))
	stream.Await(func(marker string) { writer.Create(dir + marker) })
	return stream
}

func TestATeamGrowsFromOneMachine(t *testing.T) {
	t.Parallel()
	small, backups := site{t, []string{"SHARETREE_DATA=" + t.TempDir()}}, t.TempDir()
	p := small.serve()
	alice, _ := p.populate()
	work := newLoad(p.as(alice), "work")
	work.run(p.as(alice), 6)
	small.run("backup", filepath.Join(backups, "small"))

	large := onS3(t, dbtest.New(t))
	large.run("restore", filepath.Join(backups, "small"))
	p = large.serve()
	work.verify(t, p.as(alice))
	work.run(p.as(alice), 3)
	require.Contains(t, large.run("check"), "The store is sound")
	large.run("backup", filepath.Join(backups, "large"))

	// A server that is not told of the bucket must not start on a directory of its own.
	output, err := large.command("--addr", "127.0.0.1:0", "--blobs=").CombinedOutput()
	require.Error(t, err)
	require.Contains(t, string(output), "none of its content")
	// Nor may an old backup decide what in the bucket is unused.
	output, err = large.command("gc", "--database=", "--data", filepath.Join(backups, "small")).CombinedOutput()
	require.Error(t, err)
	require.Contains(t, string(output), "content of its own")

	require.NoError(t, os.Rename(filepath.Join(backups, "large"), filepath.Join(backups, "data")))
	total, _ := work.verify(t, site{t, []string{"SHARETREE_DATA=" + filepath.Join(backups, "data")}}.serve().as(alice))
	require.Equal(t, 9*len(work), total)
}
