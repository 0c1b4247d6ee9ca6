// Package certificate serves a TLS certificate from files, and follows them as they are renewed.
package certificate

import (
	"bytes"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"sync"
	"time"
)

// recheck is how long the files go unread, however many connections come.
const recheck = time.Second

// Files is a certificate chain and its key, in PEM.
type Files struct {
	certPath, keyPath string
	log               *slog.Logger

	mu      sync.Mutex
	current *tls.Certificate
	checked time.Time
	// cert and key are what current was made from, and lastError is the failure that was logged last.
	cert, key []byte
	lastError string
}

// Open reads the files, which must be a pair.
func Open(certPath, keyPath string, log *slog.Logger) (*Files, error) {
	f := &Files{certPath: certPath, keyPath: keyPath, log: log}
	if _, err := f.load(); err != nil {
		return nil, err
	}
	return f, nil
}

func (f *Files) load() (changed bool, _ error) {
	f.checked = time.Now()
	cert, certErr := os.ReadFile(f.certPath)
	key, keyErr := os.ReadFile(f.keyPath)
	if err := errors.Join(certErr, keyErr); err != nil {
		return false, fmt.Errorf("read the TLS certificate and key: %w", err)
	}
	if f.current != nil && bytes.Equal(cert, f.cert) && bytes.Equal(key, f.key) {
		return false, nil
	}
	pair, err := tls.X509KeyPair(cert, key)
	if err != nil {
		return false, fmt.Errorf("%s and %s are not a certificate and its key: %w", f.certPath, f.keyPath, err)
	}
	f.current, f.cert, f.key = &pair, cert, key
	return true, nil
}

// Get is for tls.Config. While the files are not a pair, as halfway through a renewal, it returns the last that were.
func (f *Files) Get(*tls.ClientHelloInfo) (*tls.Certificate, error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if time.Since(f.checked) >= recheck {
		f.reload()
	}
	return f.current, nil
}

func (f *Files) reload() {
	changed, err := f.load()
	if err != nil {
		if err.Error() != f.lastError {
			f.lastError = err.Error()
			f.log.Warn("kept the previous TLS certificate", "error", err)
		}
		return
	}
	f.lastError = ""
	if changed {
		f.log.Info("loaded a new TLS certificate")
	}
}
