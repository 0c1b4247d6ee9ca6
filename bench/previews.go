package main

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/sharetree/sharetree/bench/workload"
)

// What the web app asks of any change of access, and of a removal.
const (
	who           = `{ __typename id handle name }`
	outcomeFields = `{ previewId
		changes(first: 1000) { totalCount nodes { entity ` + who + ` path filesOnly before after showsComments } }
		linkChanges(first: 1000) {
			totalCount nodes { link { id path hasPassword maker ` + who + ` } path before after showsComments } } }`
	removalFields = `{ ... ` + outcomeFields + ` lockedCascadeCount
		removed(first: 1000) { totalCount nodes { path permission inTrash entity ` + who + ` } }
		cascade(first: 1000) { totalCount nodes {
			kind summary keepId path permission holder ` + who + ` maker ` + who + ` group ` + who + ` } } }`
)

// staff is a group inside another. The previews put every user in it.
const staff = workload.FirstGroup + workload.Groups/2

// previews measures dry runs that change the access of every user to the whole tree.
func (r *run) previews(ctx context.Context, _ twins, _ *workload.Workload) {
	w := workload.Generate(r.size)
	for user := range workload.Users {
		if !slices.Contains(w.MemberOf[user], staff) {
			w.MemberOf[user] = append(w.MemberOf[user], staff)
		}
	}
	on := r.startTwins(ctx, "previews", w)
	defer on.stop()
	home := "/storage/" + handle(workload.Owner) + "/"
	tree, shared, moved := home+"tree/", home+"elsewhere/", home+"elsewhere/tree/"
	everyone := handle(w.MemberOf[staff][0])
	// Moving the tree into a shared directory, or cutting it off from one, changes the same levels as sharing it.
	changes := w.CountChanges(w.MemberOf[staff][0], workload.Admin)
	dryRun := func(work, fields string, want int, call string, args ...any) {
		r.preview(on, work, "mutation { outcome: "+fmt.Sprintf(call, args...)+fields+" }", want)
	}

	dryRun("share the tree with a group of all users", outcomeFields, changes,
		`setPermission(path: %q, entity: %q, permission: ADMIN, dryRun: true)`, tree, everyone)
	dryRun("share it with `authenticated`", outcomeFields, uncounted,
		`setPermission(path: %q, entity: "authenticated", permission: WRITE, dryRun: true)`, tree)

	r.changeBoth(on, fmt.Sprintf(`setPermission(path: %q, entity: %q, permission: ADMIN)`, shared, everyone))
	for range 10 {
		r.changeBoth(on, fmt.Sprintf(`createShareLink(path: %q)`, shared))
	}
	dryRun("move it into a directory that has that group and 10 links", outcomeFields, changes,
		`moveResource(path: %q, into: %q, dryRun: true)`, tree, shared)
	r.preview(on, "copy it there", fmt.Sprintf(`{ outcome: copyPreview(path: %[1]q, into: %[2]q) %[3]s
		narrow: copyPreview(path: %[1]q, into: %[2]q, keepNarrowing: true) %[3]s }`, tree, shared, outcomeFields),
		uncounted)

	r.changeBoth(on, fmt.Sprintf(`moveResource(path: %q, into: %q)`, tree, shared))
	dryRun("switch inheritance off there", outcomeFields, changes,
		`setInheritance(path: %q, inherit: false, dryRun: true)`, moved)
	dryRun("hide it from that group, recursively", removalFields, uncounted,
		`setPermission(path: %q, entity: %q, permission: HIDDEN, recursive: true, revokeGranted: true, dryRun: true)`,
		moved, everyone)
	const remove = `removeGroupMember(group: %q, member: %q, revokeGranted: true, dryRun: true)`
	outside := slices.IndexFunc(w.MemberOf[:], func(groups []int) bool { return len(groups) == 2 })
	dryRun("remove a user from that group", removalFields, uncounted, remove, handle(staff), handle(outside))
	dryRun("remove a group of all users from that group", removalFields, uncounted, remove, everyone, handle(staff))
}

// changeBoth makes a change as the owner of the tree.
func (r *run) changeBoth(on twins, call string) {
	for _, s := range on {
		if s != nil && r.err == nil {
			_, r.err = timed(s.address, 1, func(c *conn) error {
				_, err := mutateAs(c, workload.Owner, call+" { __typename }")
				return err
			})()
		}
	}
}

// uncounted stands for a number of changes that the oracle cannot tell. There must be some, and always as many.
const uncounted = 0

// preview adds the row for a document whose field "outcome" has so many changes.
func (r *run) preview(on twins, work, document string, changes int) {
	check := func(answer []byte) error {
		var got struct {
			Errors []any
			Data   struct {
				Outcome struct {
					Changes struct {
						TotalCount int
						Nodes      []struct{}
					}
				}
			}
		}
		if err := json.Unmarshal(answer, &got); err != nil {
			return err
		}
		list := got.Data.Outcome.Changes
		changes = cmp.Or(changes, list.TotalCount)
		if got.Errors != nil || changes == 0 || list.TotalCount != changes || len(list.Nodes) != min(changes, 1000) {
			return fmt.Errorf("answered %.300s, but %d changes were expected", answer, changes)
		}
		return nil
	}
	s := r.measure("the preview: "+work, on.trials(func(s *sharetree) trial {
		check := once(check)
		return timed(s.address, 1, func(c *conn) error {
			answer, err := c.ask(graphQL(workload.Owner, document, nil))
			if err != nil {
				return err
			}
			return check(answer)
		})
	})...)
	r.add(row{
		work: fmt.Sprintf("Preview, %d changes: %s", changes, work), unit: "ms", sqlite: s[0], postgres: s[1],
		atMost: 1000,
	})
}
