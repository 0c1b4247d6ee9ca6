package maintenance

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/lib/progress"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/store/lease"
)

// unfinishedFile is a backup's database until all its content is there.
const unfinishedFile = databaseFile + ".unfinished"

// Backup copies a store, as it is at one instant, into a directory that is new, empty, or an unfinished backup.
func (j *Job) Backup(ctx context.Context, s *server.Server, dir string) error {
	unfinished := filepath.Join(dir, unfinishedFile)
	if err := prepareBackupDir(dir); err != nil {
		return err
	}
	copied, err := database.Open(ctx, unfinished)
	if err != nil {
		return err
	}
	err = j.withContentHeld(ctx, s, func() error { return j.fillBackup(ctx, s, copied, dir) })
	if err == nil {
		// Empty the write-ahead log, which would not follow the file to its new name.
		_, err = copied.Writer.ExecContext(ctx, "PRAGMA wal_checkpoint(TRUNCATE)")
	}
	if err := errors.Join(err, copied.Close()); err != nil {
		return err
	}
	if err := os.Rename(unfinished, filepath.Join(dir, databaseFile)); err != nil {
		return err
	}
	return errors.Join(syncPath(dir), syncPath(filepath.Join(dir, "..")))
}

func (j *Job) fillBackup(ctx context.Context, s *server.Server, copied *database.DB, dir string) error {
	if err := copyTables(ctx, s.Store.DB, copied, j.Progress); err != nil {
		return err
	}
	blobs, err := blob.OpenDisk(filepath.Join(dir, contentDir))
	if err != nil {
		return err
	}
	identity, err := server.Identity(ctx, copied)
	if err != nil {
		return err
	}
	if err := server.Mark(ctx, blobs, identity); err != nil {
		return err
	}
	return j.copyContent(ctx, copied, s.Blobs, blobs)
}

// prepareBackupDir leaves dir with an empty unfinished database, which only its owner may read.
func prepareBackupDir(dir string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return fmt.Errorf("create the backup's directory: %w", err)
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	unfinished := filepath.Join(dir, unfinishedFile)
	if len(entries) > 0 && (!exists(unfinished) || exists(filepath.Join(dir, databaseFile))) {
		return fmt.Errorf("%s is not empty; each backup needs a directory of its own", dir)
	}
	for _, suffix := range []string{"-wal", "-shm"} {
		if err := os.Remove(unfinished + suffix); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return os.WriteFile(unfinished, nil, 0o600)
}

// withContentHeld runs work while no process deletes content.
func (j *Job) withContentHeld(ctx context.Context, s *server.Server, work func() error) error {
	return s.AsOperator(ctx, func(ctx context.Context) error {
		hold, err := lease.HoldContent(ctx)
		if err != nil {
			return err
		}
		defer hold.End()
		err = work()
		if j.Damaged == 0 {
			return err
		}
		// Content that is missing is damage only if the hold lasted.
		ctx, view, holdErr := store.Read(ctx)
		if holdErr == nil {
			holdErr = hold.Check(ctx, view)
		}
		store.EndRead(ctx)
		return errors.Join(err, holdErr)
	})
}

// Restore copies a backup into a store that has no users. It changes nothing in the backup.
// Until it has finished the store refuses to open, except for another restore of it.
func (j *Job) Restore(ctx context.Context, dir string, target server.Config) (err error) {
	if !exists(filepath.Join(dir, databaseFile)) || !exists(filepath.Join(dir, contentDir)) {
		return fmt.Errorf("%s is not a finished backup, which has %s and %s/", dir, databaseFile, contentDir)
	}
	if sameFile(filepath.Join(dir, contentDir), target.ContentLocation()) ||
		sameFile(filepath.Join(dir, databaseFile), locationOf(target)) {
		return errors.New("a backup cannot be restored into itself; name another directory with --data")
	}
	scratch, err := os.MkdirTemp("", "sharetree-restore")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	j.Progress.Step("Reading the backup", progress.Amount{})
	saved, err := openCopy(ctx, filepath.Join(dir, databaseFile), filepath.Join(scratch, databaseFile))
	if err != nil {
		return fmt.Errorf("read the backup: %w", err)
	}
	defer func() { err = errors.Join(err, saved.Close()) }()
	blobs, err := blob.OpenDisk(filepath.Join(dir, contentDir))
	if err != nil {
		return err
	}
	if target.Restoring, err = server.Identity(ctx, saved); err != nil {
		return err
	}
	if marked, err := server.Marker(ctx, blobs); err != nil {
		return err
	} else if marked != "" && marked != target.Restoring {
		return fmt.Errorf("%s is not a finished backup: its database and its content belong to different stores", dir)
	}
	s, err := server.Open(ctx, target)
	if err != nil {
		return err
	}
	err = j.fillStore(ctx, saved, blobs, s, target.Restoring)
	return errors.Join(err, s.Close())
}

func (j *Job) fillStore(
	ctx context.Context, saved *database.DB, blobs blob.Store, s *server.Server, identity string,
) error {
	tx, err := s.Store.DB.BeginRead(ctx)
	if err != nil {
		return err
	}
	err = requireNoUsers(ctx, tx)
	tx.Rollback()
	if err != nil {
		return err
	}
	// The database takes on this identity with its tables, so nothing can collect the content before then.
	if err := server.Mark(ctx, s.Blobs, identity); err != nil {
		return err
	}
	if err := j.copyContent(ctx, saved, blobs, s.Blobs); err != nil {
		return err
	}
	return copyTables(ctx, saved, s.Store.DB, j.Progress)
}

// openCopy opens a copy of a SQLite file, since opening migrates it.
func openCopy(ctx context.Context, from, to string) (*database.DB, error) {
	if err := copyFile(from, to); err != nil {
		return nil, err
	}
	// The data directory of a server that was killed has its last changes in the log.
	if err := copyFile(from+"-wal", to+"-wal"); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	return database.Open(ctx, to)
}

func copyFile(from, to string) error {
	source, err := os.Open(from) //nolint:gosec // The path is the operator's.
	if err != nil {
		return err
	}
	defer source.Close() //nolint:errcheck // It is only read.

	target, err := os.Create(to) //nolint:gosec // The path is in our own temporary directory.
	if err != nil {
		return err
	}
	_, err = io.Copy(target, source)
	return errors.Join(err, target.Close())
}

func syncPath(path string) error {
	file, err := os.Open(path) //nolint:gosec // The path is the operator's.
	if err != nil {
		return err
	}
	return errors.Join(file.Sync(), file.Close())
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}
