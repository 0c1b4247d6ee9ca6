package surface_test

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func TestPutCreatesThenAddsVersions(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	requireRefusal(t, alice.With("If-Match", "*").Put(notes, "lost"), 412, "PRECONDITION_FAILED")
	created := alice.With("If-None-Match", "*").Put(notes, "one")
	require.Equal(t, []any{201, notes}, []any{created.Status, created.Header.Get("Location")})
	requireRefusal(t, alice.With("If-None-Match", "*").Put(notes, "lost"), 412, "PRECONDITION_FAILED")

	careful := alice.With("If-Match", `"other", `+created.Header.Get("ETag"))
	written := careful.Put(notes, "two")
	require.Equal(t, []any{200, created.JSON("id").String()}, []any{written.Status, written.JSON("id").String()})
	requireRefusal(t, careful.Put(notes, "lost"), 412, "PRECONDITION_FAILED")
	requireRefusal(t, alice.With("If-Match", "W/"+written.Header.Get("ETag")).Put(notes, "lost"), 412,
		"PRECONDITION_FAILED")

	var contents []string
	versions := alice.Must(`{ resource(path: "` + notes + `") { versions { nodes { downloadUrl } } } }`)
	for _, address := range servertest.Strings(versions.Get("resource.versions.nodes.#.downloadUrl")) {
		contents = append(contents, alice.Send(http.MethodGet, address, nil).Body)
	}
	require.Equal(t, []string{"two", "one"}, contents)
}

func TestPostAndDirectories(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	require.Equal(t, 201, postForm(alice, home, part{"note", "", "ignored"}, part{"upload", "notes.txt", "one"}).Status)
	require.Equal(t, 200, postForm(alice, notes, part{"file", "other.txt", "two"}).Status)
	requireRefusal(t, postForm(alice.With("If-None-Match", "*"), notes, part{"file", "x", "lost"}), 412,
		"PRECONDITION_FAILED")
	require.Equal(t, "two", alice.Get(notes).Body)
	for _, method := range []string{http.MethodPut, http.MethodPost} {
		made := alice.Send(method, home+method+"/", nil)
		require.Equal(t, []any{201, "DIRECTORY", home + method + "/"},
			[]any{made.Status, made.JSON("kind").String(), made.Header.Get("Location")})
	}
}

func TestDeleteMovesToTheTrash(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	id := alice.Put(notes, digits).JSON("id").String()
	deleted := alice.Send(http.MethodDelete, notes, nil)
	require.Equal(t, []any{200, id}, []any{deleted.Status, deleted.JSON("id").String()})
	requireRefusal(t, alice.Get(notes), 404, "NOT_FOUND")
	alice.Must(`mutation($id: ID!) { restoreResource(id: $id) { id } }`, vars{"id": id})
	require.Equal(t, digits, alice.Get(notes).Body)
}

func TestRefusedWritesLeaveNothing(t *testing.T) {
	t.Parallel()
	s, alice, bob := start(t, func(c *server.Config) { c.MaxUpload = 10 })
	require.Equal(t, 201, alice.Put(notes, digits).Status)
	alice.Create(home + "dir/")
	share(alice, home, "bob", "READ")
	s.As("root").Must(`mutation { setQuota(entity: "bob", limitBytes: 3) { id } }`)
	readOnly := alice.WithToken(alice.Must(`mutation { createApiToken(name: "r", readOnly: true) { token } }`).
		Get("createApiToken.token").String())
	unsized := func(text string) io.Reader { return io.MultiReader(strings.NewReader(text)) }
	formType, form := encodeForm(part{"file", "x", "abc"})
	before := stateOf(t, s)
	for name, c := range map[string]struct {
		got    response
		status int
		code   string
	}{
		"signed out":          {s.Anonymous().Put(notes, "x"), 401, "UNAUTHENTICATED"},
		"bad token":           {alice.WithToken("sts_wrong").Put(notes, "x"), 401, "UNAUTHENTICATED"},
		"reader":              {bob.Put(notes, "x"), 403, "FORBIDDEN"},
		"reader deletes":      {bob.Send(http.MethodDelete, notes, nil), 403, "FORBIDDEN"},
		"read-only token":     {readOnly.Put(notes, "x"), 403, "FORBIDDEN"},
		"deleting a home":     {alice.Send(http.MethodDelete, home, nil), 403, "FORBIDDEN"},
		"no parent":           {alice.Put(home+"none/x", "x"), 404, "NOT_FOUND"},
		"beneath a file":      {alice.Put(notes+"/x", "x"), 404, "NOT_FOUND"},
		"no such route":       {alice.Put("/elsewhere", "x"), 404, "NOT_FOUND"},
		"another case":        {alice.Put(home+"NOTES.txt", "x"), 409, "NAME_TAKEN"},
		"file over directory": {alice.Put(home+"dir", "x"), 409, "NAME_TAKEN"},
		"directory twice":     {alice.Put(home+"dir/", ""), 409, "NAME_TAKEN"},
		"directory with body": {alice.Put(home+"new/", "x"), 400, "INVALID_INPUT"},
		"partial":             {alice.With("Content-Range", "bytes 0-0/10").Put(notes, "x"), 400, "INVALID_INPUT"},
		"bare POST":           {alice.Send(http.MethodPost, notes, strings.NewReader("x")), 400, "INVALID_INPUT"},
		"form with no file":   {postForm(alice, notes, part{"note", "", "x"}), 400, "INVALID_INPUT"},
		"form with two files": {postForm(alice, home, first, second), 400, "INVALID_INPUT"},
		"slash in a filename": {postForm(alice, home, part{"file", "dir/x", "x"}), 400, "INVALID_INPUT"},
		"form cut short": {
			alice.With("Content-Type", formType).Send(http.MethodPost, notes, bytes.NewReader(form[:len(form)-20])),
			400, "INVALID_INPUT",
		},
		"other method":       {alice.Send(http.MethodPatch, notes, nil), 405, "INVALID_INPUT"},
		"too large":          {alice.Put(notes, digits+"!"), 413, "LIMIT_EXCEEDED"},
		"too large, unsized": {alice.Send(http.MethodPut, notes, unsized(digits+"!")), 413, "LIMIT_EXCEEDED"},
		"too large, in form": {postForm(alice, notes, part{"file", "x", digits + "!"}), 413, "LIMIT_EXCEEDED"},
		"over quota":         {bob.Send(http.MethodPut, "/storage/bob/x", unsized("four")), 507, "QUOTA_EXCEEDED"},
	} {
		t.Run(name, func(t *testing.T) { requireRefusal(t, c.got, c.status, c.code) })
	}
	require.Equal(t, before, stateOf(t, s))
}

