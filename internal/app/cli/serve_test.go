package cli

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"net/http/httptrace"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/dbtest"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// readUntil returns the lines up to and including the first that holds some text.
func readUntil(t *testing.T, lines *bufio.Scanner, text string) string {
	t.Helper()
	var read strings.Builder
	for lines.Scan() {
		read.WriteString(lines.Text() + "\n")
		if strings.Contains(lines.Text(), text) {
			return read.String()
		}
	}
	require.FailNow(t, "the server ended early", "waiting for %q after:\n%s", text, read.String())
	return ""
}

func servingAt(printed string) string {
	return "http://" + regexp.MustCompile(`serving.*?addr\W+([\d.:]+)`).FindStringSubmatch(printed)[1]
}

// serve runs a server until stop is called or the test ends, and returns what it printed on its way up.
func serve(t *testing.T, args ...string) (guest *servertest.Client, printed string, stop func()) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	output, writer := io.Pipe()
	status := make(chan int, 1)
	go func() {
		status <- run(ctx, args, terminal{strings.NewReader(""), writer, writer})
		_ = writer.Close()
	}()
	client := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	stop = sync.OnceFunc(func() {
		cancel()
		require.Zero(t, <-status)
	})
	t.Cleanup(stop)
	printed = readUntil(t, bufio.NewScanner(output), "serving")
	go func() { _, _ = io.Copy(io.Discard, output) }()
	return servertest.NewClient(t, servingAt(printed), client), printed, stop
}

func isolateStore(t *testing.T) {
	t.Helper()
	isolate(t)
	if dbtest.OnPostgres() {
		t.Setenv("SHARETREE_DATABASE", dbtest.New(t))
	}
}

func TestFirstRunPrintsASetUpThatWorksOnce(t *testing.T) {
	isolateStore(t)
	t.Setenv("SHARETREE_SIGNUP", "open")
	guest, printed, stop := serve(t)
	require.Contains(t, printed, servingAt(printed)+"/playground")
	require.JSONEq(t, `{"needsSetup": true, "signUpOpen": true}`,
		guest.Must(`{ site { needsSetup signUpOpen } }`).Get("site").Raw)
	form := regexp.MustCompile(`mutation .*`).FindString(printed)
	as := func(handle string) string {
		return strings.NewReplacer(`handle: ""`, `handle: "`+handle+`"`, `email: ""`, `email: "`+handle+`@example.com"`,
			`password: ""`, `password: "long enough"`).Replace(form)
	}
	require.Equal(t, "FORBIDDEN",
		guest.Do(regexp.MustCompile(`, invitation: ".*"`).ReplaceAllString(as("early"), "")).Code())
	require.Equal(t, "INVALID_INPUT", guest.Do(as("not a handle")).Code(), "a mistake does not spend the token")
	admin := guest.WithToken(guest.Must(as("first")).Get("signUp.token").String())
	require.True(t, admin.Must(`{ me { siteAdmin } }`).Get("me.siteAdmin").Bool())
	require.Equal(t, "NOT_FOUND", guest.Do(as("second")).Code())
	stop()

	guest, printed, _ = serve(t, "--signup", "closed", "--log-format", "json")
	require.Regexp(t, `^\{.*\}\n$`, printed)
	require.JSONEq(t, `{"needsSetup": false, "signUpOpen": false}`,
		guest.Must(`{ site { needsSetup signUpOpen } }`).Get("site").Raw)
}

func TestUserCommandsBesideARunningServer(t *testing.T) {
	isolateStore(t)
	guest, _, _ := serve(t, "serve", "--max-upload", "5B")
	add := []string{"user", "add", "Alice", "--email", "alice@example.com", "--admin", "--password-stdin"}
	require.Equal(t, result{1, "", "sharetree: a password needs at least 8 characters\n"}, call("short\n", add...))
	require.Equal(t, result{0, "Created alice, whose home is /storage/alice/\n", ""},
		call("\ufefffirst password\r\nignored\n", add...))
	require.Equal(t, 1, call("first password", add...).status)
	alice := guest.SignIn("alice", "first password")
	require.True(t, alice.Must(`{ me { siteAdmin } }`).Get("me.siteAdmin").Bool())
	require.Equal(t, http.StatusCreated, alice.Put("/storage/alice/a", "12345").Status)
	require.Equal(t, http.StatusRequestEntityTooLarge, alice.Put("/storage/alice/a", "123456").Status)

	require.Equal(t, result{1, "", "sharetree: there is no user \"bob\"\n"},
		call("second password", "user", "passwd", "bob", "--password-stdin"))
	require.Zero(t, call("second password", "user", "passwd", "alice", "--password-stdin").status)
	require.Equal(t, "UNAUTHENTICATED", alice.Do(`{ me { id } }`).Code())
	require.Equal(t, "UNAUTHENTICATED",
		guest.Do(`mutation { signIn(login: "alice", password: "first password") { token } }`).Code())
	guest.SignIn("alice", "second password")
}

