// Package seeds gives the random comparisons their -seeds flag.
package seeds

import "flag"

var count = flag.Int("seeds", 10, "how many seeds each random comparison plays")

// Count is how many seeds a comparison plays.
func Count() int { return max(*count, 1) }

// Few is a tenth of Count, rounded up, for a comparison in which one seed is a long history.
func Few() int { return (Count() + 9) / 10 }
