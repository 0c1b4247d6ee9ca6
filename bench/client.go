package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

const connections = 8

// conn is one HTTP connection.
// It sends prepared bytes, so that the client takes as little of the shared cores as it can.
type conn struct {
	net.Conn
	reader *bufio.Reader
	body   bytes.Buffer
}

func dial(address string) (*conn, error) {
	c, err := net.Dial("tcp", address) //nolint:noctx // It is loopback, and answers at once.
	if err != nil {
		return nil, err
	}
	return &conn{Conn: c, reader: bufio.NewReaderSize(c, 64<<10)}, c.SetDeadline(time.Now().Add(10 * time.Minute))
}

func head(method, path, token string, length int64) []byte {
	return fmt.Appendf(nil, "%s %s HTTP/1.1\r\nHost: bench\r\nAuthorization: Bearer %s\r\nContent-Type: "+
		"application/json\r\nContent-Length: %d\r\n\r\n",
		method, path, token, length)
}

func post(path, token string, body any) []byte {
	encoded, _ := json.Marshal(body) //nolint:errchkjson // Only strings and numbers.
	return append(head(http.MethodPost, path, token, int64(len(encoded))), encoded...)
}

// receive reads a response's body into a writer. Anything but success is an error.
func (c *conn) receive(into io.Writer) (http.Header, error) {
	response, err := http.ReadResponse(c.reader, nil)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close() //nolint:errcheck // It was only read.
	if response.StatusCode >= http.StatusMultipleChoices {
		text, _ := io.ReadAll(response.Body)
		return nil, fmt.Errorf("%s: %s", response.Status, text)
	}
	_, err = io.Copy(into, response.Body)
	return response.Header, err
}

// ask returns the answer to a request. It is good until the next one.
func (c *conn) ask(request []byte) ([]byte, error) {
	if _, err := c.Write(request); err != nil {
		return nil, err
	}
	c.body.Reset()
	_, err := c.receive(&c.body)
	return c.body.Bytes(), err
}

// call is a request, and the check of its answer against the oracle.
type call struct {
	request []byte
	check   func(answer []byte) error
}

// rate returns a trial that makes the calls, round and round, on all connections, and gives calls a second.
// Every answer is checked.
func rate(address string, calls []call, duration time.Duration) trial {
	var next atomic.Int64
	return func() (float64, error) {
		var (
			group errgroup.Group
			done  atomic.Int64
		)
		start := time.Now()
		for range connections {
			group.Go(func() error {
				c, err := dial(address)
				if err != nil {
					return err
				}
				defer c.Close() //nolint:errcheck // Nothing is left to send.
				for time.Since(start) < duration {
					call := calls[next.Add(1)%int64(len(calls))]
					answer, err := c.ask(call.request)
					if err == nil {
						err = call.check(answer)
					}
					if err != nil {
						return fmt.Errorf("%.400s: %w", call.request[bytes.Index(call.request, []byte("\r\n\r\n"))+4:],
							err)
					}
					done.Add(1)
				}
				return nil
			})
		}
		err := group.Wait()
		return float64(done.Load()) / time.Since(start).Seconds(), err
	}
}

// exactly checks that an answer is the given JSON, byte for byte.
func exactly(want string) func([]byte) error {
	return func(answer []byte) error {
		if string(bytes.TrimSpace(answer)) != want {
			return fmt.Errorf("answered %.300s, but the oracle says %.300s", answer, want)
		}
		return nil
	}
}

// once runs a costly check on the first answer, and after that requires the same bytes.
func once(check func([]byte) error) func([]byte) error {
	var first atomic.Pointer[[]byte]
	return func(answer []byte) error {
		if known := first.Load(); known != nil && bytes.Equal(*known, answer) {
			return nil
		}
		first.Store(new(bytes.Clone(answer)))
		return check(answer)
	}
}

// timed returns a trial that does some work several times on one connection, and gives milliseconds for each.
func timed(address string, times int, work func(*conn) error) trial {
	return func() (float64, error) {
		c, err := dial(address)
		if err != nil {
			return 0, err
		}
		defer c.Close() //nolint:errcheck // Nothing is left to send.
		start := time.Now()
		for range times {
			if err := work(c); err != nil {
				return 0, err
			}
		}
		return time.Since(start).Seconds() * 1000 / float64(times), nil
	}
}
