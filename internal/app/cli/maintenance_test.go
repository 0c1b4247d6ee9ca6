package cli

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestMaintenanceCommands(t *testing.T) {
	data := isolate(t)
	backup := filepath.Join(t.TempDir(), "backup")
	expect := func(status int, says string, args ...string) {
		t.Helper()
		r := call("", args...)
		require.Equal(t, status, r.status, r)
		require.Contains(t, r.out+r.log, says)
	}
	expect(1, "there is no store here", "backup", backup)
	expect(1, "there is no store here", "check")
	expect(1, "there is no store here", "gc")
	expect(1, "not a finished backup", "restore", backup)
	require.NoDirExists(t, data)
	require.NoDirExists(t, backup)

	expect(0, "Restored from", "restore", "../../../test/compat/testdata/store")
	expect(0, "Deleted what was unused: 0 pieces", "gc")
	expect(0, "Backed up to", "backup", backup)
	expect(0, "The store is sound", "check", "--data", backup)
	content, err := filepath.Glob(filepath.Join(data, "blobs", "[0-9a-f]*", "*"))
	require.NoError(t, err)
	require.NoError(t, os.Remove(content[0]))
	expect(1, "content is missing", "check")
	expect(0, "was left out", "backup", "--skip-damaged", backup+"2")
}
