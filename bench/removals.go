package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/sharetree/sharetree/bench/workload"
)

// The admin who is removed is user 0. Users 1 to helpers are admins through him, in ten lines that are each ten long.
const (
	leaver  = 0
	helpers = 100
)

// removals measures the removal of an admin through whom a tenth as many grants came as there are resources.
func (r *run) removals(ctx context.Context, _ twins, _ *workload.Workload) {
	on, grants := r.startTwins(ctx, "removals", workload.Generate(r.size)), r.size/10
	defer on.stop()
	for _, kind := range []struct {
		name            string
		keep, previewed bool
	}{
		{"Remove an admin, and the %d grants that came through them", false, false},
		{"The same, held to its preview, with %d grants", false, true},
		{"The same, keeping the helpers, so that %d grants get new chains", true, false},
	} {
		work := fmt.Sprintf(kind.name, grants)
		s := r.measure(work, on.trials(func(s *sharetree) trial {
			return func() (float64, error) { return s.removal(grants, kind.keep, kind.previewed) }
		})...)
		r.add(row{work: work, unit: "s", sqlite: s[0], postgres: s[1], atMost: 2})
	}
}

// mutateAs runs fields as one transaction, and returns the answer.
func mutateAs(c *conn, user int, fields ...string) ([]byte, error) {
	for i := range fields {
		fields[i] = fmt.Sprintf("f%d: %s", i, fields[i])
	}
	answer, err := c.ask(graphQL(user, "mutation @atomic { "+strings.Join(fields, " ")+" }", nil))
	if err == nil && !bytes.HasPrefix(answer, []byte(`{"data"`)) {
		return nil, fmt.Errorf("%.100s answered %.300s", fields[0], answer)
	}
	return answer, err
}

// removal makes the grants, and returns the seconds that it takes to remove the admin.
func (s *sharetree) removal(grants int, keep, previewed bool) (float64, error) {
	c, err := dial(s.address)
	if err != nil {
		return 0, err
	}
	defer c.Close() //nolint:errcheck // Nothing is left to send.
	if err := s.delegate(c, grants); err != nil {
		return 0, err
	}
	remove := func(user int, more, selection string) ([]byte, error) {
		return mutateAs(c, workload.Owner,
			fmt.Sprintf(`removePermission(path: %q, entity: %q, revokeGranted: true %s) { %s }`,
				s.id(s.w.Top), handle(user), more, selection))
	}
	more, deleted := "", grants
	if keep {
		var kept []string
		for helper := 1; helper <= helpers; helper++ {
			kept = append(kept, fmt.Sprintf("%q", handle(helper)))
		}
		more, deleted = "keep: ["+strings.Join(kept, ",")+"]", 0
	}
	if previewed {
		answer, err := remove(leaver, "dryRun: true", "previewId")
		if err != nil {
			return 0, err
		}
		more = "ifPreview: " + strings.TrimRight(strings.TrimPrefix(string(answer), `{"data":{"f0":{"previewId":`), "}")
	}

	began := time.Now()
	answer, err := remove(leaver, more, "cascade { totalCount }")
	took := time.Since(began).Seconds()
	err = errors.Join(err, exactly(fmt.Sprintf(`{"data":{"f0":{"cascade":{"totalCount":%d}}}}`, deleted))(answer))
	for helper := 1; keep && err == nil && helper <= helpers; helper++ {
		_, err = remove(helper, "", "__typename")
	}
	return took, err
}

// delegate has the leaver's helpers make so many grants in all, their own included, on resources all over the tree.
func (s *sharetree) delegate(c *conn, grants int) error {
	grant := func(resource, holder int) string {
		return fmt.Sprintf(`setPermission(path: %q, entity: %q, permission: ADMIN) { __typename }`, s.id(resource),
			handle(holder))
	}
	_, err := mutateAs(c, workload.Owner, grant(s.w.Top, leaver))
	for helper := 1; err == nil && helper <= helpers; helper++ {
		_, err = mutateAs(c, max(helper-10, leaver), grant(s.w.Top, helper))
	}

	// A helper's own entry further down would override the one at the top.
	named := make([][]int, len(s.w.Resources))
	for _, e := range s.w.Entries {
		named[e.Resource] = append(named[e.Resource], e.Entity)
	}
	administers := func(helper, resource int) bool {
		for ; resource != s.w.Top; resource = s.w.Resources[resource].Parent {
			if resource < 0 || slices.Contains(named[resource], helper) {
				return false
			}
		}
		return true
	}
	fields := make([][]string, helpers+1)
	for resource, made := s.w.Top+1, helpers; made < grants && resource < len(named); resource += 5 {
		if helper := 1 + made%helpers; administers(helper, resource) {
			fields[helper] = append(fields[helper], grant(resource, helpers+1+made%(workload.Users-helpers-1)))
			made++
		}
	}
	for helper := 1; helper <= helpers; helper++ {
		for batch := range slices.Chunk(fields[helper], 200) {
			if err == nil {
				_, err = mutateAs(c, helper, batch...)
			}
		}
	}
	return err
}
