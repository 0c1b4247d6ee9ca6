// Package webdav_test calls /dav/ as real clients do, and with some of them.
package webdav_test

import (
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const (
	docs = "/storage/alice/docs/"
	plan = docs + "plan.txt"
	// The same two, as alice and as bob have them.
	myDocs, myPlan         = "My files/docs/", "My files/docs/plan.txt"
	sharedDocs, sharedPlan = "Shared with me/docs/", "Shared with me/docs/plan.txt"
)

// start runs a server on which alice has made docs and plan, and bob may write there.
func start(t *testing.T, configure ...func(*server.Config)) (s *servertest.Server, alice, bob user) {
	t.Helper()
	t.Parallel()
	s = servertest.Start(t, configure...)
	s.Users("alice", "bob", "carol")
	alice = mount(t, s, "alice")
	alice.api.Create(docs, plan)
	alice.grant(docs, "bob", "WRITE")
	return s, alice, mount(t, s, "bob")
}

// user calls WebDAV with Basic authentication, and the API to set things up and look behind the scenes.
type user struct {
	t        *testing.T
	api, dav *servertest.Client
	token    string
}

func basic(handle, token string) string {
	return "Basic " + base64.StdEncoding.EncodeToString([]byte(handle+":"+token))
}

func mount(t *testing.T, s *servertest.Server, handle string) user {
	t.Helper()
	u := user{t: t, api: s.As(handle)}
	u.token = u.change(`createApiToken(name: "WebDAV") { token }`).Get("token").String()
	u.dav = s.Anonymous().With("Authorization", basic(handle, u.token))
	return u
}

func (u user) change(field string, args ...any) gjson.Result {
	u.t.Helper()
	return u.api.Must("mutation { it: " + fmt.Sprintf(field, args...) + " }").Get("it")
}

func (u user) grant(path, entity, level string) {
	u.t.Helper()
	u.change(`setPermission(path: %q, entity: %q, permission: %s) { __typename }`, path, entity, level)
}

func (u user) field(path, selection string) gjson.Result {
	u.t.Helper()
	return u.api.Must(fmt.Sprintf(`{ resource(path: %q) { it: %s } }`, path, selection)).Get("resource.it")
}

func (u user) versions(path string) []string {
	u.t.Helper()
	var contents []string
	for _, address := range servertest.Strings(u.field(path, "versions { nodes { downloadUrl } }").
		Get("nodes.#.downloadUrl")) {
		contents = append(contents, u.api.Send(http.MethodGet, address, nil).Body)
	}
	return contents
}

func (u user) trash() []string {
	u.t.Helper()
	return servertest.Strings(u.api.Must(`{ trash { nodes { name } } }`).Get("trash.nodes.#.name"))
}

func address(path string) string { return "/dav/" + names.EscapePath(path) }

// send makes a request that must be answered with a status. headers are names and values in turn.
func (u user) send(status int, method, path, body string, headers ...string) servertest.Response {
	u.t.Helper()
	client := u.dav
	for i := 0; i < len(headers); i += 2 {
		client = client.With(headers[i], headers[i+1])
	}
	response := client.Send(method, address(path), strings.NewReader(body))
	require.Equal(u.t, status, response.Status, "%s %s: %s", method, path, response.Body)
	return response
}

func (u user) read(path string) string {
	u.t.Helper()
	return u.send(http.StatusOK, http.MethodGet, path, "").Body
}

func (u user) transfer(status int, method, from, to string, headers ...string) {
	u.t.Helper()
	u.send(status, method, from, "", append(headers, "Destination", "http://files.example.com"+address(to))...)
}

// list returns the last step of each address in a directory, with a final slash for a directory.
func (u user) list(path string) []string {
	u.t.Helper()
	var listing struct {
		Addresses []string `xml:"DAV: response>href"`
	}
	require.NoError(u.t, xml.Unmarshal([]byte(u.send(http.StatusMultiStatus, "PROPFIND", path, "", "Depth", "1").Body),
		&listing))
	children := []string{}
	for _, child := range listing.Addresses[1:] {
		name, err := url.PathUnescape(strings.TrimPrefix(child, listing.Addresses[0]))
		require.NoError(u.t, err)
		children = append(children, name)
	}
	return children
}

const lockBody = `<lockinfo xmlns="DAV:"><lockscope><exclusive/></lockscope><locktype><write/></locktype><owner>a ` +
	`test</owner></lockinfo>`

// lock returns the token of a new lock, in its angle brackets.
func (u user) lock(path string, headers ...string) string {
	u.t.Helper()
	return u.send(http.StatusOK, "LOCK", path, lockBody, headers...).Header.Get("Lock-Token")
}

func setProperty(element string) string {
	return `<D:propertyupdate xmlns:D="DAV:"><D:set><D:prop>` + element + `</D:prop></D:set></D:propertyupdate>`
}
