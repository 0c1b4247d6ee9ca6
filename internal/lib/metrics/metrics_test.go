package metrics_test

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/sharetree/sharetree/internal/lib/metrics"
)

// BenchmarkRoute is what counting adds to a request.
func BenchmarkRoute(b *testing.B) {
	handler := metrics.New("test").Route("/graphql", http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(http.StatusOK)
	}))
	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, "/graphql", nil)
	b.ReportAllocs()
	for b.Loop() {
		handler.ServeHTTP(w, r)
	}
}
