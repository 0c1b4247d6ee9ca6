// Package features_test tries each feature from outside, through the API of a real server.
package features_test

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"net/http"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const (
	home = "/storage/alice/"
	docs = home + "docs/"
	plan = docs + "plan.txt"
)

// world is a server with three ordinary users, on which alice has made docs and plan.
type world struct {
	*servertest.Server
	t                              *testing.T
	root, alice, bob, carol, guest caller
}

// start makes a world, and lets the test run beside others.
func start(t *testing.T, configure ...func(*server.Config)) *world {
	t.Helper()
	t.Parallel()
	return startAlone(t, configure...)
}

func startAlone(t *testing.T, configure ...func(*server.Config)) *world {
	t.Helper()
	s := servertest.Start(t, configure...)
	s.Users("alice", "bob", "carol")
	as := func(handle string) caller { return caller{s.As(handle), t} }
	w := &world{s, t, as("root"), as("alice"), as("bob"), as("carol"), as("anonymous")}
	w.alice.Create(docs, plan)
	return w
}

// in spells an instant that lies ahead of the server's clock.
func (w *world) in(d time.Duration) string { return w.Now().Add(d).UTC().Format(time.RFC3339) }

// onDisk returns the bytes of content that the server holds.
func (w *world) onDisk() (bytes int64) {
	w.t.Helper()
	require.NoError(w.t, filepath.Walk(filepath.Join(w.Config.DataDir, "blobs"),
		func(_ string, info fs.FileInfo, err error) error {
			if err == nil && blob.IsContentKey(info.Name()) {
				bytes += info.Size()
			}
			return err
		}))
	return bytes
}

// caller runs operations of one field, which are written as for fmt.Sprintf.
type caller struct {
	*servertest.Client
	t *testing.T
}

func (c caller) with(header, value string) caller { return caller{c.With(header, value), c.t} }
func (c caller) bearing(token string) caller      { return caller{c.WithToken(token), c.t} }
func (c caller) holding(link string) caller       { return c.with("share-link-token", link) }
func (c caller) knowing(tokens ...string) caller {
	return c.with("asset-file-token", strings.Join(tokens, ", "))
}

func (c caller) ask(field string, args ...any) gjson.Result {
	c.t.Helper()
	return c.Must("{ it: " + fmt.Sprintf(field, args...) + " }").Get("it")
}

func (c caller) change(field string, args ...any) gjson.Result {
	c.t.Helper()
	return c.Must("mutation { it: " + fmt.Sprintf(field, args...) + " }").Get("it")
}

func (c caller) cannotAsk(code, field string, args ...any) {
	c.t.Helper()
	refused(c.t, code, c.Do("{ "+fmt.Sprintf(field, args...)+" }"))
}

func (c caller) cannot(code, field string, args ...any) {
	c.t.Helper()
	refused(c.t, code, c.Do("mutation { "+fmt.Sprintf(field, args...)+" }"))
}

func refused(t *testing.T, code string, response servertest.Response) {
	t.Helper()
	require.Equal(t, code, response.Code(), response.Body)
}

func (c caller) field(path, selection string) gjson.Result {
	c.t.Helper()
	return c.ask(`resource(path: %q) { it: %s }`, path, selection).Get("it")
}

func (c caller) id(path string) string {
	c.t.Helper()
	return c.field(path, "id").String()
}

func (c caller) level(path string) string {
	c.t.Helper()
	return c.ask(`checkAccess(checks: [{path: %q}])`, path).Get("0").String()
}

func (c caller) grant(path, entity, level string) {
	c.t.Helper()
	c.change(`setPermission(path: %q, entity: %q, permission: %s) { __typename }`, path, entity, level)
}

func (c caller) move(path, into string) {
	c.t.Helper()
	c.change(`moveResource(path: %q, into: %q) { __typename }`, path, into)
}

func (c caller) trash(path string) (id string) {
	c.t.Helper()
	return c.change(`deleteResource(path: %q) { id }`, path).Get("id").String()
}

func (c caller) purge(path string) {
	c.t.Helper()
	c.change(`purgeResource(id: %q) { id }`, c.trash(path))
}

func (c caller) lock(path, password string) {
	c.t.Helper()
	c.change(`setResourcePassword(path: %q, password: %q) { id }`, path, password)
}

func (c caller) unlock(path, password string) (token string) {
	c.t.Helper()
	return c.change(`unlockResource(path: %q, password: %q) { token }`, path, password).Get("token").String()
}

func (c caller) write(path, content string) {
	c.t.Helper()
	response := c.Put(path, content)
	require.Less(c.t, response.Status, http.StatusMultipleChoices, response.Body)
}

// read downloads a target that is escaped already.
func (c caller) read(target string) string {
	c.t.Helper()
	response := c.Send(http.MethodGet, target, nil)
	require.Equal(c.t, http.StatusOK, response.Status, response.Body)
	return response.Body
}

// zipped returns the base names of the files in a directory's archive.
func (c caller) zipped(dir string) (files []string) {
	c.t.Helper()
	body := c.read(dir + "?archive=zip")
	archive, err := zip.NewReader(strings.NewReader(body), int64(len(body)))
	require.NoError(c.t, err)
	for _, file := range archive.File {
		if !file.FileInfo().IsDir() {
			files = append(files, file.FileInfo().Name())
		}
	}
	return files
}

// each returns one field of every node in a connection.
func each(connection gjson.Result, field string) []string {
	return servertest.Strings(connection.Get("nodes.#." + field))
}
