package server

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"time"

	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

// The marker names the store that some content belongs to.
// To any other database it would all look unused, and be collected.
const (
	markerKey    = "store-identity"
	markerLength = 2 * sha256.Size
)

// ErrForeignContent refuses a database together with content that is not its own.
var ErrForeignContent = errors.New("the stored content belongs to another store than this database does: " +
	"name the database that goes with it, or give this one an empty place for content; " +
	"if a restore was interrupted, run it again")

// Identity tells a store, with its backups, from every other. It gives nothing away.
func Identity(ctx context.Context, db *database.DB) (string, error) {
	var secret string
	if err := db.Row(ctx, "SELECT value FROM secrets WHERE name = 'opaque'", nil, []any{&secret}); err != nil {
		return "", fmt.Errorf("read the store's identity: %w", err)
	}
	return fmt.Sprintf("%x", sha256.Sum256([]byte("sharetree store identity "+secret))), nil
}

// Marker returns the identity that content is marked with, or "" if the marker is missing or unfinished.
func Marker(ctx context.Context, blobs blob.Store) (string, error) {
	var text []byte
	r, err := blobs.Open(ctx, markerKey)
	if err == nil {
		text, err = io.ReadAll(io.LimitReader(r, markerLength))
		err = errors.Join(err, r.Close())
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("read which store the content belongs to: %w", err)
	}
	if len(text) < markerLength {
		return "", nil
	}
	return string(text), nil
}

// Mark gives content to the store with an identity. Servers that start together may all do so at once.
func Mark(ctx context.Context, blobs blob.Store, identity string) error {
	var failure error
	for attempt := range 4 {
		time.Sleep(time.Duration(attempt) * 100 * time.Millisecond)
		if marked, err := Marker(ctx, blobs); err != nil || marked == identity {
			return err
		}
		failure = blobs.Delete(ctx, markerKey)
		if failure == nil {
			failure = blobs.Put(ctx, markerKey, strings.NewReader(identity))
		}
		if failure == nil {
			return nil
		}
	}
	return fmt.Errorf("mark the content as this store's: %w", failure)
}

// VerifyContentOwner makes sure that the content is this store's own, and marks it if it has no marker.
func (s *Server) VerifyContentOwner(ctx context.Context) error {
	identity, err := Identity(ctx, s.Store.DB)
	if err != nil {
		return err
	}
	marked, err := Marker(ctx, s.Blobs)
	switch {
	case err != nil || marked == identity:
		return err
	case marked == "":
		if err := s.AsOperator(ctx, s.recognizeContent); err != nil || s.config.Restoring != "" {
			return err
		}
		return Mark(ctx, s.Blobs, identity)
	case marked == s.config.Restoring:
		return nil
	}
	return ErrForeignContent
}

// recognizeContent checks content that has no marker. It fails if the database refers to none of a sample of it,
// or if there is no content although the database has files.
func (s *Server) recognizeContent(ctx context.Context) error {
	var sample []string
	for listed, err := range s.Blobs.List(ctx) {
		if err != nil {
			return err
		}
		sample = append(sample, listed.Key)
		if len(sample) == store.BatchSize {
			break
		}
	}
	if len(sample) == 0 {
		var hasFiles bool
		err := s.Store.DB.Row(ctx, "SELECT EXISTS (SELECT 1 FROM versions)", nil, []any{&hasFiles})
		if err != nil || !hasFiles || s.config.Restoring != "" {
			return err
		}
		// Starting anyway would split the store's content between two places.
		return fmt.Errorf("the database has files, but none of its content is in %s; "+
			"say where it is with --blobs or --data", s.config.ContentLocation())
	}
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	unknown, err := privileged.UnusedContent(ctx, view, sample)
	if err == nil && len(unknown) == len(sample) {
		return ErrForeignContent
	}
	return err
}
