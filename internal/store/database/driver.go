package database

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"fmt"
	"strings"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"
)

type queuedKey struct{}

// Queued returns a context in which ent's writes go through Tx.Queue, and so report no ids and no counts.
// It suits the Exec of a bulk create, and of an update or deletion of many rows. Queries are not affected.
func Queued(ctx context.Context) context.Context { return context.WithValue(ctx, queuedKey{}, true) }

func isQueued(ctx context.Context, query string) bool {
	return !strings.HasPrefix(query, "SELECT") && ctx.Value(queuedKey{}) != nil
}

// Exec implements dialect.Driver.
func (tx *Tx) Exec(ctx context.Context, query string, args, v any) (err error) {
	values, _ := args.([]any)
	var result sql.Result = driver.RowsAffected(0)
	if isQueued(ctx, query) {
		err = tx.Queue(ctx, query, values...)
	} else {
		result, err = tx.Run(ctx, query, values...)
	}
	if out, wanted := v.(*sql.Result); wanted {
		*out = result
	}
	return err
}

// Query implements dialect.Driver.
func (tx *Tx) Query(ctx context.Context, query string, args, v any) error {
	out, ok := v.(*entsql.Rows)
	if !ok {
		return fmt.Errorf("cannot put rows in a %T", v)
	}
	values, _ := args.([]any)
	if isQueued(ctx, query) {
		*out = entsql.Rows{ColumnScanner: noRows{}}
		// Nobody reads the ids, and SQLite builds a table to return them. Values are parameters, so none has this text.
		query, _, _ = strings.Cut(query, " RETURNING ")
		return tx.Queue(ctx, query, values...)
	}
	rows, err := tx.open(ctx, query, values)
	if err == nil {
		*out = entsql.Rows{ColumnScanner: rows}
	}
	return err
}

// Tx implements dialect.Driver. ent's own transactions become part of this one.
func (tx *Tx) Tx(context.Context) (dialect.Tx, error) { return dialect.NopTx(tx), nil }

// Dialect implements dialect.Driver.
func (tx *Tx) Dialect() string { return tx.db.Dialect }

// Close implements dialect.Driver. Only Commit and Rollback end the transaction.
func (tx *Tx) Close() error { return nil }

// noRows is the result of a queued statement.
type noRows struct{ entsql.ColumnScanner }

func (noRows) Next() bool   { return false }
func (noRows) Err() error   { return nil }
func (noRows) Close() error { return nil }
