package features_test

import (
	"bufio"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"

	"github.com/felixge/httpsnoop"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/ops/content"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
)

// report returns a report's rows without its header.
func (c caller) report(name, path string) [][]string {
	c.t.Helper()
	target := "/reports/" + name + ".csv"
	if path != "" {
		target += "?path=" + url.QueryEscape(path)
	}
	text, marked := strings.CutPrefix(c.read(target), "\ufeff")
	require.True(c.t, marked)
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	require.NoError(c.t, err)
	return rows[1:]
}

func TestReviewAgreesWithGraphQL(t *testing.T) {
	w := start(t)
	w.Users("dave")
	paths := []string{docs, plan}
	for _, name := range []string{
		"Zoë.txt", "own.txt", "a/", "b/", "b/1.txt", "b/2.txt", "hidden/", "hidden/no.txt", "hidden/yes.txt", "low/",
		"low/1.txt",
		"cut/", "cut/1.txt", "public/", "public/1.txt", "public/sub/", "locked/", "locked/1.txt", "binned.txt",
	} {
		paths = append(paths, docs+name)
	}
	w.alice.Create(paths[2:]...)
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.change(`addGroupMember(group: "team", member: "carol") { __typename }`)
	for _, g := range [][3]string{
		{"", "bob", "ADMIN"}, {"", "team", "WRITE"}, {"own.txt", "dave", "COMMENT"}, {"hidden/", "bob", "HIDDEN"},
		{"hidden/yes.txt", "bob", "ADMIN"}, {"low/", "bob", "READ"}, {"b/2.txt", "authenticated", "READ"},
	} {
		w.alice.grant(docs+g[0], g[1], g[2])
	}
	w.alice.change(`setPermission(path: %q, entity: "anonymous", filesOnly: true) { __typename }`, docs+"public/")
	w.alice.change(`setInheritance(path: %q, inherit: false) { __typename }`, docs+"cut/")
	w.alice.change(`setRestriction(path: %q, user: "carol", atMost: READ, reason: "audit") { __typename }`, docs+"b/")
	w.alice.lock(docs+"locked/", "open sesame")
	w.alice.trash(docs + "binned.txt")

	for _, c := range []caller{w.alice.knowing(w.alice.unlock(docs+"locked/", "open sesame")), w.bob, w.root} {
		got, want := map[string][]string{}, map[string][]string{}
		for _, row := range c.report("access", docs) {
			got[row[0]] = append(got[row[0]], row[2]+" "+row[4]+" "+strings.Split(row[5], ":")[0])
		}
		for _, path := range paths {
			answer := c.Do(fmt.Sprintf(`{ whoHasAccess(path: %q) { nodes { entity { handle } level } } }`, path))
			if answer.Code() != "" && c.level(path) != "HIDDEN" {
				want[path] = []string{"  Not reviewed"}
			}
			for _, holder := range answer.JSON("data.whoHasAccess.nodes").Array() {
				handle := holder.Get("entity.handle").String()
				asked := c.Must(fmt.Sprintf(`{ checkAccess(checks: [{path: %q, entity: %q}])
					explainAccess(path: %[1]q, entity: %[2]q) { summary } }`, path, handle))
				want[path] = append(want[path],
					fmt.Sprint(handle, " ", asked.Get("checkAccess.0"), " ", asked.Get("explainAccess.summary")))
			}
		}
		require.Greater(t, len(want), 12)
		require.Equal(t, want, got)
	}
	refused(t, "FORBIDDEN", w.carol.Send(http.MethodGet, "/reports/access.csv?path="+docs, nil))
}

