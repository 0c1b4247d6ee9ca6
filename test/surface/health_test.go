package surface_test

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/lib/metrics"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func withMetrics(c *server.Config) { c.Metrics = metrics.New("test") }

func scrape(s *servertest.Server) string {
	answer := httptest.NewRecorder()
	s.Config.Metrics.Handler().ServeHTTP(answer, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	return answer.Body.String()
}

// awaitMetric waits for a whole line of the metrics.
func awaitMetric(t *testing.T, s *servertest.Server, line string) {
	t.Helper()
	require.EventuallyWithT(t, func(t *assert.CollectT) {
		assert.Contains(t, scrape(s), "\n"+line+"\n")
	}, time.Minute, 20*time.Millisecond)
}

func TestReadinessFollowsBothStores(t *testing.T) {
	t.Parallel()
	s := servertest.StartEmpty(t, withMetrics)
	guest := s.Anonymous()
	requireReadiness := func(status int, says string) {
		t.Helper()
		s.Advance(time.Second)
		r := guest.Get("/readyz")
		require.Equal(t, []any{status, says + "\n"}, []any{r.Status, r.Body})
		require.Equal(t, http.StatusOK, guest.Get("/healthz").Status)
	}
	requireReadiness(200, "ok")
	content := filepath.Join(s.Config.DataDir, "blobs")
	require.NoError(t, os.Rename(content, content+".away"))
	requireReadiness(503, "the content store is not available")
	requireReadiness(503, "the content store is not available")
	require.Equal(t, 1, strings.Count(s.Log.String(), "not ready"))
	awaitMetric(t, s, "sharetree_ready 0")
	require.NoError(t, os.Rename(content+".away", content))
	requireReadiness(200, "ok")
	awaitMetric(t, s, "sharetree_ready 1")
	_, err := s.Store.DB.Writer.ExecContext(t.Context(), `ALTER TABLE secrets RENAME TO broken`)
	require.NoError(t, err)
	requireReadiness(503, "the database is not available")
}

func TestAskingForReadinessPutsNoLoadOnTheStore(t *testing.T) {
	t.Parallel()
	s := servertest.StartEmpty(t)
	before, began := s.Store.DB.Statements.Load(), time.Now()
	for range 100 {
		require.Equal(t, http.StatusOK, s.Anonymous().Get("/readyz").Status)
	}
	require.LessOrEqual(t, s.Store.DB.Statements.Load()-before, 1+int64(time.Since(began).Seconds()))
}

func TestMetricsCountWithoutUsersText(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t, withMetrics)
	alice.Create(home + "marmalade")
	link := linkTo(alice, home+"marmalade")
	s.Anonymous().Get("/s/" + link)
	alice.Send("MARMALADE", "/marmalade?marmalade", nil)
	alice.Do(`query Marmalade { marmalade: resource(path: "/storage/bob/marmalade") { id } }`)
	require.NoError(t, openSocket(t, s, alice).CloseNow())
	for _, line := range []string{
		`sharetree_http_requests_total{method="PUT",route="/storage/",status="201"} 1`,
		`sharetree_http_requests_total{method="other",route="/",status="404"} 1`,
		`sharetree_http_requests_total{method="GET",route="/graphql",status="101"} 1`,
		`sharetree_http_request_duration_seconds_count{route="/s/{link}"} 1`,
		`sharetree_http_response_bytes_total{route="/s/{link}"} 24`,
		`sharetree_graphql_errors_total{code="NOT_FOUND"} 1`,
	} {
		awaitMetric(t, s, line)
	}
	require.NotRegexp(t, "(?i)marmalade|alice|"+link, scrape(s))
	require.Equal(t, http.StatusNotFound, s.As("root").Get("/metrics").Status)
}
