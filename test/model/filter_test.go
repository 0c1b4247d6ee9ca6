package model_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestWhereAndOrderBy(t *testing.T) {
	s, alice := withDocs(t)
	for _, name := range []string{"zoo/", "100%.txt", "a_b.png", "axb.png", `c\d`} {
		alice.Create(docs + name)
	}
	later := hoursFromNow(s, 1)
	s.Advance(2 * time.Hour)
	alice.Create(docs+"Éclair.md", docs+"Привет-всем")
	children := func(arguments string) string {
		return `{ resource(path: "` + docs + `") { children(` + arguments + `) { totalCount nodes { name } } } }`
	}
	const all = `zoo 100%.txt a_b.png axb.png c\d Éclair.md f Привет-всем`
	for arguments, want := range map[string]string{
		`where: {}`:                                  all,
		`where: {AND: []}`:                           all,
		`where: {OR: []}`:                            ``,
		`where: {NOT: {}}`:                           ``,
		`where: {NOT: {OR: []}}`:                     all,
		`where: {name: {contains: ""}}`:              all,
		`where: {name: {equals: ""}}`:                ``,
		`where: {name: {contains: "%"}}`:             `100%.txt`,
		`where: {name: {startsWith: "a_"}}`:          `a_b.png`,
		`where: {name: {endsWith: "\\d"}}`:           `c\d`,
		`where: {name: {contains: "\\"}}`:            `c\d`,
		`where: {name: {contains: "'"}}`:             ``,
		`where: {name: {equals: "E\u0301CLAIR.MD"}}`: `Éclair.md`,
		`where: {name: {startsWith: "ПРИВ"}}`:        `Привет-всем`,
		`where: {kind: DIRECTORY}`:                   `zoo`,
		`where: {mimeType: {startsWith: "IMAGE/"}, NOT: {name: {contains: "_"}}}`: `axb.png`,
		`where: {OR: [{name: {equals: "F"}}, {kind: DIRECTORY}], kind: FILE}`:     `f`,
		`where: {NOT: {kind: FILE, name: {contains: "."}}}`:                       `zoo c\d f Привет-всем`,
		`where: {NOT: {mimeType: {contains: "/"}}}`:                               `zoo`,
		`where: {updatedAt: {gte: "` + later + `"}}`:                              `Éclair.md Привет-всем`,
		`where: {updatedAt: {lte: "` + later +
			`"}}, orderBy: {name: DESC}`: `zoo f c\d axb.png a_b.png 100%.txt`,
		`where: {updatedAt: {gte: "0001-01-01T00:00:00Z", lte: "9999-12-31T00:00:00Z"}}`: all,
		`where: {updatedAt: {lte: "1970-01-01T00:00:00Z"}}`:                              ``,
		`orderBy: {size: ASC}`:       `zoo f c\d a_b.png axb.png 100%.txt Éclair.md Привет-всем`,
		`orderBy: {updatedAt: DESC}`: `zoo Привет-всем Éclair.md c\d axb.png a_b.png 100%.txt f`,
	} {
		assert.Equal(t, want, strings.Join(rows(t, alice.Must(children(arguments)).Get("resource.children"), "name"),
			" "), arguments)
	}
	for _, arguments := range []string{
		`orderBy: {name: ASC, size: ASC}`, `where: {name: {equals: "\u0000"}}`, `first: -1`, `after: "nonsense"`,
	} {
		assert.Equal(t, invalid, alice.Do(children(arguments)).Code(), arguments)
	}
}

func TestSearch(t *testing.T) {
	s, alice := withDocs(t)
	alice.Create(docs+"Résumé", docs+"50%", docs+"rest/", docs+"rest/inner", docs+"reserved")
	change(alice, "setPermission", "path", docs+"Résumé", "entity", "bob")
	change(alice, "setPermission", "path", docs+"reserved", "entity", "authenticated")
	for _, c := range []struct{ who, text, want string }{
		{"alice", "RESUME", "Résumé"},
		{"alice", "sumé", "Résumé"},
		{"alice", "%", "50%"},
		{"alice", "_", ""},
		{"alice", docs + "res", "rest reserved Résumé"},
		{"alice", "/storage/ALICE/Docs/rest/", "inner"},
		{"alice", "/storage/", "alice"},
		{"alice", "/storage/alice/missing/", ""},
		{"alice", docs + "f/", ""},
		{"alice", "/elsewhere/", ""},
		{"bob", "res", "Résumé"},
		{"bob", docs + "res", "Résumé"},
		{"bob", "/storage/alice/", ""},
		{"carol", docs, ""},
	} {
		found := s.As(c.who).Must("{" + call("search", "text", c.text) + "{ totalCount nodes { name } } }").
			Get("search")
		assert.Equal(t, c.want, strings.Join(rows(t, found, "name"), " "), "%s: %s", c.who, c.text)
	}
}