func TestEventReportsAgreeWithGraphQL(t *testing.T) {
	w := start(t)
	w.alice.Create(docs+"=1+1", home+"private/", home+"private/moved.txt")
	w.alice.move(home+"private/moved.txt", docs)
	w.alice.write(plan, "second")
	w.alice.grant(docs, "bob", "READ")
	w.alice.Create(docs+"binned", docs+"hidden")
	w.alice.trash(docs + "binned")
	w.alice.grant(docs+"hidden", "bob", "HIDDEN")
	const fields = `{ nodes { id action path before actor { handle } } }`
	same := func(rows [][]string, c caller, query, list string) {
		nodes := c.Must(query).Get(list + ".nodes").Array()
		require.Len(t, rows, len(nodes))
		require.NotEmpty(t, rows)
		for i, node := range nodes {
			for column, field := range map[int]string{1: "actor.handle", 2: "action", 3: "path", 6: "before", 9: "id"} {
				require.Equal(t, node.Get(field).String(), rows[i][column])
			}
		}
	}
	for _, c := range []caller{w.alice, w.bob} {
		for _, path := range []string{docs, plan} {
			same(c.report("activity", path), c, `{ resource(path: "`+path+`") { activity `+fields+` } }`,
				"resource.activity")
		}
	}
	same(w.root.report("audit", ""), w.root, `{ auditLog `+fields+` }`, "auditLog")
	require.Contains(t, w.root.read("/reports/audit.csv?actor=alice&since=2020-01-01T00:00:00Z"), `"'=1+1"`)
	require.NotContains(t, w.root.read("/reports/audit.csv?actor=root"), "plan.txt")
	require.NotContains(t, w.root.read("/reports/audit.csv?until=2020-01-01T00:00:00Z"), "plan.txt")
	refused(t, "FORBIDDEN", w.alice.Send(http.MethodGet, "/reports/audit.csv", nil))
	refused(t, "UNAUTHENTICATED", w.guest.Send(http.MethodGet, "/reports/audit.csv", nil))
	for _, target := range []string{"audit.csv?since=monday", "audit.csv?actors=bob", "access.csv"} {
		refused(t, "INVALID_INPUT", w.root.Send(http.MethodGet, "/reports/"+target, nil))
	}
}

func TestLongReportsAreWholeOrFail(t *testing.T) {
	w := start(t)
	require.NoError(t, w.AsOperator(t.Context(), func(ctx context.Context) error {
		dir, err := lookup.Find(ctx, docs, access.Open)
		for batch := 0; batch < 2 && err == nil; batch++ {
			var arrivals []*content.ImportItem
			for i := range store.BatchSize {
				arrivals = append(arrivals,
					&content.ImportItem{Place: content.Place{Dir: dir.Node.ID, Name: fmt.Sprint(batch, "-", i)}})
			}
			err = w.Files.Import(ctx, arrivals)
		}
		return err
	}))
	require.Len(t, w.alice.report("access", docs), 2*1002)
	require.Len(t, w.alice.report("activity", docs), 1002)
	require.Len(t, w.root.report("audit", ""), int(w.root.ask(`auditLog { totalCount }`).Get("totalCount").Int()))

	handler, err := w.Handler(t.Context())
	require.NoError(t, err)
	// This server takes bob's access away as soon as his report has begun.
	revoking := httptest.NewUnstartedServer(http.HandlerFunc(func(out http.ResponseWriter, r *http.Request) {
		revoke := sync.OnceFunc(func() { w.alice.grant(docs, "bob", "HIDDEN") })
		handler.ServeHTTP(httpsnoop.Wrap(out,
			httpsnoop.Hooks{Write: func(write httpsnoop.WriteFunc) httpsnoop.WriteFunc {
				return func(body []byte) (int, error) {
					revoke()
					return write(body)
				}
			}}), r)
	}))
	revoking.Config, revoking.Listener = w.HTTP(revoking.Config.Handler, revoking.Listener, nil)
	revoking.Start()
	defer revoking.Close()
	for _, c := range [][2]string{{"access", "1.1"}, {"activity", "1.1"}, {"access", "1.0"}} {
		w.alice.grant(docs, "bob", "ADMIN")
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", revoking.Listener.Addr().String())
		require.NoError(t, err)
		_, err = fmt.Fprintf(conn, "GET /reports/%s.csv?path=%s HTTP/%s\r\nHost: test\r\nAuthorization: %s\r\n\r\n",
			c[0], docs, c[1], w.bob.Header.Get("Authorization"))
		require.NoError(t, err)
		response, err := http.ReadResponse(bufio.NewReader(conn), nil)
		if err == nil {
			require.Equal(t, http.StatusOK, response.StatusCode)
			_, err = io.ReadAll(response.Body)
			response.Body.Close()
		}
		require.Error(t, err, c)
		conn.Close()
	}
}
