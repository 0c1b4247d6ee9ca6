package peers

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/sharetree/sharetree/bench/workload"
)

// levelOf walks up the parent chain, keeps each entity's nearest entry, and stops at the user's own HIDDEN.
// The "+ 0" keeps PostgreSQL from probing the index once for each identity, which doubles the rate of a batch.
const levelOf = `
WITH RECURSIVE up AS (
	SELECT id, parent, 0 AS depth FROM resource WHERE id = %[2]s
	UNION ALL
	SELECT r.id, r.parent, depth + 1 FROM up JOIN resource r ON r.id = up.parent
), met AS (
	SELECT e.entity, e.level, up.depth FROM up JOIN entry e ON e.resource = up.id
	WHERE e.entity + 0 = ANY ((SELECT entities FROM identity WHERE who = %[1]s)::int[])
)
SELECT coalesce(max(level), 0) > 0 AS allowed FROM (
	SELECT DISTINCT ON (entity) level FROM met
	WHERE depth < coalesce((SELECT min(depth) FROM met WHERE entity = %[1]s AND level = 0), 1000)
	ORDER BY entity, depth
) nearest`

const readable = `
WITH RECURSIVE down AS (
	SELECT resource AS id FROM entry WHERE level > 0 AND entity = ANY ((SELECT entities FROM identity WHERE who =
		$1)::int[])
	UNION
	SELECT r.id FROM down JOIN resource r ON r.parent = down.id
	WHERE r.id <> ALL (ARRAY(SELECT resource FROM entry WHERE entity = $1 AND level = 0))
)
SELECT id FROM down`

var (
	checkOne  = fmt.Sprintf(levelOf, "$1", "$2")
	checkMany = `SELECT allowed FROM unnest($1::int[], $2::int[]) WITH ORDINALITY AS q (asker, target, place),
		LATERAL (` + fmt.Sprintf(levelOf, "q.asker", "q.target") + `) answer ORDER BY place`
)

// SQL loads the workload into an empty PostgreSQL database, and answers /check and /list from hand-written,
// prepared queries.
func SQL(ctx context.Context, mux *http.ServeMux, url string, w *workload.Workload) error {
	pool, err := pgxpool.New(ctx,
		url+"?pool_max_conns=8&jit=off&plan_cache_mode=force_generic_plan&random_page_cost=1.1")
	if err == nil {
		err = load(ctx, pool, w)
	}
	mux.Handle("POST /check", JSON(func(ctx context.Context, pairs []workload.Pair) ([]bool, error) {
		if len(pairs) == 1 {
			return column[bool](ctx, pool, checkOne, pairs[0].User, pairs[0].Resource)
		}
		users, resources := make([]int, len(pairs)), make([]int, len(pairs))
		for i, p := range pairs {
			users[i], resources[i] = p.User, p.Resource
		}
		return column[bool](ctx, pool, checkMany, users, resources)
	}))
	mux.Handle("POST /list", JSON(func(ctx context.Context, user int) ([]int, error) {
		return column[int](ctx, pool, readable, user)
	}))
	return err
}

func column[T any](ctx context.Context, pool *pgxpool.Pool, query string, args ...any) ([]T, error) {
	rows, err := pool.Query(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	return pgx.CollectRows(rows, pgx.RowTo[T])
}

func load(ctx context.Context, pool *pgxpool.Pool, w *workload.Workload) error {
	_, err := pool.Exec(ctx, `
		CREATE TABLE resource (id int, parent int, PRIMARY KEY (id) INCLUDE (parent));
		CREATE INDEX ON resource (parent, id);
		CREATE TABLE entry (resource int, entity int, level smallint, PRIMARY KEY (resource, entity) INCLUDE (level));
		CREATE INDEX ON entry (entity, level, resource);
		CREATE TABLE identity (who int PRIMARY KEY, entities int[])`)
	fill := func(table string, columns []string, count int, row func(int) []any) {
		if err == nil {
			_, err = pool.CopyFrom(ctx, pgx.Identifier{table}, columns,
				pgx.CopyFromSlice(count, func(i int) ([]any, error) { return row(i), nil }))
		}
	}
	fill("resource", []string{"id", "parent"}, len(w.Resources), func(i int) []any {
		return []any{i, w.Resources[i].Parent}
	})
	fill("entry", []string{"resource", "entity", "level"}, len(w.Entries), func(i int) []any {
		return []any{w.Entries[i].Resource, w.Entries[i].Entity, int(w.Entries[i].Level)}
	})
	fill("identity", []string{"who", "entities"}, workload.Users, func(i int) []any {
		return []any{i, w.Identities(i)}
	})
	if err == nil {
		_, err = pool.Exec(ctx, "VACUUM ANALYZE")
	}
	return err
}

// Analyze gives PostgreSQL's planner the statistics that autovacuum would, some time after a load.
func Analyze(ctx context.Context, url string) error {
	conn, err := pgx.Connect(ctx, url)
	if err != nil {
		return err
	}
	_, err = conn.Exec(ctx, "VACUUM ANALYZE")
	return errors.Join(err, conn.Close(ctx))
}
