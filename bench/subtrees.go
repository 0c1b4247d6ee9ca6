package main

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"path"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/sharetree/sharetree/bench/workload"
)

// subtrees measures work on the whole tree, and what it does to two other users who read and write meanwhile.
func (r *run) subtrees(ctx context.Context, _ twins, _ *workload.Workload) {
	w := workload.Generate(r.size)
	w.FileSize = 1000
	on := r.startTwins(ctx, "subtrees", w)
	defer on.stop()
	r.archives(on)
	for i, s := range on {
		if s != nil && r.err == nil {
			r.err = r.workOnTree(s, []string{"SQLite", "PostgreSQL"}[i])
		}
	}
}

// archives compares the time for a zip of the whole tree on the two databases.
func (r *run) archives(on twins) {
	work := fmt.Sprintf("A zip of %d resources, on PostgreSQL", r.size)
	s := r.measure(work, on.trials(func(s *sharetree) trial { return s.zipTree })...)
	zips := row{work: work, unit: "s", sqlite: s[0], postgres: s[1], otherName: "SQLite", atMost: 1.3, ofPostgres: true}
	if zips.postgres != nil {
		zips.other = zips.sqlite
	}
	r.add(zips)
}

// zipTree returns the seconds that it takes to download the tree as an archive.
func (s *sharetree) zipTree() (float64, error) {
	owner, err := dial(s.address)
	if err != nil {
		return 0, err
	}
	defer owner.Close() //nolint:errcheck // Nothing is left to send.
	began := time.Now()
	archive, err := owner.ask(zipRequest())
	took := time.Since(began).Seconds()
	if err != nil {
		return 0, err
	}
	return took, s.checkArchive(archive, s.treeSize()-1)
}

func zipRequest() []byte {
	return head(http.MethodGet, "/storage/"+handle(workload.Owner)+"/tree/?archive=zip", token(workload.Owner), 0)
}

func (r *run) workOnTree(s *sharetree, database string) error {
	owner, err := dial(s.address)
	if err != nil {
		return err
	}
	defer owner.Close() //nolint:errcheck // Nothing is left to send.
	home, size := "/storage/"+handle(workload.Owner)+"/", s.treeSize()
	var (
		id      string
		archive []byte
	)
	// change keeps the id that a mutation answers.
	change := func(mutation string) error {
		answer, err := owner.ask(graphQL(workload.Owner, "mutation { done: "+mutation+" { id } }", nil))
		rest, done := bytes.CutPrefix(answer, []byte(`{"data":{"done":{"id":"`))
		if err == nil && !done {
			return fmt.Errorf("%s answered %.300s", mutation, answer)
		}
		id, _, _ = strings.Cut(string(rest), `"`)
		return err
	}
	trash := func(name string) error { return change(fmt.Sprintf(`deleteResource(path: %q)`, home+name)) }
	purge := func() error { return change(fmt.Sprintf(`purgeResource(id: %q)`, id)) }
	// The home and two empty directories are there besides.
	holds := func(trees int) error {
		answer, err := owner.ask(graphQL(workload.Owner,
			fmt.Sprintf(`{ all: accessibleResources(under: %q) { totalCount } }`, home), nil))
		return errors.Join(err, exactly(fmt.Sprintf(`{"data":{"all":{"totalCount":%d}}}`, trees*size+3))(answer))
	}
	for _, step := range []struct {
		name       string
		work, then func() error
	}{
		{"Nothing", func() error { time.Sleep(r.duration); return nil }, func() error { return nil }},
		{"Zip", func() (err error) {
			archive, err = owner.ask(zipRequest())
			return err
		}, func() error { return s.checkArchive(archive, size-1) }},
		{"Copy", func() error {
			return change(fmt.Sprintf(`copyResource(path: %q, into: %q, name: "copy")`, home+"tree", home))
		}, func() error { return holds(2) }},
		{"Trash", func() error { return trash("copy") }, func() error { return holds(1) }},
		{"Purge the copy", purge, func() error { return trash("tree") }},
		{"Purge with content", purge, func() error { return holds(0) }},
	} {
		r.progress("measuring on %s: %s", database, step.name)
		cells, err := s.meanwhile(step.work)
		if err == nil {
			err = step.then()
		}
		if err != nil {
			return fmt.Errorf("%s: %w", step.name, err)
		}
		r.subtreeRows = append(r.subtreeRows, database+" | "+step.name+" | "+cells)
		r.progress("  %s", cells)
	}
	return nil
}

