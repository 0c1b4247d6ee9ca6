package main

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/sharetree/sharetree/bench/workload"
)

const manyUsers = 32

// userWork is one request by a user. n is a number that no other request gets.
type userWork func(c *conn, user int, n int64) error

var requestNumbers atomic.Int64

// together returns a trial in which some users work at once, each on one connection, and gives requests a second.
// It adds the number of requests to done.
func (r *run) together(address string, users int, work userWork, done *atomic.Int64) trial {
	return func() (float64, error) {
		var group errgroup.Group
		before, start := done.Load(), time.Now()
		for user := range users {
			group.Go(func() error {
				c, err := dial(address)
				if err != nil {
					return err
				}
				defer c.Close() //nolint:errcheck // Nothing is left to send.
				for time.Since(start) < 2*r.duration {
					if err := work(c, user, requestNumbers.Add(1)); err != nil {
						return err
					}
					done.Add(1)
				}
				return nil
			})
		}
		err := group.Wait()
		return float64(done.Load()-before) / time.Since(start).Seconds(), err
	}
}

var (
	smallFile     = bytes.Repeat([]byte("sharetree bench\n"), 256)
	smallFileETag = fmt.Sprintf(`"%.16x"`, sha256.Sum256(smallFile))
)

// uploadSmall puts a new file of 4 KiB in the user's home.
func uploadSmall(c *conn, user int, n int64) error {
	path := fmt.Sprintf("/storage/%s/upload-%d.txt", handle(user), n)
	request := append(head(http.MethodPut, path, token(user), int64(len(smallFile))), smallFile...)
	if _, err := c.Write(request); err != nil {
		return err
	}
	header, err := c.receive(io.Discard)
	if err == nil && header.Get("ETag") != smallFileETag {
		return fmt.Errorf("stored content with the hash %s", header.Get("ETag"))
	}
	return err
}

// changeAccess gives one of a few other users a level on the user's home, in place of the entry that they had.
func changeAccess(c *conn, user int, n int64) error {
	const query = `mutation($path: String!, $to: ID!, $level: PermissionLevel!) {
		setPermission(path: $path, entity: $to, permission: $level) { resource { name } } }`
	answer, err := c.ask(graphQL(user, query, variables{
		"path": "/storage/" + handle(user), "to": handle(manyUsers + int(n%5)), "level": []string{"READ", "WRITE"}[n%2],
	}))
	return cmp.Or(err, exactly(`{"data":{"setPermission":{"resource":{"name":"`+handle(user)+`"}}}}`)(answer))
}

func (r *run) writers(ctx context.Context, _ twins, w *workload.Workload) {
	on := r.startTwins(ctx, "writers", w)
	defer on.stop()
	for _, kind := range []struct {
		work    string
		users   int
		atLeast float64
	}{{"32 users upload 4 KiB files", manyUsers, 0.6}, {"One user does", 1, 0.4}} {
		upload := func(address string) trial { return r.together(address, kind.users, uploadSmall, new(atomic.Int64)) }
		s := r.measure(kind.work, on.trials(func(s *sharetree) trial {
			return upload(s.address)
		}, upload(r.plain.address))...)
		r.add(row{
			work: kind.work, unit: "/s", sqlite: s[0], postgres: s[1], otherName: "plain handler", other: s[2],
			atLeast: kind.atLeast,
		})
	}
	if on[1] != nil && r.err == nil {
		on[1].stop()
		r.err = cmp.Or(r.distantWriters(ctx, on[1]), r.err)
	}
}

// distantWriters serves a store on PostgreSQL through a link with a delay.
func (r *run) distantWriters(ctx context.Context, s *sharetree) error {
	link, err := startDelayLink(ctx, r.postgres.address, 2*time.Millisecond)
	if err != nil {
		return err
	}
	defer link.close()
	server, err := r.serve(ctx, s.dir, postgresURL(link.address(), s.name))
	if err != nil {
		return err
	}
	defer server.stop()
	for _, kind := range []struct {
		work       string
		do         userWork
		atLeast    float64
		roundTrips float64
	}{{"uploads", uploadSmall, 8, 8}, {"changes of access", changeAccess, 4, 0}} {
		work := "PostgreSQL 2 ms away: " + kind.work + " by 32 users"
		var (
			done       atomic.Int64
			roundTrips sample
		)
		many := r.together(server.address, manyUsers, kind.do, &done)
		counted := func() (float64, error) {
			requests, trips := done.Load(), link.roundTrips.Load()
			rate, err := many()
			roundTrips = append(roundTrips, float64(link.roundTrips.Load()-trips)/float64(done.Load()-requests))
			return rate, err
		}
		s := r.measure(work, counted, r.together(server.address, 1, kind.do, &done))
		r.add(row{work: work, unit: "/s", postgres: s[0], otherName: "one user", other: s[1], atLeast: kind.atLeast})
		if kind.roundTrips > 0 && r.err == nil {
			r.add(row{work: "Round trips for each of those", postgres: roundTrips[1:], atMost: kind.roundTrips})
		}
	}
	return nil
}
