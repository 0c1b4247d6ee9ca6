package cluster_test

import (
	"fmt"
	"net/http"
	"os"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"
)

// smallDisk names a directory on which the process mounts a file system of a few MiB, for itself alone.
const smallDisk = "SHARETREE_TEST_SMALL_DISK"

func init() {
	beforeProgram = func() {
		if dir := os.Getenv(smallDisk); dir != "" {
			if err := syscall.Mount("tmpfs", dir, "tmpfs", 0, "size=8m"); err != nil {
				fmt.Fprintln(os.Stderr, "cannot mount:", err)
				os.Exit(1)
			}
		}
	}
}

func TestAFullDiskIsToldAndLosesNothing(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	s := site{t, []string{"SHARETREE_DATA=" + dir, smallDisk + "=" + dir}}
	apart := &syscall.SysProcAttr{
		Cloneflags:  syscall.CLONE_NEWUSER | syscall.CLONE_NEWNS,
		UidMappings: []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}},
		GidMappings: []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}},
	}
	trial, command := s.command("version"), s.serveCommand()
	trial.SysProcAttr, command.SysProcAttr = apart, apart
	if output, err := trial.CombinedOutput(); err != nil {
		t.Skipf("this machine gives a process no file system of its own: %v %s", err, output)
	}
	p := s.launch(command).await()
	token, _ := p.populate()
	alice := p.as(token)
	alice.Create(home + "plan")

	tooLarge := alice.Put(home+"plan", strings.Repeat("x", 8<<20))
	require.Equal(t, http.StatusInsufficientStorage, tooLarge.Status)
	require.Contains(t, tooLarge.Body, "storage is full")
	require.Equal(t, home+"plan", alice.Get(home+"plan").Body)
	require.Equal(t, http.StatusCreated, alice.Put(home+"fits", strings.Repeat("x", 6<<20)).Status,
		"what was refused takes no space")

	// Now the database fills the rest.
	const comment = `mutation { addComment(path: "` + home + `plan", body: "%s") { id } }`
	made := 0
	for ; made < 1000; made++ {
		if response := alice.Do(fmt.Sprintf(comment, strings.Repeat("x", 20_000))); response.Code() != "" {
			require.Contains(t, response.Body, "storage is full")
			break
		}
	}
	require.Less(t, made, 1000)
	require.EqualValues(t, made,
		alice.ask(`resource(path: "%splan") { comments { totalCount } }`, home).Get("comments.totalCount").Int())
	require.Equal(t, home+"plan", alice.Get(home+"plan").Body)
}
