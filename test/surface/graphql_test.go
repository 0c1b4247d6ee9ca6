package surface_test

import (
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/99designs/gqlgen/graphql/introspection"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/graph"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// numbered repeats a format in which %[1]d counts from 0, and %[2]d is one ahead.
func numbered(times int, format string) string {
	var text strings.Builder
	for i := range times {
		fmt.Fprintf(&text, format, i, i+1)
	}
	return text.String()
}

func TestBadRequestsAreInvalidInput(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	const (
		token = `mutation($v: DateTime) { createApiToken(name: "n", expiresAt: $v) { token } }`
		size  = `query($v: Int) { trash(first: $v) { totalCount } }`
		where = `query($v: ResourceWhereInput) { trash(where: $v) { totalCount } }`
		check = `query($v: [AccessCheckInput!]!) { checkAccess(checks: $v) }`
	)
	asJSON := alice.With("Content-Type", "application/json")
	post := func(body string) response { return asJSON.Send(http.MethodPost, "/graphql", strings.NewReader(body)) }
	for name, r := range map[string]response{
		"syntax":            alice.Do(`{ me {`),
		"unknown field":     alice.Do(`{ nothing }`),
		"fragment cycle":    alice.Do(`{ ...A } fragment A on Query { ...A }`),
		"no operation":      alice.Do(`fragment A on Query { me { id } }`),
		"two operations":    alice.Do(`query A { me { id } } query B { me { id } }`),
		"missing variable":  alice.Do(check),
		"null in a list":    alice.Do(check, vars{"v": []any{nil}}),
		"number for a list": alice.Do(check, vars{"v": 1}),
		"text for a number": alice.Do(size, vars{"v": "many"}),
		"fraction":          alice.Do(size, vars{"v": 1.5}),
		"huge literal":      alice.Do(`{ trash(first: 99999999999999999999) { totalCount } }`),
		"huge Int64": alice.Do(`mutation { setQuota(entity: "alice", limitBytes: 99999999999999999999) {
			id } }`),
		"huge id":             alice.Do(`{ checkAccess(checks: [{path: "x", entity: 99999999999999999999}]) }`),
		"negative first":      alice.Do(size, vars{"v": -1}),
		"unknown input field": alice.Do(where, vars{"v": vars{"colour": "red"}}),
		"unknown enum value":  alice.Do(where, vars{"v": vars{"kind": "PIPE"}}),
		"nested DateTime":     alice.Do(where, vars{"v": vars{"updatedAt": vars{"gte": "soon"}}}),
		"DateTime, no zone":   alice.Do(token, vars{"v": "2099-01-01T00:00:00"}),
		"DateTime as number":  alice.Do(token, vars{"v": 5}),
		"cursor":              alice.Do(`{ trash(after: "nonsense") { totalCount } }`),
		"nested cursor":       alice.Do(`{ me { home { children(after: "nonsense") { totalCount } } } }`),
		"path":                alice.Do(`{ resource(path: "/storage/alice/\u0000") { id } }`),
		"subscription":        alice.Do(`subscription { navigationChanged { __typename } }`),
		"no JSON":             post(`{`),
		"null":                post(`null`),
		"batch":               post(`[]`),
		"form": alice.With("Content-Type", "text/plain").
			Send(http.MethodPost, "/graphql", strings.NewReader(`{}`)),
		"mutation by GET": alice.Send(http.MethodGet, "/graphql?query="+url.QueryEscape(`mutation { signOut }`),
			nil),
	} {
		assert.Equal(t, "INVALID_INPUT", r.Code(), "%s: %s", name, r.Body)
		assert.NotRegexp(t, `goroutine|reflect|strconv`, r.Body, name)
	}
	require.Equal(t, "LIMIT_EXCEEDED", alice.Do(size, vars{"v": 1001}).Code())
	require.Len(t, alice.Do("{"+numbered(150, "a%[1]d ")+"}").JSON("errors").Array(), 100)
}

func TestInternalErrorsRevealNothing(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	alice.Create(notes)
	const message = "internal error; the server's log has the cause"
	require.NoError(t, os.RemoveAll(filepath.Join(s.Config.DataDir, "blobs")))
	r := alice.Get(notes)
	requireRefusal(t, r, 500, "INTERNAL")
	require.Equal(t, "the server's storage failed, and nothing was changed; try again later",
		r.JSON("message").String())
	require.Contains(t, strings.Join(s.Log.Errors(), ""), "open content")

	_, err := s.Store.DB.Writer.ExecContext(t.Context(), `ALTER TABLE comments RENAME TO broken`)
	require.NoError(t, err)
	for _, document := range []string{
		`{ resource(path: "` + notes + `") { comments { nodes { id } } } }`,
		`{ resource(path: "` + notes + `") { comments(first: 1) { totalCount } } }`,
		`mutation { addComment(path: "` + notes + `", body: "x") { id } }`,
	} {
		r := alice.Do(document)
		require.Equal(t, []string{"INTERNAL", message}, []string{r.Code(), r.JSON("errors.0.message").String()})
		require.Contains(t, strings.Join(s.Log.Errors(), ""), "comments")
	}
}

func TestLimitsRefuseBeforeAnythingRuns(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	const nested = `children(first: $n) { nodes { children(first: $n) { nodes { id } } } }`
	for name, c := range map[string]struct{ document, says string }{
		"depth": {"{ me { home {" + strings.Repeat("parent {", 28) + "id" + strings.Repeat("}", 31), "deep"},
		"depth by spreads": {
			"{ me { home { ...F0 } } }" + numbered(90, "fragment F%d on Resource { parent { ...F%d } }"), "deep",
		},
		"cost": {"query($n: Int = 1000) { me { home { " + nested + " } } }", "cost"},
		"doubling": {
			"{ ...F0 }" + numbered(30, "fragment F%d on Query { ...F%d ...F%[2]d }") +
				"fragment F30 on Query { me { id } }", "cost",
		},
		"many guesses": {
			"mutation {" + numbered(51, `a%[1]d: signIn(login: "bob", password: "x") { token }`) + "}", "cost",
		},
		"introspection": {"{ __schema {" + numbered(50, "a%[1]d: types { fields { ...F } } ") +
			"} } fragment F on __Field {" +
			numbered(500, "a%[1]d: description ") + "}", "cost"},
		"selections":       {"{ me {" + numbered(2001, "a%[1]d: id ") + "} }", "fields, aliases"},
		"tokens":           {"{ checkAccess(checks: [" + strings.Repeat(`{path: "x"}`, 7000) + "]) }", "tokens"},
		"long name":        {"{ " + strings.Repeat("x", 5000) + " }", "characters"},
		"conflicts":        {"{ me {" + strings.Repeat("a: id a: name ", 500) + "} }", "repeats"},
		"nested conflicts": {"{" + strings.Repeat("me { a: id } me { a: name } ", 250) + "}", "repeats"},
		"unused conflicts": {
			"{ me { id } } fragment F on User {" + strings.Repeat("a: id a: name ", 500) + "}", "repeats",
		},
		"body": {`{ entity(id: "` + strings.Repeat("x", 8<<20) + `") { id } }`, "MiB"},
	} {
		before := s.Store.DB.Statements.Load()
		r := alice.Do(c.document)
		assert.Equal(t, "LIMIT_EXCEEDED", r.Code(), name)
		assert.Contains(t, r.JSON("errors.0.message").String(), c.says, name)
		assert.False(t, r.JSON("data").Exists(), name)
		assert.Equal(t, before, s.Store.DB.Statements.Load(), name)
	}
}

func TestHeavyRealUsePassesTheLimits(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	alice.Create(home+"set/", home+"all/")
	alice.Must("mutation {" + numbered(100, `a%[1]d: createDirectory(path: "`+home+`set/%[1]d") { id }`) + "}")
	alice.Must("mutation {" +
		numbered(10, `a%[1]d: copyResource(path: "`+home+`set/", into: "`+home+`all/", name: "%[1]d") { id }`) + "}")
	rows := alice.Must(`{ accessibleResources(under: "` + home + `all/", first: 1000) { totalCount nodes {
		id name path kind size updatedAt level owner { handle name } parent { id name }
		capabilities { canComment canEdit canAddChildren canRename canMove canDelete canShare canManageAccess }
		permissions { nodes { path permission inherited entity { id handle } } } } }
			}`).Get("accessibleResources.nodes").Array()
	require.Len(t, rows, 1000)
	require.Equal(t, "alice", rows[999].Get("permissions.nodes.0.entity.handle").String())

	levels := alice.Must("{ checkAccess(checks: [" + numbered(1000, `{path: "`+home+`set/%[1]d", entity: "alice"}`) +
		"]) }").Get("checkAccess")
	require.Equal(t, strings.Fields(strings.Repeat("OWNER ", 100)+strings.Repeat("HIDDEN ", 900)),
		servertest.Strings(levels))
	require.Contains(t, servertest.Strings(alice.Must(introspection.Query).Get("__schema.types.#.name")), "Resource")
	require.Equal(t, gjson.Null,
		alice.Must("{ me { home {"+strings.Repeat("parent {", 27)+"id"+strings.Repeat("}", 30)).Get("me.home.parent").
			Type)
}

func TestSchemaIsDescribed(t *testing.T) {
	t.Parallel()
	types := graph.NewExecutableSchema(graph.Config{}).Schema().Types
	require.Contains(t, types, "Resource")
	for name, definition := range types {
		if definition.BuiltIn {
			continue
		}
		assert.NotEmpty(t, definition.Description, name)
		for _, f := range definition.Fields {
			assert.True(t, f.Description != "" || strings.HasPrefix(f.Name, "__"), "%s.%s", name, f.Name)
		}
		for _, value := range definition.EnumValues {
			assert.NotEmpty(t, value.Description, "%s.%s", name, value.Name)
		}
	}
}

func TestAnErrorInAListNamesItsRow(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	alice.Create("/storage/alice/list/", "/storage/alice/list/a", "/storage/alice/list/b", "/storage/alice/list/c")
	r := alice.Do(`{ resource(path: "/storage/alice/list") { children { nodes { name comments(first: -1) {
		totalCount } } } } }`)
	assert.JSONEq(t, `["a", "b", "c"]`, r.JSON("data.resource.children.nodes.#.name").Raw, r.Body)
	assert.JSONEq(t, `[0, 1, 2]`, r.JSON("errors.#.path.3").Raw, r.Body)
}
