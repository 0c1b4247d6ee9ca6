package store

import (
	"context"
	"fmt"
	"strings"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/internal/store/database"
)

// The database refuses to change the audit log, except in a transaction that has one of these rows in the leases table.
// The guard refuses always, so this file is in SQL.
const (
	deletingEvents = "deleting old events"
	erasingEvents  = "erasing from events"
)

// DeleteEvents deletes events from the audit log, for a site admin.
func (tx *Tx) DeleteEvents(ctx context.Context, ids []int64) error {
	where, args := database.InSQL(tx.tx, "id", ids)
	return tx.editEvents(ctx, deletingEvents, "DELETE FROM events WHERE "+where, args)
}

// RewriteEvents stores the Path, Before and After of 1 to BatchSize events, for a site admin.
func (tx *Tx) RewriteEvents(ctx context.Context, events []*ent.Event) error {
	var rows []string
	var args []any
	for _, e := range events {
		n := len(args)
		const format = "(CAST($%d AS bigint), CAST($%d AS text), CAST($%d AS text), CAST($%d AS text))"
		rows = append(rows, fmt.Sprintf(format, n+1, n+2, n+3, n+4))
		args = append(args, e.ID, e.Path, e.Before, e.After)
	}
	statement := `UPDATE events SET path = v.column2, "before" = v.column3, "after" = v.column4
		FROM (VALUES ` + strings.Join(rows, ", ") + `) AS v WHERE id = v.column1`
	return tx.editEvents(ctx, erasingEvents, statement, args)
}

func (tx *Tx) editEvents(ctx context.Context, lease, statement string, args []any) error {
	if err := tx.RequireSiteAdmin("change the audit log"); err != nil {
		return err
	}
	if _, err := tx.tx.Run(ctx, "INSERT INTO leases (name) VALUES ($1)", lease); err != nil {
		return fmt.Errorf("open the audit log: %w", err)
	}
	if _, err := tx.tx.Run(ctx, statement, args...); err != nil {
		return fmt.Errorf("change the audit log: %w", err)
	}
	if _, err := tx.tx.Run(ctx, "DELETE FROM leases WHERE name = $1", lease); err != nil {
		return fmt.Errorf("close the audit log: %w", err)
	}
	return nil
}
