package dav

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// What one user stores is repeated in other users' listings, so it must come out well-formed and mean the same.
func FuzzStoredXML(f *testing.F) {
	for _, seed := range []string{
		`<a/>`, `<x:a xmlns:x="urn:x" x:b="&quot;" xml:lang="fr" c="d"><b ` +
			`xmlns="">&lt;/a&gt;<![CDATA[]]>]]&gt;</b></x:a>`, `<a b="1" b="2"/>`,
		`<x:a xmlns:x=""/>`, `<!DOCTYPE a [<!ENTITY e "e">]><a>&e;</a>`, `<a/><b/>`, "<a>\r\n&#x10000;</a>", `<a:b:c/>`,
		`<xmlns:a/>`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		parsed, err := parseXML(body)
		if err != nil {
			return
		}
		again, err := parseXML([]byte(parsed.String()))
		require.NoError(t, err, parsed.String())
		require.Equal(t, parsed.Name, again.Name)
		require.Len(t, again.elements(), len(parsed.elements()))
	})
}

func FuzzIfHeader(f *testing.F) {
	for _, seed := range []string{
		`(<urn:a>)`, `</dav/a> (Not <DAV:no-lock> ["tag"]) (<urn:b>)`, `()`, `(Not)`, `(<a`, `<a>`, `(not not <a>)`, "",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		header, err := parseIf(text)
		if err != nil {
			return
		}
		// A header that was sent must never come to mean that there are no conditions.
		require.Equal(t, strings.TrimSpace(text) == "", len(header) == 0)
		require.LessOrEqual(t, len(header), maxIfLists)
		for _, list := range header {
			require.NotEmpty(t, list.conditions)
		}
	})
}
