package httpauth_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func FuzzForwardedFor(f *testing.F) {
	for _, seed := range []string{"", "192.0.2.9", "10.0.0.2, 10.0.0.3", "[::1]:80,,x", "::ffff:10.0.0.1"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, claimed string) {
		require.Equal(t, "192.0.2.1", identify(t, "192.0.2.1:1", "X-Forwarded-For", claimed).Address)
		require.Equal(t, "192.0.2.1",
			identify(t, "10.0.0.1:1", "X-Forwarded-For", claimed+", 192.0.2.1, 10.0.0.2").Address)
		require.Regexp(t, `^([0-9.]+|[0-9a-f:]+/64)$`, identify(t, "10.0.0.1:1", "X-Forwarded-For", claimed).Address)
	})
}

func FuzzCredentials(f *testing.F) {
	f.Add("Bearer token", "a, b")
	f.Add("bEARER  token ", strings.Repeat(",", 200))
	f.Add("Basic dXNlcg==", "")
	f.Fuzz(func(t *testing.T, authorization, unlocks string) {
		caller := identify(t, "192.0.2.1:1", "Authorization", authorization, "Asset-File-Token", unlocks)
		require.False(t, caller.Operator || caller.FromCookie)
		if len(authorization) > 7 && strings.EqualFold(authorization[:7], "Bearer ") {
			require.Equal(t, strings.TrimSpace(authorization[7:]), caller.Token)
		} else {
			require.Empty(t, caller.Token)
		}
		require.Len(t, caller.Unlocks, min(strings.Count(unlocks, ",")+1, 100))
	})
}
