package lookup_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/ops/lookup"
)

func FuzzConditions(f *testing.F) {
	const etag = `"c0ffee"`
	for _, seed := range []string{"*", etag, "c0ffee", `W/"c0ffee"`, `"a", "b"`, ",", `"c0W/ffee"`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, list string) {
		require.NoError(t, lookup.Conditions{IfMatch: list + ", " + etag}.Check(etag))
		require.Error(t, lookup.Conditions{IfNoneMatch: list + ", W/" + etag}.Check(etag))
		require.NoError(t, lookup.Conditions{IfNoneMatch: list}.Check(""))
		require.Equal(t, list == "", lookup.Conditions{IfMatch: list}.Check("") == nil)
		if list != "" && !strings.Contains(list, "*") && !strings.Contains(list, "c0ffee") {
			require.Error(t, lookup.Conditions{IfMatch: list}.Check(etag))
			require.NoError(t, lookup.Conditions{IfNoneMatch: list}.Check(etag))
		}
	})
}
