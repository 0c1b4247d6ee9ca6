// Package drive holds the operations on files and directories. Each change is one transaction.
// GraphQL, HTTP and the command line all call these, with a context from store.Enter.
package drive

import (
	"log/slog"
	"sync"

	"github.com/sharetree/sharetree/internal/store/blob"
)

// Drive has what the operations on content need. Those that touch no content are plain functions.
type Drive struct {
	Blobs blob.Store
	Log   *slog.Logger
	// KeepVersions is how many versions of a file are kept, the current one included. Zero keeps all.
	KeepVersions int
	// DefaultQuota applies to a home with no quota of its own, and MaxUpload to one file. Zero is no limit.
	DefaultQuota int64
	MaxUpload    int64

	// assembling has, by its handle, a channel for each upload that is being put together. It is closed afterwards.
	assembling sync.Map
}
