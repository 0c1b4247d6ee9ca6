package maintenance

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/progress"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/store/database"
)

// contentDamage is a fault of one piece of content, after which the work can go on to the next.
type contentDamage string

func (d contentDamage) Error() string { return string(d) }

const (
	errMissing contentDamage = "is missing"
	errAltered contentDamage = "does not match its size and hash"
)

// verifier reads content, and ends with a contentDamage in place of io.EOF unless it was what it should be.
type verifier struct {
	io.Closer
	read func([]byte) (int, error)
	// damage is kept, since a store need not pass on the errors of what it reads.
	damage error
}

func (v *verifier) Read(p []byte) (int, error) { return v.read(p) }

func openVerified(ctx context.Context, blobs blob.Store, want blob.Content, meter *progress.Meter) (*verifier, error) {
	if !blob.IsContentKey(want.Key) {
		return nil, errMissing
	}
	r, err := blobs.Open(ctx, want.Key)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errMissing
	} else if err != nil {
		return nil, err
	}
	v := &verifier{Closer: r}
	hash := sha256.New()
	size := int64(0)
	source := io.TeeReader(r, io.MultiWriter(hash, meter))
	v.read = func(p []byte) (int, error) {
		n, err := source.Read(p)
		size += int64(n)
		switch {
		case ctx.Err() != nil:
			return n, ctx.Err()
		case err == nil, err == io.EOF && size == want.Size && hex.EncodeToString(hash.Sum(nil)) == want.SHA256:
			return n, err
		case err == io.EOF:
			v.damage = errAltered
		default:
			v.damage = contentDamage(fmt.Sprintf("cannot be read (%v)", err))
		}
		return n, v.damage
	}
	return v, nil
}

func verify(ctx context.Context, blobs blob.Store, content blob.Content, meter *progress.Meter) error {
	r, err := openVerified(ctx, blobs, content, meter)
	if err != nil {
		return err
	}
	_, err = io.Copy(io.Discard, r)
	return errors.Join(err, r.Close())
}

// copyContent copies all that a database refers to. What an interrupted run left is kept if it is sound.
func (j *Job) copyContent(ctx context.Context, db *database.DB, from, to blob.Store) error {
	err := j.eachContent(ctx, db, "Copying content", func(content blob.Content) error {
		err := verify(ctx, to, content, nil)
		if err == nil {
			j.Progress.Add(progress.Amount{Bytes: content.Size})
		}
		if _, damaged := errors.AsType[contentDamage](err); !damaged {
			return err
		}
		present := !errors.Is(err, errMissing)
		r, err := openVerified(ctx, from, content, j.Progress)
		if err != nil {
			return err
		}
		defer r.Close() //nolint:errcheck // It is only read.
		if present {
			if err := to.Delete(ctx, content.Key); err != nil {
				return err
			}
		}
		err = to.Put(ctx, content.Key, blob.AtMost(r, content.Size))
		return errors.Join(r.damage, err)
	})
	if err == nil && j.Damaged > 0 && !j.SkipDamaged {
		return errors.New("stopped short, because content is damaged; " +
			"run it again with --skip-damaged to finish without that content")
	}
	return err
}

// eachContent visits all that versions refer to, with no transaction open meanwhile,
// and reports the files of what is damaged.
func (j *Job) eachContent(ctx context.Context, db *database.DB, step string, visit func(blob.Content) error) error {
	var total progress.Amount
	const query = "SELECT count(*), CAST(coalesce(sum(size), 0) AS bigint) " +
		"FROM (SELECT min(size) AS size FROM versions GROUP BY blob_key) AS content"
	err := db.Row(ctx, query, nil, []any{&total.Count, &total.Bytes})
	if err != nil {
		return fmt.Errorf("measure the content: %w", err)
	}
	j.Progress.Step(step, total)
	for after := ""; ; {
		page, err := contentAfter(ctx, db, after)
		if err != nil || len(page) == 0 {
			return err
		}
		for _, content := range page {
			err := visit(content)
			if damage, damaged := errors.AsType[contentDamage](err); damaged {
				err = j.reportFiles(ctx, db, content.Key, damage)
			} else if err == nil {
				j.Content.Count++
				j.Content.Bytes += content.Size
			}
			if err != nil {
				return fmt.Errorf("content %s: %w", content.Key, err)
			}
			j.Progress.Add(progress.Amount{Count: 1})
			after = content.Key
		}
	}
}

func contentAfter(ctx context.Context, db *database.DB, key string) (page []blob.Content, err error) {
	tx, err := db.BeginRead(ctx)
	if err != nil {
		return nil, err
	}
	defer tx.Rollback()
	var c blob.Content
	const query = "SELECT blob_key, min(size), min(sha256) FROM versions " +
		"WHERE blob_key > $1 GROUP BY blob_key ORDER BY blob_key LIMIT $2"
	dest := []any{&c.Key, &c.Size, &c.SHA256}
	err = tx.Each(ctx, query, []any{key, store.BatchSize}, dest, func() { page = append(page, c) })
	return page, err
}

func (j *Job) reportFiles(ctx context.Context, db *database.DB, key string, damage contentDamage) error {
	tx, err := db.BeginRead(ctx)
	if err != nil {
		return err
	}
	defer tx.Rollback()
	var file access.ResourceID
	var current bool
	const query = `SELECT DISTINCT r.id, r.blob_key = v.blob_key
		FROM versions v JOIN resources r ON r.id = v.resource_id
		WHERE v.blob_key = $1 ORDER BY r.id`
	return tx.Each(ctx, query, []any{key}, []any{&file, &current}, func() {
		which := "an earlier version's content"
		if current {
			which = "its content"
		}
		j.report(pathOf(ctx, db, file), fmt.Sprintf("%s %s (key %s)", which, damage, key))
	})
}
