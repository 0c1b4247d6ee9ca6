//go:build !linux

package blob

import "os"

// flush leaves it all to Sync.
func flush(*os.File) {}
