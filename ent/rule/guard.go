// Package rule is ent's privacy policy: the wall behind every operation.
//
// A query gets a filter before it is paged or counted, so it sees only the rows that the viewer may.
// A mutation passes over the rows that the viewer cannot see, and fails on those they may not change.
// Both ask package access; no rule is restated here or in SQL.
package rule

import (
	"context"
	"fmt"
	"sync"

	"entgo.io/ent/dialect/sql"

	_ "github.com/sharetree/sharetree/ent/runtime" // Attaches the policies to the tables.
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store/index"
)

// Rows reads resources from the database as bare nodes, for the guard to judge.
type Rows interface {
	// Locate yields the files, among some ids, that the index does not hold.
	Locate(ctx context.Context, ids []access.ResourceID, yield func(*access.Node) bool) error
	// Find yields the files that the index does not hold, among those with some pairs of directory and name key.
	Find(ctx context.Context, dirs []access.ResourceID, nameKeys []string, yield func(*access.Node)) error
	// Scan yields the rows of a query on the resources table.
	Scan(ctx context.Context, query func(*sql.Selector), yield func(*access.Node) bool) error
	// StopsEarly reports whether the rows that Scan does not get to cost nothing.
	StopsEarly() bool
}

// Guard is the policy for one viewer in one transaction.
type Guard struct {
	judge *index.Judge
	rows  Rows
	// written is nil where the transaction may only read.
	written *Written

	mu      sync.Mutex
	located map[access.ResourceID]*access.Verdict
}

// NewGuard returns a policy that judges by judge. With nil changes it refuses every mutation.
func NewGuard(judge *index.Judge, rows Rows, changes *Written) *Guard {
	return &Guard{judge: judge, rows: rows, written: changes, located: map[access.ResourceID]*access.Verdict{}}
}

type bypassKey struct{}

// Bypass returns a context that steps around the rules. Only package privileged may call it.
func Bypass(ctx context.Context) context.Context { return context.WithValue(ctx, bypassKey{}, true) }

func bypassed(ctx context.Context) bool { return ctx.Value(bypassKey{}) != nil }

// Verdicts judges resources by id, in at most one statement. The verdict on a missing one is nil.
func (g *Guard) Verdicts(ctx context.Context, ids []access.ResourceID) ([]*access.Verdict, error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	verdicts := make([]*access.Verdict, len(ids))
	var unknown []access.ResourceID
	for i, id := range ids {
		verdicts[i] = g.located[id]
		if verdicts[i] == nil {
			verdicts[i] = g.judge.At(id)
		}
		if file := g.written.newFile(id); verdicts[i] == nil && file != nil {
			verdicts[i] = g.judge.Of(file)
		}
		if verdicts[i] == nil && id != 0 {
			unknown = append(unknown, id)
		}
	}
	if len(unknown) == 0 {
		return verdicts, nil
	}
	g.makeRoom(len(unknown))
	err := g.rows.Locate(ctx, unknown, func(file *access.Node) bool {
		g.located[file.ID] = g.judge.Of(file)
		return true
	})
	if err != nil {
		return nil, fmt.Errorf("locate files: %w", err)
	}
	for i, id := range ids {
		if verdicts[i] == nil {
			verdicts[i] = g.located[id]
		}
	}
	return verdicts, nil
}

// makeRoom makes room for a request's first verdicts, which are most of them.
func (g *Guard) makeRoom(verdicts int) {
	if len(g.located) == 0 {
		g.located = make(map[access.ResourceID]*access.Verdict, verdicts)
	}
}

// Verdict judges one resource by id. The verdict on a missing one is nil.
func (g *Guard) Verdict(ctx context.Context, id access.ResourceID) (*access.Verdict, error) {
	verdicts, err := g.Verdicts(ctx, []access.ResourceID{id})
	if err != nil {
		return nil, err
	}
	return verdicts[0], nil
}

// PlainFilesNamed judges the plain files with some pairs of directory and name key, in one statement.
// It leaves out those that the viewer cannot see.
func (g *Guard) PlainFilesNamed(
	ctx context.Context, dirs []access.ResourceID, nameKeys []string,
) (found []*access.Verdict, _ error) {
	err := g.rows.Find(ctx, dirs, nameKeys, func(file *access.Node) {
		if v := g.judge.Of(file); v.Can(access.See) {
			found = append(found, v)
		}
	})
	return found, err
}
