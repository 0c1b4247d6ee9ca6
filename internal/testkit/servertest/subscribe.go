package servertest

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/coder/websocket"
	"github.com/coder/websocket/wsjson"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

// Stream is one subscription, over either transport.
type Stream struct {
	// Close drops the connection without a word, as a client that crashed would.
	Close func()

	t dbtest.T
	// results is closed when the stream ends. completed may be read after that.
	results   chan gjson.Result
	completed bool
}

func (c *Client) newStream() (context.Context, *Stream) {
	ctx, cancel := context.WithCancel(context.Background())
	c.t.Cleanup(cancel)
	return ctx, &Stream{Close: cancel, t: c.t, results: make(chan gjson.Result, 1000)}
}

// OverSSE subscribes with server-sent events.
func (c *Client) OverSSE(document string) *Stream {
	c.t.Helper()
	ctx, s := c.newStream()
	body, err := json.Marshal(Vars{"query": document})
	require.NoError(c.t, err)
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, c.url+"/graphql", bytes.NewReader(body))
	require.NoError(c.t, err)
	request.Header = c.With("Content-Type", "application/json").With("Accept", "text/event-stream").Header
	response, err := c.http.Do(request) //nolint:bodyclose // The reader closes it.
	require.NoError(c.t, err)
	require.Contains(c.t, response.Header.Get("Content-Type"), "text/event-stream")
	go func() {
		defer close(s.results)
		defer response.Body.Close() //nolint:errcheck // It was only read.
		for lines := bufio.NewScanner(response.Body); !s.completed && lines.Scan(); {
			if data, ok := strings.CutPrefix(lines.Text(), "data: "); ok {
				s.results <- gjson.Parse(data)
			}
			s.completed = lines.Text() == "event: complete"
		}
	}()
	return s
}

// OverWebSocket subscribes with graphql-transport-ws. As in a browser, only Cookie and Origin go with the handshake;
// the client's other headers go in connection_init.
func (c *Client) OverWebSocket(document string) *Stream {
	c.t.Helper()
	ctx, s := c.newStream()
	handshake, payload := http.Header{}, Vars{}
	for name, values := range c.Header {
		if name == "Cookie" || name == "Origin" {
			handshake[name] = values
		} else {
			payload[strings.ToLower(name)] = values[0]
		}
	}
	options := &websocket.DialOptions{
		HTTPClient: c.http, HTTPHeader: handshake, Subprotocols: []string{"graphql-transport-ws"},
	}
	socket, _, err := websocket.Dial(ctx, c.url+"/graphql", options) //nolint:bodyclose // The socket owns it.
	require.NoError(c.t, err)
	require.NoError(c.t, wsjson.Write(ctx, socket, Vars{"type": "connection_init", "payload": payload}))
	_, ack, err := socket.Read(ctx)
	require.NoError(c.t, err)
	require.Equal(c.t, "connection_ack", gjson.GetBytes(ack, "type").String())
	require.NoError(c.t, wsjson.Write(ctx, socket,
		Vars{"type": "subscribe", "id": "1", "payload": Vars{"query": document}}))
	go func() {
		defer close(s.results)
		defer socket.CloseNow() //nolint:errcheck // It may be closed already.
		for !s.completed {
			_, message, err := socket.Read(ctx)
			if err != nil {
				return
			}
			switch payload := gjson.GetBytes(message, "payload"); gjson.GetBytes(message, "type").String() {
			case "next":
				s.results <- payload
			case "error":
				s.results <- gjson.Parse(`{"errors":` + payload.Raw + `}`)
				s.completed = true
			case "complete":
				s.completed = true
			}
		}
	}()
	return s
}

func (s *Stream) receive() (result gjson.Result, open bool) {
	s.t.Helper()
	select {
	case result, open = <-s.results:
	case <-time.After(waitLimit):
		require.FailNow(s.t, "the subscription neither sent anything nor ended")
	}
	return result, open
}

// Next waits for a result, with its data and errors.
func (s *Stream) Next() gjson.Result {
	s.t.Helper()
	result, open := s.receive()
	require.True(s.t, open, "the subscription ended")
	return result
}

// RequireComplete waits for the server to complete the subscription, and fails if a result comes first.
func (s *Stream) RequireComplete() {
	s.t.Helper()
	result, open := s.receive()
	require.False(s.t, open, "the subscriber was told %s", result.Raw)
	require.True(s.t, s.completed, "the connection ended with no complete message")
}

// Await returns once the subscription is running, which graphql-transport-ws does not acknowledge.
// poke makes a change whose result spells the marker. It is repeated until one is heard, and those results are dropped.
func (s *Stream) Await(poke func(marker string)) {
	s.t.Helper()
	const retry = 250 * time.Millisecond
	for range waitLimit / retry {
		marker := fmt.Sprint("marker", time.Now().UnixNano())
		poke(marker)
		select {
		case result := <-s.results:
			for ; !strings.Contains(result.Raw, marker); result = s.Next() {
				require.False(s.t, result.Get("errors").Exists(), result.Raw)
			}
			return
		case <-time.After(retry):
		}
	}
	require.FailNow(s.t, "the subscription never started")
}
