//go:build unix

package cluster_test

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	osuser "os/user"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

// postgres is a PostgreSQL server that no other test uses.
type postgres struct {
	t        *testing.T
	bin, dir string
	port     int
	as       syscall.SysProcAttr
}

func startPostgres(t *testing.T) *postgres {
	p := preparePostgres(t)
	p.run("initdb", "--pgdata", "data", "--username", "postgres", "--auth", "trust", "--encoding", "UTF8",
		"--no-locale", "--no-sync")
	p.start()
	return p
}

func preparePostgres(t *testing.T) *postgres {
	if !dbtest.OnPostgres() {
		t.Skip("it needs PostgreSQL")
	}
	// Debian keeps the server's programs off PATH.
	found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/pg_ctl")
	if path, err := exec.LookPath("pg_ctl"); err == nil {
		found = append(found, path)
	}
	require.NotEmpty(t, found, "PostgreSQL's pg_ctl was not found")
	ctl, err := filepath.EvalSymlinks(found[len(found)-1])
	require.NoError(t, err)
	//nolint:usetesting // PostgreSQL's own user may be shut out of ours.
	dir, err := os.MkdirTemp("/tmp", "sharetree-postgres")
	require.NoError(t, err)
	p := &postgres{t: t, bin: filepath.Dir(ctl), dir: dir}
	if os.Geteuid() == 0 {
		// PostgreSQL refuses to run as root.
		owner, err := osuser.Lookup("postgres")
		require.NoError(t, err)
		uid, _ := strconv.Atoi(owner.Uid)
		require.NoError(t, os.Chown(dir, uid, -1))
		p.as.Credential = &syscall.Credential{Uid: uint32(uid)}
	}
	t.Cleanup(func() {
		_ = p.command("pg_ctl", "stop", "--pgdata", "data", "--mode", "immediate").Run()
		require.NoError(t, os.RemoveAll(dir))
	})
	return p
}

func (p *postgres) command(program string, args ...string) *exec.Cmd {
	command := exec.Command(filepath.Join(p.bin, program), args...) //nolint:noctx // It also runs after the test.
	command.Dir, command.SysProcAttr = p.dir, &p.as
	return command
}

func (p *postgres) run(program string, args ...string) {
	output, err := p.command(program, args...).CombinedOutput()
	require.NoError(p.t, err, "%s", output)
}

func (p *postgres) start() {
	if p.port == 0 {
		p.port = freePort(p.t)
	}
	options := fmt.Sprintf("-p %d -h 127.0.0.1 -k '' -F", p.port)
	p.run("pg_ctl", "start", "--pgdata", "data", "--log", "log", "--options", options)
}

func (p *postgres) stop(mode string) { p.run("pg_ctl", "stop", "--pgdata", "data", "--mode", mode) }
func (p *postgres) promote()         { p.run("pg_ctl", "promote", "--pgdata", "data") }
func (p *postgres) host() string     { return fmt.Sprint("127.0.0.1:", p.port) }

func urlOf(hosts string) string { return "postgres://postgres@" + hosts + "/postgres" }

// startStandby starts a server that streams from this one.
func (p *postgres) startStandby() *postgres {
	standby := preparePostgres(p.t)
	standby.run("pg_basebackup", "--dbname", urlOf(p.host()), "--pgdata", "data", "--write-recovery-conf",
		"--checkpoint", "fast", "--no-sync")
	standby.start()
	return standby
}

// startAsStandby starts a stopped server in recovery. It follows nobody, so it stays as it was.
func (p *postgres) startAsStandby() {
	require.NoError(p.t, os.WriteFile(filepath.Join(p.dir, "data", "standby.signal"), nil, 0o644))
	p.start()
}

func (p *postgres) execute(statements ...string) {
	conn, err := pgx.Connect(p.t.Context(), urlOf(p.host()))
	require.NoError(p.t, err)
	defer conn.Close(p.t.Context())
	for _, statement := range statements {
		_, err = conn.Exec(p.t.Context(), statement)
		require.NoError(p.t, err)
	}
}

func freePort(t *testing.T) int {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, listener.Close())
	return listener.Addr().(*net.TCPAddr).Port
}

// startPooler starts PgBouncer in transaction mode, and returns its host. Outside CI that is empty if it is missing.
func (p *postgres) startPooler() string {
	program, err := exec.LookPath("pgbouncer")
	if err != nil && os.Getenv("SHARETREE_TEST_CLIENTS") == "" {
		return ""
	}
	require.NoError(p.t, err)
	port := freePort(p.t)
	config := fmt.Sprintf(`[databases]
* = host=127.0.0.1 port=%d user=postgres
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %d
unix_socket_dir =
auth_type = any
pool_mode = transaction
server_login_retry = 0
`, p.port, port)
	require.NoError(p.t, os.WriteFile(filepath.Join(p.dir, "pooler.ini"), []byte(config), 0o644))
	command := exec.CommandContext(p.t.Context(), program, "pooler.ini")
	command.Dir, command.SysProcAttr = p.dir, &p.as
	require.NoError(p.t, command.Start())
	p.t.Cleanup(func() { _ = command.Wait() })
	host := fmt.Sprint("127.0.0.1:", port)
	require.Eventually(p.t, func() bool {
		conn, err := pgx.Connect(p.t.Context(), urlOf(host))
		return err == nil && conn.Close(p.t.Context()) == nil
	}, time.Minute, 20*time.Millisecond)
	return host
}
