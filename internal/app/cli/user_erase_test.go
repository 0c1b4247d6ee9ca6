package cli

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestUserErase(t *testing.T) {
	require.NoError(t, os.CopyFS(isolate(t), os.DirFS("../../../test/compat/testdata/store")))
	require.Contains(t, call("", "user", "erase", "alice").log, "alice is not deleted")
	erased := call("", "user", "erase", "gone", "--email", "a@example.com")
	require.Regexp(t, `^Erased them from \d+ events\.`, erased.out, erased.log)
	require.Contains(t, call("", "user", "erase", "gone").log, "names no deleted user")
}