func (s *sharetree) treeSize() int {
	inTree, size := map[int]bool{s.w.Top: true}, 1
	for i, resource := range s.w.Resources {
		if inTree[resource.Parent] {
			inTree[i], size = true, size+1
		}
	}
	return size
}

func (s *sharetree) checkArchive(content []byte, entries int) error {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return err
	}
	if len(archive.File) != entries {
		return fmt.Errorf("the archive has %d entries, not %d", len(archive.File), entries)
	}
	for _, file := range archive.File {
		if file.FileInfo().IsDir() {
			continue
		}
		entry, err := file.Open()
		if err != nil {
			return err
		}
		if got, err := io.ReadAll(entry); err != nil ||
			!bytes.Equal(got, contentOf(path.Base(file.Name), s.w.FileSize)) {
			return errors.Join(fmt.Errorf("%s has other content", file.Name), err)
		}
	}
	return nil
}

// meanwhile runs some work beside a reader and a writer, and returns its time,
// the server's peak memory and their latencies.
func (s *sharetree) meanwhile(work func() error) (string, error) {
	// This starts Linux's peak again from the present size.
	if err := os.WriteFile(fmt.Sprintf("/proc/%d/clear_refs", s.command.Process.Pid), []byte("5"), 0); err != nil {
		return "", err
	}
	var (
		group         errgroup.Group
		reads, writes sample
		done          = make(chan struct{})
	)
	group.Go(func() error {
		return s.bystand(done, &reads, func() []byte {
			return head(http.MethodGet, "/storage/"+handle(0)+"/", token(0), 0)
		})
	})
	group.Go(func() error {
		return s.bystand(done, &writes, func() []byte {
			return head(http.MethodPut, fmt.Sprintf("/storage/%s/%d/", handle(1), time.Now().UnixNano()), token(1), 0)
		})
	})
	began := time.Now()
	err := work()
	took := time.Since(began)
	close(done)
	peak, peakErr := s.peakMB()
	if err := errors.Join(err, peakErr, group.Wait()); err != nil {
		return "", err
	}
	return fmt.Sprintf("%s s | %.0f MB | %s | %s", significant(took.Seconds()), peak, reads.spread(), writes.spread()),
		nil
}

// bystand makes requests, with a pause after each, until done is closed. It makes at least one.
func (s *sharetree) bystand(done <-chan struct{}, milliseconds *sample, request func() []byte) error {
	c, err := dial(s.address)
	if err != nil {
		return err
	}
	defer c.Close() //nolint:errcheck // Nothing is left to send.
	for {
		began := time.Now()
		if _, err := c.ask(request()); err != nil {
			return err
		}
		*milliseconds = append(*milliseconds, time.Since(began).Seconds()*1000)
		select {
		case <-done:
			return nil
		case <-time.After(10 * time.Millisecond):
		}
	}
}

func (s sample) spread() string { return fmt.Sprintf("%.1f / %.0f ms", s.median(), slices.Max(s)) }

func (r *run) printSubtrees(w io.Writer) error {
	if len(r.subtreeRows) == 0 {
		return nil
	}
	lines := []string{
		"Database | Work | Time | Peak memory | A read, median / worst | A write, median / worst",
		"--- | --- | --- | --- | --- | ---",
	}
	_, err := fmt.Fprintf(w, "\n| %s |\n", strings.Join(append(lines, r.subtreeRows...), " |\n| "))
	return err
}
