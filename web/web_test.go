package web

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func get(t *testing.T, handler http.Handler, path, acceptEncoding string) *httptest.ResponseRecorder {
	t.Helper()
	request := httptest.NewRequestWithContext(t.Context(), http.MethodGet, path, nil)
	request.Header.Set("Accept-Encoding", acceptEncoding)
	response := httptest.NewRecorder()
	handler.ServeHTTP(response, request)
	return response
}

// playgroundFiles returns the addresses of the scripts and styles that the playground's page names.
func playgroundFiles(t *testing.T) []string {
	t.Helper()
	page := get(t, Page("playground.html"), "/playground", "")
	files := regexp.MustCompile(`/static/[^"]+\.(js|css)`).FindAllString(page.Body.String(), -1)
	require.NotEmpty(t, files)
	return files
}

func TestPageIsGuardedAndNeverStale(t *testing.T) {
	page := get(t, Page("playground.html"), "/playground", "gzip")
	assert.Equal(t, http.StatusOK, page.Code)
	assert.Equal(t, "text/html; charset=utf-8", page.Header().Get("Content-Type"))
	assert.Equal(t, "no-cache", page.Header().Get("Cache-Control"))
	assert.Contains(t, page.Header().Get("Content-Security-Policy"), "default-src 'none'")
}

func TestStaticFilesAreTheSameCompressedOrNot(t *testing.T) {
	for _, file := range playgroundFiles(t) {
		plain, packed := get(t, Static(), file, ""), get(t, Static(), file, "gzip")
		require.Equal(t, http.StatusOK, plain.Code, file)
		assert.Contains(t, packed.Header().Get("Cache-Control"), "immutable")
		assert.Equal(t, "Accept-Encoding", plain.Header().Get("Vary"))
		assert.Equal(t, plain.Header().Get("Content-Type"), packed.Header().Get("Content-Type"))
		reader, err := gzip.NewReader(packed.Body)
		require.NoError(t, err)
		unpacked, err := io.ReadAll(reader)
		require.NoError(t, err)
		assert.Equal(t, plain.Body.Bytes(), unpacked, file)
	}
}

func TestGzipIsSentOnlyWhereAccepted(t *testing.T) {
	file := playgroundFiles(t)[0]
	for accept, want := range map[string]string{
		"": "", "br": "", "gzip;q=0": "", "br, gzip; q=0.0": "", "gzip": "gzip", "br, GZIP;q=0.5": "gzip",
		"gzip, deflate, br": "gzip",
	} {
		assert.Equal(t, want, get(t, Static(), file, accept).Header().Get("Content-Encoding"), accept)
	}
}

func TestMissingFilesAndDirectoriesAreNotFoundAndNotCached(t *testing.T) {
	for _, path := range []string{"/static/missing.js", "/static/", "/static", "/static/../playground.html"} {
		response := get(t, Static(), path, "gzip")
		assert.Equal(t, http.StatusNotFound, response.Code, path)
		assert.Equal(t, "no-store", response.Header().Get("Cache-Control"), path)
	}
}

func TestAppHasAFreshNonceAndNothingInline(t *testing.T) {
	nonce := func() string {
		page := get(t, App(http.StatusOK), "/", "")
		policy := page.Header().Get("Content-Security-Policy")
		require.NotContains(t, policy, "unsafe")
		found := regexp.MustCompile(`'nonce-(\w{20,})'`).FindStringSubmatch(policy)
		require.NotNil(t, found, policy)
		require.Contains(t, page.Body.String(), `nonce="`+found[1]+`"`)
		return found[1]
	}
	assert.NotEqual(t, nonce(), nonce())
}
