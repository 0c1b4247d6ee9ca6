package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/jackc/pgx/v5"
)

// process is a server that the benchmark started, on loopback.
type process struct {
	address string
	// ready is how long it took from its start to its first answer.
	ready   time.Duration
	command *exec.Cmd
	exited  chan struct{}
}

func freeAddress() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0") //nolint:noctx // It does not block.
	if err != nil {
		return "", err
	}
	return listener.Addr().String(), listener.Close()
}

// start runs the command that prepare makes for a free address, and waits until probe succeeds.
func (r *run) start(prepare func(address string) *exec.Cmd, probe func(address string) error) (*process, error) {
	address, err := freeAddress()
	if err != nil {
		return nil, err
	}
	p := &process{address: address, command: prepare(address), exited: make(chan struct{})}
	p.command.Stderr = os.Stderr
	p.command.Cancel = func() error { return p.command.Process.Signal(os.Interrupt) }
	began := time.Now()
	if err := p.command.Start(); err != nil {
		return nil, err
	}
	go func() {
		_ = p.command.Wait() // It has said on standard error why it ended.
		close(p.exited)
	}()
	r.processes = append(r.processes, p)
	for probe(address) != nil {
		select {
		case <-p.exited:
			return nil, fmt.Errorf("%s ended before it was ready", p.command.Path)
		case <-time.After(10 * time.Millisecond):
		}
	}
	p.ready = time.Since(began)
	return p, nil
}

func (p *process) stop() {
	_ = p.command.Process.Signal(os.Interrupt) // It may have ended already.
	<-p.exited
}

func healthy(address string) error {
	c, err := dial(address)
	if err != nil {
		return err
	}
	_, err = c.ask(head(http.MethodGet, "/healthz", "", 0))
	return errors.Join(err, c.Close())
}

var peakPattern = regexp.MustCompile(`VmHWM:\s+(\d+) kB`)

// peakMB returns the most memory that the process has had resident. It needs Linux.
func (p *process) peakMB() (float64, error) {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.command.Process.Pid))
	found := peakPattern.FindSubmatch(status)
	if found == nil {
		return 0, errors.Join(errors.New("cannot read a process's peak memory"), err)
	}
	kB, err := strconv.ParseFloat(string(found[1]), 64)
	return kB * 1024 / 1e6, err
}

// startPostgres runs a PostgreSQL of the benchmark's own, with its usual durability and enough memory for the data.
func (r *run) startPostgres(ctx context.Context) error {
	initdb, err := exec.LookPath("initdb")
	if debian, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb"); len(debian) > 0 {
		initdb = debian[len(debian)-1]
	} else if err != nil {
		return errors.New("the peers need PostgreSQL's initdb; install PostgreSQL, or pass -peers=false")
	}
	dir := filepath.Join(r.dir, "postgres")
	attributes, err := postgresAccount(dir)
	if err != nil {
		return err
	}
	command := func(name string, args ...string) *exec.Cmd {
		c := exec.CommandContext(ctx, filepath.Join(filepath.Dir(initdb), name), args...)
		c.SysProcAttr, c.Dir = attributes, dir
		return c
	}
	if output, err := command("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-sync", dir).
		CombinedOutput(); err != nil {
		return fmt.Errorf("initdb: %w: %s", err, output)
	}
	r.postgres, err = r.start(func(address string) *exec.Cmd {
		host, port, _ := net.SplitHostPort(address)
		return command("postgres", "-D", dir, "-h", host, "-p", port, "-k", "",
			"-c", "shared_buffers=1GB", "-c", "max_connections=200", "-c", "max_wal_size=4GB", "-c",
			"log_min_messages=panic")
	}, func(address string) error { return execute(ctx, postgresURL(address, "postgres"), "SELECT 1") })
	return err
}

// postgresAccount makes PostgreSQL's directory. It refuses to run as root, so root runs it as the user postgres.
func postgresAccount(dir string) (attributes *syscall.SysProcAttr, _ error) {
	if err := os.Mkdir(dir, 0o700); err != nil || os.Geteuid() != 0 {
		return attributes, err
	}
	account, err := user.Lookup("postgres")
	if err != nil {
		return nil, err
	}
	var uid, gid uint32
	if _, err := fmt.Sscan(account.Uid+" "+account.Gid, &uid, &gid); err != nil {
		return nil, err
	}
	//nolint:gosec // It must pass through.
	err = errors.Join(os.Chmod(filepath.Dir(dir), 0o711), os.Chown(dir, int(uid), int(gid)))
	return &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: uid, Gid: gid}}, err
}

func postgresURL(address, name string) string { return "postgres://postgres@" + address + "/" + name }

func execute(ctx context.Context, url, statement string) error {
	conn, err := pgx.Connect(ctx, url)
	if err != nil {
		return err
	}
	_, err = conn.Exec(ctx, statement)
	return errors.Join(err, conn.Close(ctx))
}

// newDatabase returns the URL of an empty PostgreSQL database.
func (r *run) newDatabase(ctx context.Context, name string) (string, error) {
	return postgresURL(r.postgres.address, name),
		execute(ctx, postgresURL(r.postgres.address, "postgres"), "CREATE DATABASE "+name)
}

// cpuPercent returns how much of one core the process takes over some time. It needs Linux.
func (p *process) cpuPercent(over time.Duration) (sample, error) {
	before, beforeErr := p.cpuTime()
	time.Sleep(over)
	after, err := p.cpuTime()
	return sample{100 * (after - before).Seconds() / over.Seconds()}, errors.Join(beforeErr, err)
}

func (p *process) cpuTime() (time.Duration, error) {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", p.command.Process.Pid))
	if err != nil {
		return 0, err
	}
	// The 14th and 15th fields are the user's and the system's time, in hundredths of a second.
	var inUser, inSystem time.Duration
	_, err = fmt.Sscan(strings.Join(strings.Fields(string(stat))[13:], " "), &inUser, &inSystem)
	return (inUser + inSystem) * 10 * time.Millisecond, err
}
