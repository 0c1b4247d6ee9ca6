// Package progress shows how far a long command has come.
package progress

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/dustin/go-humanize"
	"golang.org/x/term"
)

// Amount is a number of things, and their size if they have one.
type Amount struct{ Count, Bytes int64 }

// Meter rewrites one line on a terminal, and otherwise writes a line every few seconds. A quick command shows nothing.
// It is safe for concurrent use, and a nil Meter shows nothing.
type Meter struct {
	w        io.Writer
	terminal bool
	stop     func()

	mu          sync.Mutex
	step        string
	done, total Amount
	onScreen    bool
}

// Start returns a meter that writes to w until Stop.
func Start(w io.Writer) *Meter {
	file, isFile := w.(*os.File)
	if isFile && term.IsTerminal(int(file.Fd())) {
		return start(w, true, time.Tick(200*time.Millisecond))
	}
	return start(w, false, time.Tick(5*time.Second))
}

func start(w io.Writer, terminal bool, ticks <-chan time.Time) *Meter {
	stop := make(chan struct{})
	stopped := make(chan struct{})
	m := &Meter{w: w, terminal: terminal, stop: sync.OnceFunc(func() {
		close(stop)
		<-stopped
	})}
	go func() {
		defer close(stopped)
		for {
			select {
			case <-ticks:
				m.locked(m.show)
			case <-stop:
				return
			}
		}
	}()
	return m
}

// Step begins counting a part of the work. What is not known of its total is zero.
func (m *Meter) Step(name string, total Amount) {
	m.locked(func() { m.step, m.done, m.total = name, Amount{}, total })
}

// Add counts work that is done.
func (m *Meter) Add(done Amount) {
	m.locked(func() { m.done = Amount{m.done.Count + done.Count, m.done.Bytes + done.Bytes} })
}

// Write counts bytes as done, for use with io.TeeReader.
func (m *Meter) Write(p []byte) (int, error) {
	m.Add(Amount{Bytes: int64(len(p))})
	return len(p), nil
}

// WithLineCleared takes the line off the terminal while something else is written there.
func (m *Meter) WithLineCleared(write func()) {
	if m == nil {
		write()
	}
	m.locked(func() {
		m.erase()
		write()
	})
}

// Stop takes the line off the terminal, and writes no more.
func (m *Meter) Stop() {
	if m != nil {
		m.stop()
		m.locked(m.erase)
	}
}

func (m *Meter) locked(do func()) {
	if m != nil {
		m.mu.Lock()
		defer m.mu.Unlock()
		do()
	}
}

func (m *Meter) erase() {
	if m.onScreen {
		_, _ = io.WriteString(m.w, "\r\x1b[K")
		m.onScreen = false
	}
}

func (m *Meter) show() {
	if m.step == "" {
		return
	}
	line := m.step + part(": ", m.done.Count, m.total.Count, humanize.Comma) +
		part(", ", m.done.Bytes, m.total.Bytes, Size)
	m.onScreen = m.terminal
	if m.terminal {
		_, _ = fmt.Fprintf(m.w, "\r%s\x1b[K", line)
	} else {
		_, _ = fmt.Fprintln(m.w, line)
	}
}

func part(lead string, done, total int64, format func(int64) string) string {
	if total > 0 {
		return lead + format(done) + " of " + format(total)
	} else if done > 0 {
		return lead + format(done)
	}
	return ""
}

// Size spells a number of bytes.
func Size(bytes int64) string { return humanize.IBytes(uint64(max(bytes, 0))) }
