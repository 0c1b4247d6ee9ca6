package servertest

import (
	"bytes"
	"context"
	"encoding/base64"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"strings"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

// Vars are an operation's variables.
type Vars = map[string]any

// Client calls a server over HTTP with a fixed set of headers.
type Client struct {
	Header http.Header

	t    dbtest.T
	url  string
	http *http.Client
}

// NewClient returns a signed-out client of the server at a URL.
func NewClient(t dbtest.T, url string, client *http.Client) *Client {
	return &Client{Header: http.Header{}, t: t, url: url, http: client}
}

// With returns a client that also sends a header.
func (c *Client) With(header, value string) *Client {
	other := *c
	other.Header = c.Header.Clone()
	other.Header.Set(header, value)
	return &other
}

// WithToken returns a client that sends a Bearer token.
func (c *Client) WithToken(token string) *Client { return c.With("Authorization", "Bearer "+token) }

// In returns a client whose failures are those of another test, such as a subtest.
func (c *Client) In(t dbtest.T) *Client {
	other := *c
	other.t = t
	return &other
}

// SignIn returns a client with a new token.
func (c *Client) SignIn(login, password string) *Client {
	c.t.Helper()
	return c.WithToken(c.Must(`mutation($l: String!, $p: String!) { signIn(login: $l, password: $p) { token } }`,
		Vars{"l": login, "p": password}).Get("signIn.token").String())
}

// Response is an HTTP response, read to its end.
type Response struct {
	Status int
	Header http.Header
	Body   string
}

// JSON returns the value at a gjson path in the body.
func (r Response) JSON(path string) gjson.Result { return gjson.Get(r.Body, path) }

// Code returns the code of an HTTP refusal or of the first GraphQL error, or "" if there is none.
func (r Response) Code() string {
	if r.Status >= http.StatusBadRequest && r.JSON("code").Exists() {
		return r.JSON("code").String()
	}
	return r.JSON("errors.0.extensions.code").String()
}

// Send makes a request. target is a path and a query, escaped already.
func (c *Client) Send(method, target string, body io.Reader) Response {
	c.t.Helper()
	request, err := http.NewRequestWithContext(context.Background(), method, c.url+target, body)
	require.NoError(c.t, err)
	maps.Copy(request.Header, c.Header)
	response, err := c.http.Do(request)
	require.NoError(c.t, err)
	defer response.Body.Close() //nolint:errcheck // It was only read.
	content, err := io.ReadAll(response.Body)
	require.NoError(c.t, err)
	return Response{response.StatusCode, response.Header, string(content)}
}

// Get downloads a path, which it escapes.
func (c *Client) Get(path string) Response {
	c.t.Helper()
	return c.Send(http.MethodGet, names.EscapePath(path), nil)
}

// Put uploads to a path, which it escapes. A path with a final slash makes a directory.
func (c *Client) Put(path, content string) Response {
	c.t.Helper()
	return c.Send(http.MethodPut, names.EscapePath(path), strings.NewReader(content))
}

// Create makes files and, for paths with a final slash, directories. Each file holds its own path.
func (c *Client) Create(paths ...string) {
	c.t.Helper()
	for _, path := range paths {
		content := path
		if strings.HasSuffix(path, "/") {
			content = ""
		}
		response := c.Put(path, content)
		require.Equal(c.t, http.StatusCreated, response.Status, "%s: %s", path, response.Body)
	}
}

// UseWebDAV gives what is at a path beneath /dav/ a stored property, whose value is "red", and then a lock.
func (c *Client) UseWebDAV(path string) {
	c.t.Helper()
	for _, request := range [][2]string{
		{
			"PROPPATCH", `<propertyupdate xmlns="DAV:"><set><prop><colour ` +
				`xmlns="urn:test">red</colour></prop></set></propertyupdate>`,
		},
		{"LOCK", `<lockinfo xmlns="DAV:"><lockscope><exclusive/></lockscope><locktype><write/></locktype></lockinfo>`},
	} {
		response := c.Send(request[0], "/dav/"+names.EscapePath(path), strings.NewReader(request[1]))
		require.Less(c.t, response.Status, http.StatusMultipleChoices, response.Body)
	}
}

// BeginUpload sends the first of a resumable upload's two bytes, "a", and returns the upload's address.
func (c *Client) BeginUpload(path string) string {
	c.t.Helper()
	response := c.With("Tus-Resumable", "1.0.0").With("Content-Type", "application/offset+octet-stream").
		With("Upload-Length", "2").
		With("Upload-Metadata", "path "+base64.StdEncoding.EncodeToString([]byte(path))).
		Send(http.MethodPost, "/uploads", strings.NewReader("a"))
	require.Equal(c.t, "1", response.Header.Get("Upload-Offset"), response.Body)
	return response.Header.Get("Location")
}

// Do runs a GraphQL operation.
func (c *Client) Do(document string, variables ...Vars) Response {
	c.t.Helper()
	request := map[string]any{"query": document}
	for _, v := range variables {
		request["variables"] = v
	}
	body, err := json.Marshal(request)
	require.NoError(c.t, err)
	return c.With("Content-Type", "application/json").Send(http.MethodPost, "/graphql", bytes.NewReader(body))
}

// Must runs a GraphQL operation that must have no errors, and returns its data.
func (c *Client) Must(document string, variables ...Vars) gjson.Result {
	c.t.Helper()
	response := c.Do(document, variables...)
	require.True(c.t, response.Status == http.StatusOK && !response.JSON("errors").Exists(), "%s\n%v\n%s", document,
		variables, response.Body)
	return response.JSON("data")
}

// Strings returns the strings in a JSON array.
func Strings(array gjson.Result) []string {
	texts := []string{}
	for _, item := range array.Array() {
		texts = append(texts, item.String())
	}
	return texts
}
