package servertest

import (
	"strings"
	"sync"
)

// Log collects what a server logs.
type Log struct {
	mu     sync.Mutex
	all    strings.Builder
	errors []string
}

func (l *Log) Write(line []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if strings.Contains(string(line), " level=ERROR ") {
		l.errors = append(l.errors, string(line))
	}
	return l.all.Write(line)
}

func (l *Log) String() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.all.String()
}

// Errors returns the errors logged since it was last called.
func (l *Log) Errors() []string {
	l.mu.Lock()
	defer l.mu.Unlock()
	errors := l.errors
	l.errors = nil
	return errors
}