// slowPut is a PUT of ten bytes that the server has allowed, and of which half has been sent.
type slowPut struct {
	*net.TCPConn
	replies *bufio.Reader
}

func beginPut(t *testing.T, s *servertest.Server, c *client, header string) slowPut {
	t.Helper()
	conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(s.URL, "http://"))
	require.NoError(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	require.NoError(t, conn.SetDeadline(time.Now().Add(time.Minute)))
	p := slowPut{conn.(*net.TCPConn), bufio.NewReader(conn)}
	p.send(t, fmt.Sprintf("PUT %s HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer %s\r\n%sContent-Length: "+
		"10\r\nExpect: 100-continue\r\n\r\n",
		notes, tokenOf(c), header))
	require.Equal(t, http.StatusContinue, p.status(t))
	p.send(t, "abcde")
	return p
}

func (p slowPut) send(t *testing.T, text string) {
	t.Helper()
	_, err := io.WriteString(p, text)
	require.NoError(t, err)
}

func (p slowPut) status(t *testing.T) int {
	t.Helper()
	r, err := http.ReadResponse(p.replies, nil)
	require.NoError(t, err)
	// A short response leaves only once its handler has returned, and so has cleaned up.
	require.NoError(t, r.Body.Close())
	return r.StatusCode
}

func TestBrokenOffUploadLeavesTheOldVersion(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	alice.Put(notes, digits)
	before := stateOf(t, s)
	put := beginPut(t, s, alice, "")
	require.Equal(t, digits, alice.Get(notes).Body)
	require.NoError(t, put.CloseWrite())
	require.Equal(t, http.StatusBadRequest, put.status(t))
	require.Equal(t, before, stateOf(t, s))
}

func TestUploadIsJudgedAgainAtItsEnd(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		meanwhile func(alice, bob *client)
		status    int
	}{
		"nothing":     {func(_, _ *client) {}, 200},
		"revoked":     {func(alice, _ *client) { share(alice, notes, "bob", "HIDDEN") }, 404},
		"lowered":     {func(alice, _ *client) { share(alice, notes, "bob", "READ") }, 403},
		"locked":      {func(alice, _ *client) { lock(alice, notes, "sesame") }, 401},
		"trashed":     {func(alice, _ *client) { trash(alice, notes) }, 404},
		"signed out":  {func(_, bob *client) { bob.Must(`mutation { signOut }`) }, 401},
		"overwritten": {func(alice, _ *client) { alice.Put(notes, "newer") }, 412},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s, alice, bob := start(t)
			tag := alice.Put(notes, digits).Header.Get("ETag")
			share(alice, notes, "bob", "WRITE")
			put := beginPut(t, s, bob, "If-Match: "+tag+"\r\n")
			c.meanwhile(alice, bob)
			tables := stateOf(t, s).Tables
			put.send(t, "fghij")
			require.Equal(t, c.status, put.status(t))
			if c.status == http.StatusOK {
				require.Equal(t, "abcdefghij", alice.Get(notes).Body)
				return
			}
			require.Equal(t, tables, stateOf(t, s).Tables)
			require.Len(t, blobs(t, s), len(tables["versions"]))
		})
	}
}

func TestDeleteHonoursIfMatch(t *testing.T) {
	t.Parallel()
	s := servertest.Start(t)
	s.Users("alice")
	alice, path := s.As("alice"), "/storage/alice/a.txt"
	stale := alice.Put(path, "one").Header.Get("ETag")
	current := alice.Put(path, "two").Header.Get("ETag")

	require.Equal(t, "PRECONDITION_FAILED", alice.With("If-Match", stale).Send(http.MethodDelete, path, nil).Code())
	require.Equal(t, "two", alice.Get(path).Body)
	require.Equal(t, http.StatusOK, alice.With("If-Match", current).Send(http.MethodDelete, path, nil).Status)
	require.Equal(t, "NOT_FOUND", alice.Get(path).Code())
}
