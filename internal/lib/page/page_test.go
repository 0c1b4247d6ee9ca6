package page_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/lib/page"
)

var ordered = []page.Key{
	{Rank: math.MinInt64}, {ID: -1}, {ID: 1}, {Number: math.MaxInt64}, {Text: "a"}, {Text: "é\x00"}, {Rank: 1},
}

func open(t *testing.T, r page.Request, list string, keys []page.Key) (page.Page[page.Key], error) {
	codec, err := opaque.New([]byte("secret"))
	require.NoError(t, err)
	keys = slices.Clone(keys)
	slices.Reverse(keys)
	return page.OfAll(r, codec, list, keys, func(k page.Key) page.Key { return k })
}

func TestPagesOfAnySizeMakeUpTheList(t *testing.T) {
	for size := 1; size <= len(ordered)+1; size++ {
		var got []page.Key
		for r, more := (page.Request{First: size}), true; more; {
			p, err := open(t, r, "keys", ordered)
			require.NoError(t, err)
			count, err := p.Count(t.Context())
			require.NoError(t, err)
			require.Len(t, ordered, count)
			require.NotEmpty(t, p.Items)
			require.Equal(t, len(got) > 0, p.HasPrevious)
			got = append(got, p.Items...)
			r, more = p.Next()
		}
		require.Equal(t, ordered, got)
	}
}

func TestACursorOutlivesItsItemAndFitsOneList(t *testing.T) {
	first, err := open(t, page.Request{First: 2}, "keys", ordered)
	require.NoError(t, err)
	next, _ := first.Next()
	second, err := open(t, next, "keys", ordered[2:])
	require.NoError(t, err)
	require.Equal(t, ordered[2:4], second.Items)
	_, err = open(t, next, "other keys", ordered)
	require.True(t, fault.Is(err, fault.InvalidInput))
}

func TestSizeLimits(t *testing.T) {
	empty, err := open(t, page.Request{}, "keys", ordered)
	require.NoError(t, err)
	require.Empty(t, empty.Items)
	require.True(t, empty.HasNext)
	_, err = open(t, page.Request{First: -1}, "keys", ordered)
	require.True(t, fault.Is(err, fault.InvalidInput))
	_, err = open(t, page.Request{First: page.MaxSize + 1}, "keys", ordered)
	require.True(t, fault.Is(err, fault.LimitExceeded))
}
