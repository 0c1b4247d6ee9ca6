package cli

import (
	"net/http"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

func FuzzOrigin(f *testing.F) {
	for _, seed := range []string{
		"HTTPS://App.Example.com/", "http://[::1]:80", "https://a@b", "http://:80", "http://a:80:80", "http://a:",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if origin := asOrigin(text); origin != "" {
			require.Equal(t, origin, asOrigin(origin))
			require.NoError(t, http.NewCrossOriginProtection().AddTrustedOrigin(origin))
			require.False(t, strings.HasSuffix(origin, ":"), "no browser spells it so")
		}
	})
}

// A URL is refused unless the driver takes all of its password for the password, since errors quote the other parts.
// Nothing connects.
func FuzzDatabasePassword(f *testing.F) {
	for _, seed := range []string{
		"plain", "p%40ss", "p@ss", "1/ss", "1?ss", "1#ss", "1?s=s", "p@s/s", "p@s?s=s", "%zz",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, password string) {
		location := "postgres://user:" + password + "@127.0.0.1:1/files?sslmode=disable"
		if (storeFlags{Database: location}).validate() != nil {
			return
		}
		if config, err := pgx.ParseConfig(location); err == nil {
			require.Equal(t, []string{"user", "127.0.0.1", "files"},
				[]string{config.User, config.Host, config.Database})
		}
	})
}
