//go:build unix

package cluster_test

import (
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	osuser "os/user"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

// ownPostgres makes a PostgreSQL server that no other test uses, and returns its URL and a way to run pg_ctl on it.
func ownPostgres(t *testing.T) (url string, control func(args ...string)) {
	if !dbtest.OnPostgres() {
		t.Skip("it needs PostgreSQL")
	}
	// Debian keeps the server's programs off PATH.
	found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/pg_ctl")
	if path, err := exec.LookPath("pg_ctl"); err == nil {
		found = append(found, path)
	}
	require.NotEmpty(t, found, "PostgreSQL's pg_ctl was not found")
	//nolint:usetesting // PostgreSQL's own user may be shut out of ours.
	dir, err := os.MkdirTemp("/tmp", "sharetree-postgres")
	require.NoError(t, err)
	var as syscall.SysProcAttr
	if os.Geteuid() == 0 {
		// PostgreSQL refuses to run as root.
		owner, err := osuser.Lookup("postgres")
		require.NoError(t, err)
		uid, _ := strconv.Atoi(owner.Uid)
		require.NoError(t, os.Chown(dir, uid, -1))
		as.Credential = &syscall.Credential{Uid: uint32(uid)}
	}
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	port := listener.Addr().(*net.TCPAddr).Port
	ctl := func(args ...string) ([]byte, error) {
		//nolint:noctx // It also runs once the test has ended.
		command := exec.Command(found[len(found)-1], append(args, "--pgdata", "data")...)
		command.Dir, command.SysProcAttr = dir, &as
		return command.CombinedOutput()
	}
	t.Cleanup(func() {
		_, _ = ctl("stop", "--mode", "immediate")
		require.NoError(t, os.RemoveAll(dir))
	})
	control = func(args ...string) {
		if args[0] == "start" {
			args = append(args, "--log", "log", "--options", fmt.Sprintf("-p %d -h 127.0.0.1 -k '' -F", port))
		}
		output, err := ctl(args...)
		require.NoError(t, err, "%s", output)
	}
	control("initdb", "--options", "--username postgres --auth trust --encoding UTF8 --no-locale --no-sync")
	require.NoError(t, listener.Close())
	control("start")
	return fmt.Sprintf("postgres://postgres@127.0.0.1:%d/postgres", port), control
}

func TestBothServersOutlastARestartOfPostgreSQL(t *testing.T) {
	t.Parallel()
	url, control := ownPostgres(t)
	s := onS3(t, url)
	one, other, alice, bob := s.pair()
	work := newLoad(one.as(alice), "work")
	work.run(one.as(alice), 4)
	one.as(alice).Create(home+"watched/", home+"watched/file")
	one.as(alice).change(`setPermission(path: %q, entity: "bob") { __typename }`, home+"watched/")
	stream := watch(other.as(bob), one.as(alice), home+"watched/")

	control("stop", "--mode", "immediate")
	for _, p := range []*process{one, other} {
		require.Equal(t, "INTERNAL", p.as(bob).Get(home+"watched/file").Code(), "nothing is served from memory alone")
		require.Equal(t, "INTERNAL", p.as(alice).Do(fmt.Sprintf(`{ checkAccess(checks: [{path: %q}]) }`, home)).Code())
		require.Equal(t, http.StatusServiceUnavailable, p.as("").Get("/readyz").Status)
	}
	require.Eventually(t, func() bool {
		return strings.Contains(other.log.String(), "a subscription is waiting")
	}, time.Minute, 20*time.Millisecond)
	control("start")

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
