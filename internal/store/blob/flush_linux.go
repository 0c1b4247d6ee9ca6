package blob

import (
	"os"

	"golang.org/x/sys/unix"
)

// flush has the system start writing a file's content out, and forget what it has written so far. It does not wait.
func flush(file *os.File) {
	// It is only advice, and Sync reports a write that failed.
	_ = unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_DONTNEED)
}
