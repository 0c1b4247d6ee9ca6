package surface_test

import (
	"encoding/json"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/ops/content"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// upload sends a GraphQL multipart request whose files are the variables a and b.
func upload(c *client, document, places string, files ...part) response {
	operations, _ := json.Marshal(vars{"query": document, "variables": vars{"a": nil, "b": nil}})
	return postForm(c, "/graphql",
		append([]part{{"operations", "", string(operations)}, {"map", "", places}}, files...)...)
}

const (
	writeTwo = `mutation($a: Upload, $b: Upload) {
		a: writeFile(path: "/storage/alice/a.txt", file: $a) { size } b: writeFile(path: "/storage/alice/b.txt", file:
			$b) { size } }`
	twoPlaces = `{"0": ["variables.a"], "1": ["variables.b"]}`
)

var first, second = part{"0", "x", "first"}, part{"1", "y", "second"}

func TestMultipartUpload(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		places     string
		files      []part
		code, a, b string
		stored     int
	}{
		"in order":            {twoPlaces, []part{first, second}, "", "first", "second", 2},
		"out of order":        {twoPlaces, []part{second, first}, "", "first", "second", 2},
		"one file used twice": {`{"0": ["variables.a", "variables.b"]}`, []part{first}, "", "first", "first", 1},
		"last part missing":   {twoPlaces, []part{first}, "INVALID_INPUT", "first", "", 1},
		"no parts":            {twoPlaces, nil, "INVALID_INPUT", "", "", 0},
		"part not in the map": {twoPlaces, []part{{"9", "z", "stray"}}, "INVALID_INPUT", "", "", 0},
		"map names nothing":   {`{"0": ["variables.c"]}`, []part{first}, "INVALID_INPUT", "", "", 0},
		"map is no JSON":      {`{`, []part{first}, "INVALID_INPUT", "", "", 0},
		"too large":           {twoPlaces, []part{first, {"1", "y", "eleven long"}}, "LIMIT_EXCEEDED", "first", "", 1},
		"too large and early": {twoPlaces, []part{{"1", "y", "eleven long"}, first}, "LIMIT_EXCEEDED", "first", "", 1},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s, alice, _ := start(t, func(c *server.Config) { c.MaxUpload = 10 })
			r := upload(alice, writeTwo, c.places, c.files...)
			require.Equal(t, c.code, r.Code(), r.Body)
			for path, want := range map[string]string{"/storage/alice/a.txt": c.a, "/storage/alice/b.txt": c.b} {
				if got := alice.Get(path); want == "" {
					require.Equal(t, http.StatusNotFound, got.Status, path)
				} else {
					require.Equal(t, want, got.Body, r.Body)
				}
			}
			require.Len(t, blobs(t, s), c.stored)
		})
	}
}

func TestRefusedMultipartUploadStoresNothing(t *testing.T) {
	t.Parallel()
	s, alice, bob := start(t)
	before := stateOf(t, s)
	require.Equal(t, "UNAUTHENTICATED", upload(s.Anonymous(), writeTwo, twoPlaces, second, first).Code())
	require.Equal(t, "NOT_FOUND", upload(bob, writeTwo, twoPlaces, second, first).Code())
	require.Equal(t, "INVALID_INPUT", upload(alice, `mutation { nothing }`, twoPlaces, first, second).Code())
	r := postForm(alice, "/graphql", first, part{"operations", "", "{}"})
	require.Equal(t, []any{http.StatusBadRequest, "INVALID_INPUT"}, []any{r.Status, r.Code()})
	require.Equal(t, before, stateOf(t, s))
}

func TestContentSharedByTwoFilesOutlivesOneOfThem(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	require.Empty(t, upload(alice, writeTwo, `{"0": ["variables.a", "variables.b"]}`, first).Code())
	purge := func(path string) {
		id := alice.Send(http.MethodDelete, path, nil).JSON("id").String()
		alice.Must(`mutation($id: ID!) { purgeResource(id: $id) { id } }`, vars{"id": id})
	}
	purge("/storage/alice/a.txt")
	require.Equal(t, "first", alice.Get("/storage/alice/b.txt").Body)
	purge("/storage/alice/b.txt")
	require.Empty(t, blobs(t, s))
}

func TestWriteFileArguments(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	const path = "/storage/alice/a.txt"
	write := func(v vars) response {
		return alice.Do(`mutation($text: String, $file: Upload, $tag: String) {
			writeFile(path: "`+path+`", text: $text, file: $file, ifMatch: $tag) { etag size } }`, v)
	}
	require.Equal(t, "INVALID_INPUT", write(vars{}).Code())
	require.Equal(t, "INVALID_INPUT", write(vars{"file": "not an upload"}).Code())
	require.Equal(t, "INVALID_INPUT",
		upload(alice, `mutation($a: Upload) { writeFile(path: "`+path+`", file: $a, text: "") { id } }`,
			`{"0": ["variables.a"]}`, first).Code())
	require.Equal(t, "PRECONDITION_FAILED", write(vars{"text": "x", "tag": "*"}).Code())
	require.Equal(t, http.StatusNotFound, alice.Get(path).Status)

	empty := write(vars{"text": ""})
	require.Equal(t, "0", empty.JSON("data.writeFile.size").Raw)
	tag := empty.JSON("data.writeFile.etag").String()
	require.Equal(t, tag, alice.Get(path).Header.Get("ETag"))
	require.Empty(t, write(vars{"text": "né", "tag": tag}).Code())
	for _, stale := range []string{tag, "", " "} {
		require.Equal(t, "PRECONDITION_FAILED", write(vars{"text": "lost", "tag": stale}).Code(), "%q", stale)
	}
	require.Equal(t, "né", alice.Get(path).Body)
}

func TestFilesAheadOfTheirTurnAreBounded(t *testing.T) {
	t.Parallel()
	s := servertest.Start(t)
	s.Users("alice")
	large := part{"1", "y", strings.Repeat("x", content.MaxAhead+1)}

	require.Equal(t, "LIMIT_EXCEEDED", upload(s.As("alice"), writeTwo, twoPlaces, large, first).Code())
	require.Equal(t, "first", s.As("alice").Get("/storage/alice/a.txt").Body)
	require.Equal(t, "NOT_FOUND", s.As("alice").Get("/storage/alice/b.txt").Code())
}

func TestOneFileCanBeWrittenAgainAfterItsFirstUseIsGone(t *testing.T) {
	for _, directive := range []string{"", "@atomic"} {
		s, alice, _ := start(t, func(c *server.Config) { c.KeepVersions = 1 })
		answer := upload(alice, `mutation($a: Upload!) `+directive+` {
			first: writeFile(path: "/storage/alice/first", file: $a) { id }
			over: writeFile(path: "/storage/alice/first", text: "other") { id }
			second: writeFile(path: "/storage/alice/second", file: $a) { id }
		}`, `{"0": ["variables.a"]}`, part{"0", "name", "shared"})
		require.Empty(t, answer.Code(), answer.Body)
		require.Equal(t, "shared", alice.Get("/storage/alice/second").Body)
		require.ElementsMatch(t, []string{"other", "shared"}, slices.Collect(maps.Values(blobs(t, s))))
	}
}
