// Command diff writes the migration that takes a database from the committed migrations to ent/schema.
//
//	go run ./migrations/diff NAME POSTGRES_URL
//
// Run it at the top of the repository. POSTGRES_URL names an empty scratch database.
package main

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/migrations"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: go run ./migrations/diff NAME POSTGRES_URL")
	}
	if err := run(context.Background(), os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, name, postgresURL string) error {
	scratch, err := os.MkdirTemp("", "sharetree-diff")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch) //nolint:errcheck // It is a scratch directory.
	for _, location := range []string{filepath.Join(scratch, "scratch.db"), postgresURL} {
		if err := write(ctx, name, location); err != nil {
			return err
		}
	}
	return nil
}

func write(ctx context.Context, name, location string) error {
	db, err := database.Open(ctx, location)
	if err != nil {
		return err
	}
	defer db.Close() //nolint:errcheck // It is a scratch database.
	statements := bytes.NewBufferString("-- +goose Up\n")
	if err := migrations.Drift(ctx, db.Writer, db.Dialect, statements); err != nil {
		return err
	}
	dir := filepath.Join("migrations", migrations.Dir(db.Dialect))
	earlier, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	path := filepath.Join(dir, fmt.Sprintf("%05d_%s.sql", len(earlier)+1, name))
	fmt.Println(path)
	return os.WriteFile(path, statements.Bytes(), 0o644) //nolint:gosec // It is source code, named by the developer.
}
