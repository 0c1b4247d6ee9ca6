package cli

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// issue returns a self-signed certificate for loopback and its key, and adds it to those that are trusted.
func issue(t *testing.T, name string, trusted *x509.CertPool) (cert, key []byte) {
	t.Helper()
	public, private, err := ed25519.GenerateKey(nil)
	require.NoError(t, err)
	template := &x509.Certificate{
		Subject: pkix.Name{CommonName: name}, IPAddresses: []net.IP{{127, 0, 0, 1}},
		NotAfter: time.Now().Add(time.Hour),
	}
	cert, err = x509.CreateCertificate(rand.Reader, template, template, public, private)
	require.NoError(t, err)
	key, err = x509.MarshalPKCS8PrivateKey(private)
	require.NoError(t, err)
	cert = pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: cert})
	require.True(t, trusted.AppendCertsFromPEM(cert))
	return cert, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})
}

func TestTLSFollowsARenewal(t *testing.T) {
	isolateStore(t)
	certPath, keyPath, trusted := filepath.Join(t.TempDir(), "cert"), filepath.Join(t.TempDir(), "key"),
		x509.NewCertPool()
	oldCert, oldKey := issue(t, "old", trusted)
	newCert, newKey := issue(t, "new", trusted)
	require.NoError(t, os.WriteFile(certPath, oldCert, 0o600))
	require.NoError(t, os.WriteFile(keyPath, newKey, 0o600))
	flags := []string{"--tls-cert", certPath, "--tls-key", keyPath}
	require.Contains(t, call("", flags...).log, "are not a certificate and its key")
	require.NoError(t, os.WriteFile(keyPath, oldKey, 0o600))
	log, _ := serveLogging(t, flags...)
	address := strings.Replace(servingAt(log.String()), "http:", "https:", 1)
	require.Contains(t, log.String(), "url="+address)

	client := &http.Client{
		Transport: &http.Transport{DisableKeepAlives: true, TLSClientConfig: &tls.Config{RootCAs: trusted}},
	}
	served := func() string {
		r, err := client.Get(address + "/readyz")
		require.NoError(t, err)
		require.NoError(t, r.Body.Close())
		require.Equal(t, http.StatusOK, r.StatusCode)
		return r.TLS.PeerCertificates[0].Subject.CommonName
	}
	require.NoError(t, os.WriteFile(certPath, newCert, 0o600))
	await(t, func() bool {
		require.Equal(t, "old", served())
		return strings.Contains(log.String(), "kept the previous TLS certificate")
	})
	require.NoError(t, os.WriteFile(keyPath, newKey, 0o600))
	await(t, func() bool { return served() == "new" })
	require.Equal(t, "Query",
		servertest.NewClient(t, address, client).OverWebSocket(`{ __typename }`).Next().Get("data.__typename").String())
}

func TestTLSOffersHTTP2UnlessItIsDisabled(t *testing.T) {
	isolateStore(t)
	both, trusted := filepath.Join(t.TempDir(), "both"), x509.NewCertPool()
	cert, key := issue(t, "server", trusted)
	require.NoError(t, os.WriteFile(both, append(cert, key...), 0o600))
	for disabled, want := range map[string]string{"false": "HTTP/2.0", "true": "HTTP/1.1"} {
		_, printed, stop := serve(t, "--tls-cert", both, "--tls-key", both, "--disable-http2="+disabled)
		transport := &http.Transport{ForceAttemptHTTP2: true, TLSClientConfig: &tls.Config{RootCAs: trusted}}
		r, err := (&http.Client{Transport: transport}).Head(
			strings.Replace(servingAt(printed), "http:", "https:", 1) + "/healthz")
		require.NoError(t, err)
		require.NoError(t, r.Body.Close())
		require.Equal(t, want, r.Proto)
		transport.CloseIdleConnections()
		stop()
	}
}

func TestTheLimitsOnClientsHaveFlags(t *testing.T) {
	isolateStore(t)
	for _, flag := range []string{"--max-connections", "--rate-limit"} {
		require.Contains(t, call("", flag+"=-1").log, flag+" cannot be negative")
	}
	guest, _, _ := serve(t, "--rate-limit", "1")
	require.Equal(t, http.StatusOK, guest.Do(`{ __typename }`).Status)
	require.Equal(t, http.StatusTooManyRequests, guest.Do(`{ __typename }`).Status)
}

func TestMetricsHaveAnAddressOfTheirOwn(t *testing.T) {
	isolateStore(t)
	guest, printed, _ := serve(t, "--metrics-addr", "127.0.0.1:0")
	require.Equal(t, http.StatusNotFound, guest.Get("/metrics").Status)
	scraper := servertest.NewClient(t, regexp.MustCompile(`(http://\S+)/metrics`).FindStringSubmatch(printed)[1],
		http.DefaultClient)
	require.Contains(t, scraper.Get("/metrics").Body, "\nsharetree_ready 1\n")
	require.Equal(t, http.StatusNotFound, scraper.Get("/graphql").Status)
}
