package progress

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestLines(t *testing.T) {
	const line = "Copying: 1 of 1,200, 2.0 KiB of 1.0 MiB"
	for terminal, want := range map[bool]string{false: line + "\n", true: "\r" + line + "\x1b[K\r\x1b[K"} {
		var out strings.Builder
		ticks := make(chan time.Time)
		m := start(&out, terminal, ticks)
		m.Step("Copying", Amount{1200, 1 << 20})
		m.Add(Amount{Count: 1})
		_, _ = m.Write(make([]byte, 2048))
		ticks <- time.Time{}
		m.Stop()
		require.Equal(t, want, out.String())
	}
}
