// Package transfer brings plain directory trees into the store, and writes them out again.
package transfer

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"iter"
	"os"
	"sync"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/lib/progress"
	"github.com/sharetree/sharetree/internal/ops/browse"
	"github.com/sharetree/sharetree/internal/ops/content"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
)

// Job is one import or export. Its methods take a context of the operator's.
type Job struct {
	Content  *content.Files
	Progress *progress.Meter
	// Report is told, one call at a time, of everything that is not carried over as it is.
	Report func(Notice)
	Tally

	mu sync.Mutex
}

// Tally counts what a job did.
type Tally struct {
	// Files and Bytes are what was written, new versions included.
	Files, Bytes int64
	Directories  int64
	Unchanged    int64
	LeftOut      int64
}

// Notice is about one file or directory.
type Notice struct {
	// Path is relative to the directory on disk.
	Path, Reason string
	// LeftOut is unset where nothing is missing as a result.
	LeftOut bool
}

func (j *Job) count(change func(*Tally)) {
	j.mu.Lock()
	defer j.mu.Unlock()
	change(&j.Tally)
}

func (j *Job) wrote(bytes int64) {
	j.count(func(t *Tally) {
		t.Files++
		t.Bytes += bytes
	})
}

func (j *Job) notify(n Notice) {
	j.count(func(t *Tally) {
		if n.LeftOut {
			t.LeftOut++
		}
		j.Progress.WithLineCleared(func() { j.Report(n) })
	})
}

func (j *Job) leaveOut(path string, isDir bool, why error) {
	reason := withoutPath(why).Error()
	if content.IsRefusal(why) {
		reason = fault.Public(why).Message
	}
	if isDir {
		path += "/"
		reason += " (all that is in it is left out too)"
	}
	j.notify(Notice{Path: path, Reason: reason, LeftOut: true})
}

// withoutPath drops the path from an error of the file system, since a notice has its own.
func withoutPath(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	if failure, ok := errors.AsType[*os.LinkError](err); ok {
		return failure.Err
	}
	return err
}

// children yields a directory's children, and ends after an error. No transaction is open during a turn of the loop.
func children(ctx context.Context, dir access.ResourceID) iter.Seq2[*lookup.Item, error] {
	return func(yield func(*lookup.Item, error) bool) {
		for request, more := (page.Request{First: store.BatchSize}), true; more; {
			listed, err := browse.OpenChildren(ctx, dir, request)
			store.EndRead(ctx)
			if err = cmp.Or(err, ctx.Err()); err != nil {
				yield(nil, err)
				return
			}
			for _, child := range listed.Items {
				if !yield(child, nil) {
					return
				}
			}
			request, more = listed.Next()
		}
	}
}
