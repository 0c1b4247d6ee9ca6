package names_test

import (
	"net/url"
	"path"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/unicode/norm"

	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/names"
)

func FuzzName(f *testing.F) {
	for _, seed := range []string{
		"Notes.txt", "e\u0301", "..", "a/b", "İẞꭰᾼ", "\xff", ".x", strings.Repeat("é", 127),
		"a" + strings.Repeat("\u0301", 40),
	} {
		f.Add(seed, uint16(2))
	}
	f.Fuzz(func(t *testing.T, typed string, n uint16) {
		name, err := names.Clean(typed)
		if err != nil {
			require.True(t, fault.Is(err, fault.InvalidInput))
			return
		}
		require.True(t, names.Storable(name) && len(name) <= names.MaxBytes &&
			!strings.ContainsFunc(name, unicode.IsControl))
		require.Equal(t, name, path.Base(path.Join("/a/b", name)), "it is not one step")
		for _, stored := range []string{name, names.Numbered(name, int(n))} {
			again, err := names.Clean(stored)
			require.NoError(t, err)
			require.Equal(t, stored, again)
		}
		key := names.Key(name)
		require.True(t, names.Storable(key) && names.Storable(names.SearchKey(name)))
		for _, spelling := range []string{typed, key, norm.NFD.String(name)} {
			require.Equal(t, key, names.Key(spelling), "%+q and %+q", name, spelling)
			require.Equal(t, names.SearchKey(name), names.SearchKey(spelling), "%+q and %+q", name, spelling)
		}
		require.Regexp(t, `^[^\s/;]+/[^\s/;]+$`, names.MediaType(name))
	})
}

func FuzzPath(f *testing.F) {
	for _, seed := range []string{
		"/storage", "/STORAGE/a/b/", "/storage//", "/storage/a/../b", "/storage/a%2Fb/?#", "/ſtorage/",
		"/storage/e\u0301", "res~x",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := names.ParsePath(text)
		if err != nil {
			require.False(t, fault.Is(err, fault.Internal))
			return
		}
		require.True(t, names.IsPath(text))
		require.LessOrEqual(t, len(parsed.Names), names.MaxDepth+1)
		spelled := strings.Join(append([]string{"/storage"}, parsed.Names...), "/")
		require.Equal(t, path.Clean(spelled), spelled, "it has a step that climbs or stays")
		if parsed.Dir {
			spelled += "/"
		}
		address, err := url.Parse(names.EscapePath(spelled))
		require.NoError(t, err)
		again, err := names.ParsePath(address.Path)
		require.NoError(t, err)
		require.Equal(t, parsed, again)
	})
}

func FuzzHandleEmailAndLabel(f *testing.F) {
	for _, seed := range []string{
		"Alice", " A@Example.com ", "a@b\r\nBcc: c@d", `"a b"@c`, "ent~x", "a\n", "\u0085a\xff",
	} {
		f.Add(seed)
	}
	label := func(text string) (string, error) { return names.Label("a name", text) }
	f.Fuzz(func(t *testing.T, typed string) {
		for kind, check := range map[string]func(string) (string, error){
			"handle": names.Handle, "email": names.Email, "label": label,
		} {
			stored, err := check(typed)
			if err != nil {
				require.False(t, fault.Is(err, fault.Internal), kind)
				continue
			}
			require.True(t, stored != "" && names.Storable(stored) && !strings.ContainsFunc(stored, unicode.IsControl),
				"%s %+q", kind, stored)
			again, err := check(stored)
			require.NoError(t, err, kind)
			require.Equal(t, stored, again, kind)
		}
	})
}
