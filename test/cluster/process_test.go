// Package cluster_test runs servers as real processes, several at a time, and kills them.
package cluster_test

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/app/cli"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// asProgram makes the test binary run as sharetree, which saves building that.
const asProgram = "SHARETREE_TEST_AS_PROGRAM"

// beforeProgram is what such a process does first.
var beforeProgram = func() {}

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		beforeProgram()
		os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
	}
	os.Exit(m.Run())
}

// site is the environment that names one store.
type site struct {
	t   *testing.T
	env []string
}

func (s site) command(args ...string) *exec.Cmd {
	program, err := os.Executable()
	require.NoError(s.t, err)
	command := exec.CommandContext(s.t.Context(), program, args...)
	command.Dir, command.Env = s.t.TempDir(),
		slices.Concat(s.env, []string{asProgram + "=1", "GORACE=halt_on_error=1 atexit_sleep_ms=0"})
	return command
}

func (s site) run(args ...string) string {
	s.t.Helper()
	output, err := s.command(args...).CombinedOutput()
	require.NoError(s.t, err, "%s", output)
	return string(output)
}

type process struct {
	*exec.Cmd
	t          *testing.T
	url, setup string
	// ready is closed once the process serves, or has ended.
	ready chan struct{}
	log   servertest.Log
	kill  func()
}

func (s site) serve() *process { return s.launch(s.serveCommand()).await() }

func (s site) serveCommand() *exec.Cmd {
	return s.command("--addr", "127.0.0.1:0", "--keep-versions", "0")
}

func (s site) launch(command *exec.Cmd) *process {
	s.t.Helper()
	p := &process{Cmd: command, t: s.t, ready: make(chan struct{})}
	output, err := p.StdoutPipe()
	require.NoError(s.t, err)
	p.Stderr = p.Stdout
	require.NoError(s.t, p.Start())
	var reading sync.WaitGroup
	reading.Go(func() {
		lines, setup, serving := bufio.NewScanner(output), regexp.MustCompile(`/setup#(\S+)`),
			regexp.MustCompile(`msg=serving addr=(\S+)`)
		for p.url == "" && lines.Scan() {
			_, _ = fmt.Fprintln(&p.log, lines.Text())
			if found := setup.FindStringSubmatch(lines.Text()); found != nil {
				p.setup = found[1]
			} else if found := serving.FindStringSubmatch(lines.Text()); found != nil {
				p.url = "http://" + found[1]
			}
		}
		close(p.ready)
		_, _ = io.Copy(&p.log, output)
	})
	p.kill = sync.OnceFunc(func() {
		_ = p.Process.Kill()
		reading.Wait()
		_ = p.Wait()
		require.NotRegexp(s.t, "DATA RACE|panic", p.log.String())
	})
	s.t.Cleanup(p.kill)
	return p
}

func (p *process) await() *process {
	p.t.Helper()
	<-p.ready
	require.NotEmpty(p.t, p.url, p.log.String())
	return p
}

// user is a token, which works on every server of the store.
type user string

// populate makes the first admin, alice, and then bob.
func (p *process) populate() (alice, bob user) {
	p.t.Helper()
	secret := servertest.Password
	alice = user(p.as("").change(`signUp(handle: "alice", email: "a@example.com", password: %q, invitation: %q) {
		token }`, secret, p.setup).Get("token").String())
	p.as(alice).change(`createUser(handle: "bob", email: "b@example.com", password: %q) { id }`, secret)
	return alice, user(p.as("").change(`signIn(login: "bob", password: %q) { token }`, secret).Get("token").String())
}

type caller struct {
	*servertest.Client
	p *process
}

func (p *process) as(u user) caller {
	client := servertest.NewClient(p.t, p.url, http.DefaultClient)
	if u != "" {
		client = client.WithToken(string(u))
	}
	return caller{client, p}
}

func (c caller) ask(field string, args ...any) gjson.Result {
	c.p.t.Helper()
	return c.Must("{ it: " + fmt.Sprintf(field, args...) + " }").Get("it")
}

func (c caller) change(field string, args ...any) gjson.Result {
	c.p.t.Helper()
	return c.Must("mutation { it: " + fmt.Sprintf(field, args...) + " }").Get("it")
}

// try is for a server that may die meanwhile. It reports whether an answer came, and that must be a success.
func (c caller) try(method, path string, body []byte) bool {
	request, err := http.NewRequestWithContext(c.p.t.Context(), method, c.p.url+path, bytes.NewReader(body))
	if err != nil {
		c.p.t.Error(err)
		return false
	}
	request.Header = c.With("Content-Type", "application/json").Header
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return false
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if err == nil && (response.StatusCode >= http.StatusMultipleChoices ||
		strings.Contains(string(answer), `"errors"`)) {
		c.p.t.Errorf("%s %s: %s", method, path, answer)
		return false
	}
	return err == nil
}

func (c caller) tryChange(field string, args ...any) bool {
	body, _ := json.Marshal(servertest.Vars{"query": "mutation { " + fmt.Sprintf(field, args...) + " { __typename } }"})
	return c.try(http.MethodPost, "/graphql", body)
}
