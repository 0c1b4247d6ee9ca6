// Package web embeds the built front end. dist is made from src by "npm run build", and is committed
// so that building the server needs no Node.
package web

import (
	"bytes"
	"compress/gzip"
	"embed"
	"mime"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
	"time"
)

//go:embed dist
var built embed.FS

// policy lets a page load only what this server built.
const policy = "default-src 'none'; script-src 'self'; worker-src 'self'; style-src 'self' 'unsafe-inline'; " +
	"img-src 'self' data:; font-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'self'; " +
	"frame-ancestors 'none'"

// Page serves one of the built HTML pages.
func Page(name string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { serve(w, r, "dist/"+name, "no-cache") })
}

// Static serves the scripts, styles and fonts under /static/. Their names change with their content.
func Static() http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		serve(w, r, "dist"+r.URL.Path, "public, max-age=31536000, immutable")
	})
}

func serve(w http.ResponseWriter, r *http.Request, name, cacheControl string) {
	header := w.Header()
	content, err := built.ReadFile(name)
	if err != nil {
		// During an upgrade, another server behind the same address may have it already.
		header.Set("Cache-Control", "no-store")
		http.NotFound(w, r)
		return
	}
	// A worker takes its policy from its own script, not from the page.
	header.Set("Content-Security-Policy", policy)
	header.Set("Cache-Control", cacheControl)
	header.Add("Vary", "Accept-Encoding")
	mediaType := mime.TypeByExtension(path.Ext(name))
	if strings.HasPrefix(mediaType, "text/") && acceptsGzip(r.Header.Get("Accept-Encoding")) {
		if packed, err := gzipped(name, content); err == nil {
			content = packed
			header.Set("Content-Type", mediaType)
			header.Set("Content-Encoding", "gzip")
		}
	}
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
}

func acceptsGzip(accept string) bool {
	for offer := range strings.SplitSeq(accept, ",") {
		if coding, params, _ := mime.ParseMediaType(offer); coding == "gzip" {
			weight, err := strconv.ParseFloat(params["q"], 64)
			return err != nil || weight > 0
		}
	}
	return false
}

// compressed holds, by name, the built files that have been asked for.
var compressed = struct {
	sync.Mutex
	files map[string][]byte
}{files: map[string][]byte{}}

// gzipped compresses a built file once.
func gzipped(name string, plain []byte) ([]byte, error) {
	compressed.Lock()
	defer compressed.Unlock()
	if content, ok := compressed.files[name]; ok {
		return content, nil
	}
	var content bytes.Buffer
	writer := gzip.NewWriter(&content)
	if _, err := writer.Write(plain); err != nil {
		return nil, err
	}
	if err := writer.Close(); err != nil {
		return nil, err
	}
	compressed.files[name] = content.Bytes()
	return content.Bytes(), nil
}
