package password

import (
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/lib/fault"
)

func TestHashesTakeTurns(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		h := NewHasher(Cost{MemoryKiB: 8, Passes: 1})
		h.slots <- struct{}{}
		hash, err := h.Hash(t.Context(), "long enough", 8)
		require.NoError(t, err)
		h.slots <- struct{}{}
		_, err = h.Matches(t.Context(), hash, "long enough")
		require.True(t, fault.Is(err, fault.LimitExceeded))
		go func() { <-h.slots }()
		right, err := h.Matches(t.Context(), hash, "long enough")
		require.NoError(t, err)
		require.True(t, right)
	})
}
