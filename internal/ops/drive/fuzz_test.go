package drive_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/ops/drive"
)

func FuzzConditions(f *testing.F) {
	const etag = `"c0ffee"`
	for _, seed := range []string{"*", etag, "c0ffee", `W/"c0ffee"`, `"a", "b"`, ",", `"c0W/ffee"`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, list string) {
		require.NoError(t, drive.Conditions{IfMatch: list + ", " + etag}.Check(etag))
		require.Error(t, drive.Conditions{IfNoneMatch: list + ", W/" + etag}.Check(etag))
		require.NoError(t, drive.Conditions{IfNoneMatch: list}.Check(""))
		require.Equal(t, list == "", drive.Conditions{IfMatch: list}.Check("") == nil)
		if list != "" && !strings.Contains(list, "*") && !strings.Contains(list, "c0ffee") {
			require.Error(t, drive.Conditions{IfMatch: list}.Check(etag))
			require.NoError(t, drive.Conditions{IfNoneMatch: list}.Check(etag))
		}
	})
}
