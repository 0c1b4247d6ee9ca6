package opaque_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/lib/opaque"
)

// splice puts some text into another, in place of some of it.
func splice(text, insert string, at, drop uint8) string {
	start := int(at) % (len(text) + 1)
	return text[:start] + insert + text[min(start+int(drop), len(text)):]
}

func FuzzID(f *testing.F) {
	f.Add(int64(1), "", uint8(0), uint8(0))
	f.Add(int64(-1), "\n", uint8(9), uint8(1))
	f.Add(int64(7), "ent", uint8(0), uint8(3))
	c, err := opaque.New([]byte("secret"))
	require.NoError(f, err)
	f.Fuzz(func(t *testing.T, number int64, insert string, at, drop uint8) {
		id := c.ID(opaque.Resource, number)
		require.Equal(t, number, c.Number(opaque.Resource, id))
		changed := splice(id, insert, at, drop)
		require.Zero(t, c.Number(opaque.Entity, changed))
		if changed != id {
			require.Zero(t, c.Number(opaque.Resource, changed))
		}
	})
}

// Cursors and password tokens are sealed values.
func FuzzSealed(f *testing.F) {
	f.Add("value", "", uint8(0), uint8(0))
	f.Add("", "A", uint8(20), uint8(1))
	f.Add("value", "\n", uint8(4), uint8(0))
	c, err := opaque.New([]byte("secret"))
	require.NoError(f, err)
	f.Fuzz(func(t *testing.T, value, insert string, at, drop uint8) {
		sealed := c.Seal("unlock", []byte(value))
		changed := splice(sealed, insert, at, drop)
		got, ok := c.Unseal("unlock", changed)
		require.Equal(t, changed == sealed, ok)
		if ok {
			require.Equal(t, value, string(got))
		}
		_, ok = c.Unseal("unlock"+insert+"x", changed)
		require.False(t, ok)
	})
}
