package server

import (
	"context"
	"errors"
	"io"
	"net/http"
	"sync"
	"time"
)

const (
	// probeLifetime is how long one probe answers for all who ask, so that asking puts no load on the store.
	probeLifetime = time.Second
	probeTimeout  = 3 * time.Second
)

// readiness runs at most one probe at a time.
type readiness struct {
	mu     sync.Mutex
	latest *probe
}

type probe struct {
	// The other fields may be read once done is closed.
	done  chan struct{}
	ended time.Time
	// problem is safe to tell anyone, and is empty if all is well.
	problem string
}

func (p *probe) outdated(now time.Time) bool {
	select {
	case <-p.done:
		return now.Sub(p.ended).Abs() >= probeLifetime
	default:
		return false
	}
}

// problem returns why the server cannot do its work, or "".
func (s *Server) problem() string {
	s.readiness.mu.Lock()
	p := s.readiness.latest
	if p == nil || p.outdated(s.Store.Now()) {
		before := p
		p = &probe{done: make(chan struct{})}
		s.readiness.latest = p
		// The probe has its own goroutine, because a context cannot cancel a read from a disk that hangs.
		go s.runProbe(p, before)
	}
	s.readiness.mu.Unlock()
	select {
	case <-p.done:
		return p.problem
	case <-time.After(probeTimeout + time.Second):
		return "the store does not answer"
	}
}

// runProbe reads the store's identity from both of its parts, which also finds a volume that is not mounted.
func (s *Server) runProbe(p, before *probe) {
	defer close(p.done)
	ctx, cancel := context.WithTimeout(context.Background(), probeTimeout)
	defer cancel()
	identity, err := Identity(ctx, s.Store.DB)
	if err != nil {
		p.problem = "the database is not available"
	} else if marked, markerErr := Marker(ctx, s.Blobs); marked != identity {
		p.problem = "the content store is not available"
		err = markerErr
		if err == nil {
			err = errors.New("the content is not marked as this store's")
		}
	}
	p.ended = s.Store.Now()
	switch wasReady := before == nil || before.problem == ""; {
	case wasReady && err != nil:
		s.config.Log.Warn("not ready", "error", err)
	case !wasReady && err == nil:
		s.config.Log.Info("ready again")
	}
}

func (s *Server) serveReadiness(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	if problem := s.problem(); problem != "" {
		http.Error(w, problem, http.StatusServiceUnavailable)
		return
	}
	_, _ = io.WriteString(w, "ok\n")
}
