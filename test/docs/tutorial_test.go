package docs_test

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/cli"
)

// TestMain lets the test binary stand in for the program when it is called by that name, which saves building it.
func TestMain(m *testing.M) {
	if filepath.Base(os.Args[0]) == "sharetree" {
		os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
	}
	os.Exit(m.Run())
}

// A step is a sh block, and perhaps a text block straight after it with what it prints.
var step = regexp.MustCompile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?")

func TestTheTutorialPrintsWhatItSays(t *testing.T) {
	if _, err := exec.LookPath("curl"); err != nil && os.Getenv("SHARETREE_TEST_CLIENTS") == "" {
		t.Skip("curl is not installed")
	}
	page, err := os.ReadFile("../../docs/tutorial.md")
	require.NoError(t, err)
	steps := step.FindAllStringSubmatch(string(page), -1)
	build, start, rest := steps[0][1], steps[1][1], steps[2:]

	require.Equal(t, "go build -o sharetree .\n", build)
	dir := t.TempDir()
	self, err := os.Executable()
	require.NoError(t, err)
	require.NoError(t, os.Symlink(self, filepath.Join(dir, "sharetree")))

	address := serve(t, shell(t, dir, "exec "+start))
	var script, want strings.Builder
	for _, parts := range rest {
		script.WriteString(strings.ReplaceAll(parts[1], "127.0.0.1:8080", address))
		want.WriteString(parts[2])
	}
	printed, err := shell(t, dir, script.String()).CombinedOutput()
	require.NoError(t, err, "%s", printed)
	require.Equal(t, want.String(), string(printed))
}

func shell(t *testing.T, dir, script string) *exec.Cmd {
	command := exec.CommandContext(t.Context(), "sh", "-ec", script)
	command.Dir = dir
	command.Env = []string{"HOME=" + dir, "PATH=" + os.Getenv("PATH"), "SHARETREE_ADDR=127.0.0.1:0"}
	return command
}

// serve starts a server, which ends with the test, and returns the address that it logs.
func serve(t *testing.T, server *exec.Cmd) string {
	log, err := server.StderrPipe()
	require.NoError(t, err)
	require.NoError(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() })
	serving := regexp.MustCompile(`msg=serving addr=(\S+)`)
	for lines := bufio.NewScanner(log); lines.Scan(); {
		if found := serving.FindStringSubmatch(lines.Text()); found != nil {
			go func() { _, _ = io.Copy(io.Discard, log) }()
			return found[1]
		}
	}
	require.Fail(t, "the server ended before it served")
	return ""
}
