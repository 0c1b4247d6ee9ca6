//go:build unix

package connlimit

import (
	"math"
	"syscall"
)

// Possible is how many connections the system's limit on open files allows, with a quarter left for other files.
func Possible() int {
	var files syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_NOFILE, &files); err != nil {
		return math.MaxInt32
	}
	return int(min(files.Cur-files.Cur/4, math.MaxInt32))
}
