// Package maintenance backs up, restores, checks and tidies a whole store, for the operator.
// It reads tables directly: it serves no viewer, and must work on a store too damaged to load.
package maintenance

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/lib/progress"
	"github.com/sharetree/sharetree/internal/store/database"
)

// The layout of a data directory, which a backup shares.
const (
	databaseFile = "sharetree.db"
	contentDir   = "blobs"
)

// Damage is one thing that is wrong with a store.
type Damage struct {
	// Subject is a path, a handle, or a part of the database.
	Subject, Problem string
}

func (d Damage) String() string { return d.Subject + ": " + d.Problem }

// Job is one backup, restore or check.
type Job struct {
	// Progress may be nil.
	Progress *progress.Meter
	// Report is told of each damage as it is found.
	Report func(Damage)
	// SkipDamaged lets a backup or a restore finish without the content that is damaged.
	SkipDamaged bool

	// Content is what has been found sound so far, and Damaged how much has been reported.
	Content progress.Amount
	Damaged int
}

func (j *Job) report(subject, problem string) {
	j.Damaged++
	j.Progress.WithLineCleared(func() { j.Report(Damage{subject, problem}) })
}

func locationOf(config server.Config) string {
	return cmp.Or(config.Database, filepath.Join(config.DataDir, databaseFile))
}

// RequireStore refuses a SQLite file that is not there, which opening would create.
func RequireStore(config server.Config) error {
	if location := locationOf(config); !database.IsPostgres(location) {
		if _, err := os.Stat(location); err != nil {
			return fmt.Errorf("there is no store here (%w); name it with --data and --database, as for the server", err)
		}
	}
	return nil
}

// pathOf names a resource as well as a damaged tree allows.
func pathOf(ctx context.Context, db *database.DB, id access.ResourceID) string {
	path, seen := "", map[access.ResourceID]bool{}
	for id != access.Root {
		var name string
		var parent int64
		var isFile bool
		err := db.Row(ctx, "SELECT name, coalesce(parent_id, 0), is_file FROM resources WHERE id = $1",
			[]any{int64(id)}, []any{&name, &parent, &isFile})
		if err != nil || seen[id] {
			return fmt.Sprintf("(resource %d)/%s", id, path)
		}
		if !isFile || path != "" {
			name += "/"
		}
		seen[id] = true
		path = name + path
		id = access.ResourceID(parent)
	}
	return names.RootPath + path
}
