//go:build !unix

package connlimit

import "math"

// Possible is how many connections the system allows, which here has no limit on open files.
func Possible() int { return math.MaxInt32 }
