package store

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/store/index"
)

// keptRevisions is how far a process may fall behind before it must load the whole index again.
const keptRevisions = 10_000

// snapshotAt returns the index at the revision that the transaction sees.
// known is a snapshot that was current at some time before the transaction began.
func (s *Store) snapshotAt(
	ctx context.Context, tx *database.Tx, known *index.Snapshot, revision index.Revision,
) (*index.Snapshot, error) {
	if known.Revision == revision {
		return known, nil
	}
	s.catchingUp.Lock()
	defer s.catchingUp.Unlock()
	latest := s.latest.Load()
	if latest.Revision == revision {
		return latest, nil
	}
	if latest.Revision.Number < revision.Number {
		known = latest
	}
	changed, err := touchedSince(ctx, tx, known.Revision)
	if err != nil {
		return nil, err
	}
	update, err := readUpdate(ctx, tx, changed)
	if err != nil {
		return nil, err
	}
	base := known
	if changed == nil {
		base = index.Empty()
	}
	snapshot := base.With(revision, update)
	// If known is still the latest, replace it even if the new number is lower, as it is after a restore.
	swapped := s.latest.CompareAndSwap(known, snapshot)
	if !swapped {
		s.publish(snapshot)
	}
	return snapshot, nil
}

// publish makes a snapshot the latest, unless the latest is at least as new.
func (s *Store) publish(snapshot *index.Snapshot) {
	for {
		latest := s.latest.Load()
		if latest.Revision.Number >= snapshot.Revision.Number {
			return
		}
		swapped := s.latest.CompareAndSwap(latest, snapshot)
		if swapped {
			return
		}
	}
}

// touchedSince lists what changed after a revision. It returns nil if the log no longer has that revision.
func touchedSince(ctx context.Context, tx *database.Tx, since index.Revision) (*touchedIDs, error) {
	var (
		all       *touchedIDs
		revision  index.Revision
		encoded   []byte
		decodeErr error
	)
	if since.Number == 0 {
		return all, nil
	}
	err := tx.Each(ctx, "SELECT id, stamp, touched FROM revisions WHERE id >= $1 ORDER BY id", []any{since.Number},
		[]any{&revision.Number, &revision.Stamp, &encoded},
		func() {
			if revision == since {
				all = &touchedIDs{}
			} else if all != nil {
				var one touchedIDs
				decodeErr = errors.Join(decodeErr, json.Unmarshal(encoded, &one))
				all.Resources = append(all.Resources, one.Resources...)
				all.Entities = append(all.Entities, one.Entities...)
			}
		})
	if err = errors.Join(err, decodeErr); err != nil {
		return nil, fmt.Errorf("read the revisions: %w", err)
	}
	return all, nil
}

func logRevision(ctx context.Context, tx *database.Tx, revision index.Revision, changed touchedIDs) error {
	encoded, err := json.Marshal(changed)
	if err != nil {
		return err
	}
	const insert = "INSERT INTO revisions (id, stamp, touched) VALUES ($1, $2, $3)"
	_, err = tx.Run(ctx, insert, revision.Number, revision.Stamp, string(encoded))
	if err == nil && revision.Number%100 == 0 {
		_, err = tx.Run(ctx, "DELETE FROM revisions WHERE id < $1", revision.Number-keptRevisions)
	}
	return err
}
