// Package peers holds what Sharetree is measured against, each behind a thin HTTP handler.
package peers

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"time"
)

// Serve runs a handler on an address until the process is ended. /healthz answers once it is ready.
func Serve(address string, mux *http.ServeMux) error {
	mux.HandleFunc("GET /healthz", func(http.ResponseWriter, *http.Request) {})
	return (&http.Server{Addr: address, Handler: mux, ReadHeaderTimeout: time.Minute}).ListenAndServe()
}

// JSON makes a handler of a function from one JSON value to another.
func JSON[In, Out any](answer func(context.Context, In) (Out, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		var in In
		var out Out
		err := json.NewDecoder(r.Body).Decode(&in)
		if err == nil {
			out, err = answer(r.Context(), in)
		}
		if err == nil {
			err = json.NewEncoder(w).Encode(out)
		}
		if err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
		}
	}
}

// Files is net/http's file server on a directory, and a plain upload that hashes, copies and syncs.
func Files(mux *http.ServeMux, dir string) {
	mux.Handle("GET /files/", http.StripPrefix("/files/", http.FileServer(http.Dir(dir))))
	mux.HandleFunc("PUT /files/{name}", func(w http.ResponseWriter, r *http.Request) { upload(w, r, dir) })
	mux.HandleFunc("PUT /storage/{home}/{name}", func(w http.ResponseWriter, r *http.Request) {
		// As in Sharetree, different users do not wait for each other on one directory.
		home := filepath.Join(dir, filepath.Base(r.PathValue("home")))
		if err := os.MkdirAll(home, 0o700); err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
			return
		}
		upload(w, r, home)
	})
}

func upload(w http.ResponseWriter, r *http.Request, dir string) {
	hash := sha256.New()
	file, err := os.Create(filepath.Join(dir, filepath.Base(r.PathValue("name"))))
	if err == nil {
		_, err = io.Copy(io.MultiWriter(file, hash), r.Body)
		err = errors.Join(err, file.Sync(), file.Close(), syncDir(dir))
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("ETag", `"`+hex.EncodeToString(hash.Sum(nil)[:16])+`"`)
}

func syncDir(path string) error {
	dir, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(dir.Sync(), dir.Close())
}
