package store

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/sharetree/sharetree/internal/access"
)

// RewriteResources gives each of some resources values of its own for some columns of text, integers or booleans.
// It is in SQL because ent would need a statement for each row, and is for package privileged alone.
func (tx *Tx) RewriteResources(
	ctx context.Context, columns []string, ids []access.ResourceID, valuesOf func(access.ResourceID) []any,
) error {
	if err := tx.Guard.RewritingResources(ctx, ids); err != nil {
		return err
	}
	assignments := make([]string, len(columns))
	for i, column := range columns {
		assignments[i] = fmt.Sprintf("%s = v.column%d", column, i+2)
	}
	for batch := range slices.Chunk(ids, BatchSize) {
		var rows []string
		var args []any
		for _, id := range batch {
			var row []string
			for _, value := range append([]any{int64(id)}, valuesOf(id)...) {
				args = append(args, value)
				row = append(row, fmt.Sprintf("CAST($%d AS %s)", len(args), sqlTypeOf(value)))
			}
			rows = append(rows, "("+strings.Join(row, ", ")+")")
		}
		const format = "UPDATE resources SET %s FROM (VALUES %s) AS v WHERE id = v.column1"
		statement := fmt.Sprintf(format, strings.Join(assignments, ", "), strings.Join(rows, ", "))
		if _, err := tx.tx.Run(ctx, statement, args...); err != nil {
			return fmt.Errorf("rewrite resources: %w", err)
		}
	}
	return nil
}

func sqlTypeOf(value any) string {
	switch value.(type) {
	case string:
		return "text"
	case bool:
		return "boolean"
	}
	return "bigint"
}
