package blob

import (
	"bytes"
	"context"
	"encoding/xml"
	"fmt"
	"io"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/minio/minio-go/v7"
)

const (
	// joiningFactor lengthens the timeout for joining an upload's parts, which some services do in silence.
	joiningFactor = 4
	// maxAnswerSize bounds an answer that is not content. The largest is a page of a listing.
	maxAnswerSize = 32 << 20
)

// passingStatuses are those after which minio-go tries again.
var passingStatuses = []int{408, 429, 499, 500, 502, 503, 504, 520}

// s3Transport carries each attempt at a request. It adds what minio-go lacks: a deadline for a service that falls
// silent, and further attempts after an answer that breaks off and after a failure to learn the bucket's region.
type s3Transport struct {
	network *http.Transport
	timeout time.Duration
}

func newS3Transport(secure bool, timeout time.Duration) (*s3Transport, error) {
	network, err := minio.DefaultTransport(secure)
	if err != nil {
		return nil, err
	}
	// It would overrule a longer timeout.
	network.ResponseHeaderTimeout = 0
	return &s3Transport{network, timeout}, nil
}

func (t *s3Transport) RoundTrip(request *http.Request) (*http.Response, error) {
	response, err := t.attempt(request)
	switch {
	case !request.URL.Query().Has("location") || request.Context().Err() != nil:
		return response, err
	case err != nil:
		return askAgain(err.Error())
	case slices.Contains(passingStatuses, response.StatusCode):
		return askAgain(response.Status)
	}
	return response, nil
}

// askAgain words a failure to learn the region as an S3 error code, since only that makes minio-go ask again.
func askAgain(cause string) (*http.Response, error) {
	body, err := xml.Marshal(minio.ErrorResponse{Code: "RequestError", Message: "ask for the region: " + cause})
	if err != nil {
		return nil, err
	}
	return &http.Response{
		StatusCode: http.StatusServiceUnavailable, Header: http.Header{},
		Body: io.NopCloser(bytes.NewReader(body)), ContentLength: int64(len(body)),
	}, nil
}

func (t *s3Transport) attempt(request *http.Request) (*http.Response, error) {
	timeout := t.timeout
	if request.Method == http.MethodPost && request.URL.Query().Has("uploadId") {
		timeout *= joiningFactor
	}
	ctx, watch := startWatchdog(request.Context(), timeout)
	request = request.WithContext(ctx)
	if request.Body != nil && request.Body != http.NoBody {
		sent := &sentBody{ReadCloser: request.Body, watch: watch}
		defer sent.withdraw()
		request.Body = sent
	}
	response, err := t.network.RoundTrip(request)
	if err != nil {
		watch.end()
		return nil, err
	}
	watch.pause()
	response.Body = &receivedBody{response.Body, watch}
	isContent := request.Method == http.MethodGet && request.URL.RawQuery == "" && response.StatusCode < 300
	if isContent {
		return response, nil
	}
	// minio-go tries again only if the failure comes from here, and not from its own reading of the answer.
	defer response.Body.Close() //nolint:errcheck // It was only read.
	answer, err := io.ReadAll(io.LimitReader(response.Body, maxAnswerSize))
	if err != nil {
		return nil, err
	}
	response.Body = io.NopCloser(bytes.NewReader(answer))
	return response, nil
}

// watchdog cancels an attempt that has waited too long for the service.
type watchdog struct {
	timer   *time.Timer
	timeout time.Duration
	cancel  context.CancelCauseFunc
}

func startWatchdog(ctx context.Context, timeout time.Duration) (context.Context, *watchdog) {
	ctx, cancel := context.WithCancelCause(ctx)
	// net/http fails the attempt with this cause.
	timer := time.AfterFunc(timeout, func() { cancel(fmt.Errorf("the service stalled for %v", timeout)) })
	return ctx, &watchdog{timer, timeout, cancel}
}

func (w *watchdog) restart() { w.timer.Reset(w.timeout) }
func (w *watchdog) pause()   { w.timer.Stop() }

func (w *watchdog) end() {
	w.pause()
	w.cancel(nil)
}

// sentBody takes each read for progress, since the service has then accepted the bytes before.
// It is in memory, so a read never waits for a client of ours.
type sentBody struct {
	io.ReadCloser
	watch *watchdog

	mu        sync.Mutex
	withdrawn bool
}

func (b *sentBody) Read(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.withdrawn {
		return 0, io.EOF
	}
	b.watch.restart()
	return b.ReadCloser.Read(p)
}

// withdraw ends the reading. After an early answer net/http may go on with it, while the next attempt has rewound
// the same reader.
func (b *sentBody) withdraw() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.withdrawn = true
}

// receivedBody counts only the time within a read, since the time between two is our own client's.
type receivedBody struct {
	io.ReadCloser
	watch *watchdog
}

func (b *receivedBody) Read(p []byte) (int, error) {
	b.watch.restart()
	defer b.watch.pause()
	return b.ReadCloser.Read(p)
}

func (b *receivedBody) Close() error {
	defer b.watch.end()
	return b.ReadCloser.Close()
}
