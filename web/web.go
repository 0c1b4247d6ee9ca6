// Package web embeds the built front end. dist is made from src by "npm run build", and is committed
// so that building the server needs no Node.
package web

import (
	"embed"
	"net/http"
)

//go:embed dist
var built embed.FS

// policy lets a page load only what this server built.
const policy = "default-src 'none'; script-src 'self'; worker-src 'self'; style-src 'self' 'unsafe-inline'; " +
	"img-src 'self' data:; font-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"

// Page serves one of the built HTML pages.
func Page(name string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("Cache-Control", "no-cache")
		http.ServeFileFS(w, r, built, "dist/"+name)
	})
}

// Static serves the scripts, styles and fonts under /static/. Their names change with their content.
func Static() http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
		http.ServeFileFS(w, r, built, "dist"+r.URL.Path)
	})
}
