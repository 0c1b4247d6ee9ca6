package password_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/password"
)

var cheap = password.NewHasher(password.Cost{MemoryKiB: 8, Passes: 1})

func TestHashMatchesOnlyItsPassword(t *testing.T) {
	hash, err := password.NewHasher(password.DefaultCost).Hash(t.Context(), "café au lait", 8)
	require.NoError(t, err)
	require.Regexp(t, `^\$argon2id\$v=19\$m=19456,t=2,p=1\$[\w+/]{22}\$[\w+/]{43}$`, hash)
	// A hash is checked at its own cost, whatever the hasher's is now.
	for guess, want := range map[string]bool{
		"café au lait": true, "cafe\u0301 au lait": true, "Café au lait": false, "": false,
	} {
		got, err := cheap.Matches(t.Context(), hash, guess)
		require.NoError(t, err)
		require.Equal(t, want, got, guess)
	}
}

func TestHashesAreSalted(t *testing.T) {
	one, err := cheap.Hash(t.Context(), "same", 1)
	require.NoError(t, err)
	two, err := cheap.Hash(t.Context(), "same", 1)
	require.NoError(t, err)
	require.NotEqual(t, one, two)
}

func TestMissingOrDamagedHashMatchesNothing(t *testing.T) {
	for hash, damaged := range map[string]bool{
		"": false, "plain": true, "$argon2id$v=19$m=8,t=1,p=1$!$!": true, "$argon2id$v=19$m=8,t=1,p=1$c2FsdA$": false,
	} {
		for _, guess := range []string{"", hash} {
			matches, err := cheap.Matches(t.Context(), hash, guess)
			require.False(t, matches, hash)
			require.Equal(t, damaged, err != nil, hash)
		}
	}
}

func TestLengths(t *testing.T) {
	require.NoError(t, password.Check("éééééééé", 8))
	require.NoError(t, password.Check(strings.Repeat("x", password.MaxBytes), 8))
	require.True(t, fault.Is(password.Check("ééééééé", 8), fault.InvalidInput))
	require.True(t, fault.Is(password.Check("", 0), fault.InvalidInput))
	require.True(t, fault.Is(password.Check(strings.Repeat("x", password.MaxBytes+1), 8), fault.LimitExceeded))
}
