package opaque_test

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/lib/opaque"
)

func codec(t *testing.T, secret string) *opaque.Codec {
	c, err := opaque.New([]byte(secret))
	require.NoError(t, err)
	return c
}

// damaged lists every way to cut a text short or change one of its characters.
func damaged(text string) (all []string) {
	for i := range text {
		for _, other := range []string{"A", "B", "\n"} {
			if text[i:i+1] != other {
				all = append(all, text[:i]+other+text[i+1:])
			}
		}
		all = append(all, text[:i])
	}
	return append(all, text+"A")
}

func TestIDsCannotBeForged(t *testing.T) {
	c := codec(t, "one")
	for _, number := range []int64{1, 2, math.MaxInt64} {
		id := c.ID(opaque.Resource, number)
		assert.Equal(t, number, codec(t, "one").Number(opaque.Resource, id))
		assert.Zero(t, codec(t, "another").Number(opaque.Resource, id))
		assert.Zero(t, c.Number(opaque.Entity, id))
		assert.Zero(t, c.Number(opaque.Entity, strings.Replace(id, string(opaque.Resource), string(opaque.Entity), 1)))
		for _, forged := range damaged(id) {
			assert.Zero(t, c.Number(opaque.Resource, forged), forged)
		}
	}
}

func TestSealedValuesServeOnePurpose(t *testing.T) {
	c := codec(t, "one")
	sealed := c.Seal("cursor", []byte("value"))
	value, ok := c.Unseal("cursor", sealed)
	require.True(t, ok)
	assert.Equal(t, "value", string(value))
	_, ok = c.Unseal("unlock", sealed)
	assert.False(t, ok)
	_, ok = codec(t, "another").Unseal("cursor", sealed)
	assert.False(t, ok)
	for _, forged := range damaged(sealed) {
		_, ok = c.Unseal("cursor", forged)
		assert.False(t, ok, forged)
	}
}