func TestDemo(t *testing.T) {
	isolateStore(t)
	guest, printed, stop := serve(t, "--demo")
	users := map[string]*servertest.Client{}
	for _, line := range regexp.MustCompile(`(?m)^  (\w+) +(\w{12}) `).FindAllStringSubmatch(printed, -1) {
		users[line[1]] = guest.SignIn(line[1], line[2])
	}
	require.Len(t, users, 5)
	require.Equal(t, `["Press","Plan.md"]`, users["bob"].Get("/storage/alice/Launch/").JSON("children.#.name").Raw)
	require.Equal(t, http.StatusOK, users["carol"].Get("/storage/alice/Launch/Budget.csv").Status)
	const history = `{ auditLog { totalCount } }`
	before := users["admin"].Must(history).Raw
	stop()

	guest, printed, _ = serve(t, "--demo")
	require.Contains(t, printed, "added nothing")
	require.Equal(t, before, guest.With("Authorization", users["admin"].Header.Get("Authorization")).Must(history).Raw)
}

func TestBinaryFinishesARequestOnSIGTERM(t *testing.T) {
	binary := filepath.Join(t.TempDir(), "sharetree")
	built, err := exec.CommandContext(t.Context(), "go", "build", "-buildvcs=false", "-o", binary, "../../..").
		CombinedOutput()
	require.NoError(t, err, "%s", built)
	isolateStore(t)
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	add := exec.CommandContext(ctx, binary, "user", "add", "alice", "--email", "alice@example.com", "--password-stdin")
	add.Stdin = strings.NewReader("long enough\n")
	require.NoError(t, add.Run())

	process := exec.CommandContext(ctx, binary)
	stderr, err := process.StderrPipe()
	require.NoError(t, err)
	require.NoError(t, process.Start())
	log := bufio.NewScanner(stderr)
	address := servingAt(readUntil(t, log, "serving"))
	client := &http.Client{Transport: &http.Transport{ExpectContinueTimeout: time.Minute, DisableKeepAlives: true}}
	alice := servertest.NewClient(t, address, client).SignIn("alice", "long enough")

	body, sender := io.Pipe()
	reading, answered := make(chan struct{}), make(chan int, 1)
	traced := httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{Got100Continue: func() { close(reading) }})
	put, err := http.NewRequestWithContext(traced, http.MethodPut, address+"/storage/alice/slow.txt", body)
	require.NoError(t, err)
	put.Header = alice.With("Expect", "100-continue").Header
	go func() {
		defer close(answered)
		if r, err := client.Do(put); err == nil {
			answered <- r.StatusCode
			_ = r.Body.Close()
		}
	}()
	select {
	case <-reading:
	case status := <-answered:
		require.FailNow(t, "the upload was not taken", "status %d", status)
	}
	require.NoError(t, process.Process.Signal(syscall.SIGTERM))
	readUntil(t, log, "stopping")
	_, err = io.WriteString(sender, "in flight")
	require.NoError(t, err)
	require.NoError(t, sender.Close())
	require.Equal(t, http.StatusCreated, <-answered)
	require.False(t, log.Scan(), log.Text())
	require.NoError(t, process.Wait())
	require.NoFileExists(t, filepath.Join(os.Getenv("SHARETREE_DATA"), "sharetree.db-wal"),
		"the database was not closed")

	guest, _, _ := serve(t)
	require.Equal(t, "in flight", guest.SignIn("alice", "long enough").Get("/storage/alice/slow.txt").Body)
}
