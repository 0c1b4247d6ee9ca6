package page_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/lib/page"
)

func FuzzCursor(f *testing.F) {
	f.Add(int64(0), int64(0), int64(0), "")
	f.Add(int64(math.MinInt64), int64(math.MaxInt64), int64(-1), "\x80\x80é\x00")
	codec, err := opaque.New([]byte("secret"))
	require.NoError(f, err)
	f.Fuzz(func(t *testing.T, rank, number, id int64, text string) {
		key := page.Key{Rank: rank, Number: number, ID: id, Text: text}
		first, err := page.OfAll(page.Request{First: 1}, codec, "list", []page.Key{key},
			func(k page.Key) page.Key { return k })
		require.NoError(t, err)
		next := page.Request{First: 1, After: first.Cursor(0)}
		window, err := next.Open(codec, "list")
		require.NoError(t, err)
		require.Equal(t, &key, window.After)
		if text != "" {
			_, err = next.Open(codec, "list"+text)
			require.True(t, fault.Is(err, fault.InvalidInput))
			_, err = page.Request{After: text}.Open(codec, "list")
			require.True(t, fault.Is(err, fault.InvalidInput))
		}
	})
}
