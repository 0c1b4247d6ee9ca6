package transfer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/lib/progress"
	"github.com/sharetree/sharetree/internal/ops/content"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
)

// ImportOptions are the choices of an import.
type ImportOptions struct {
	// RecreateDeleted brings in again what an earlier import brought and someone deleted.
	RecreateDeleted bool
	// DataDir is the store's own directory, which is never imported.
	DataDir string
}

// batchBytes bounds, with store.BatchSize, the work that an interruption loses.
const batchBytes = 64 << 20

type importer struct {
	*Job
	ImportOptions
	data fs.FileInfo
	// relocated has what earlier imports created and someone has since moved or deleted, by where it was created.
	relocated map[content.Place]access.ResourceID
	// isRelocated has the same resources by id. Each matches only the item on disk that it was created from.
	isRelocated map[access.ResourceID]bool

	waiting      []diskItem
	waitingBytes int64
}

// diskItem is a file or directory on disk, with its place in the store.
type diskItem struct {
	*content.ImportItem
	from    local
	content *reader
}

// Import brings what is in a directory on disk into a directory of the store, which it creates if need be.
func (j *Job) Import(ctx context.Context, dir, into string, options ImportOptions) error {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return fmt.Errorf("cannot import from %q: %w", dir, withoutPath(err))
	}
	defer root.Close() //nolint:errcheck // It was only read.
	im := &importer{Job: j, ImportOptions: options, isRelocated: map[access.ResourceID]bool{}}
	top := local{root: root, path: "."}
	if top.FileInfo, err = root.Stat("."); err != nil {
		return fmt.Errorf("cannot import from %q: %w", dir, withoutPath(err))
	}
	// With PostgreSQL and a bucket there is no data directory.
	im.data, err = os.Stat(options.DataDir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	} else if os.SameFile(im.data, top.FileInfo) {
		return fmt.Errorf("cannot import from %q: %w", dir, errOwnData)
	}
	target, err := im.makePath(ctx, into, top.ModTime())
	if err != nil {
		return fmt.Errorf("cannot import into %q: %w", into, err)
	}
	if im.relocated, err = content.MovedOrDeleted(ctx); err != nil {
		return err
	}
	store.EndRead(ctx)
	for _, id := range im.relocated {
		im.isRelocated[id] = true
	}
	j.Progress.Step("Importing", im.measure(ctx, dir))
	if err := im.directory(ctx, top, target); err != nil {
		return err
	}
	return im.flush(ctx)
}

var errOwnData = fault.Invalid("it is the store's own data directory")

// measure counts the files for the meter. The import itself reports what cannot be read.
func (im *importer) measure(ctx context.Context, dir string) (total progress.Amount) {
	im.Progress.Step("Counting files", progress.Amount{})
	_ = fs.WalkDir(os.DirFS(dir), ".", func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			if info, err := entry.Info(); err == nil {
				total.Count++
				total.Bytes += info.Size()
				im.Progress.Add(progress.Amount{Count: 1})
			}
		}
		return ctx.Err()
	})
	return total
}

// makePath returns the directory at a path, and creates what is missing of it beneath a home.
func (im *importer) makePath(ctx context.Context, text string, modified time.Time) (access.ResourceID, error) {
	parsed, err := names.ParsePath(text)
	if err != nil {
		return 0, err
	}
	dir := access.Root
	for i, name := range parsed.Names {
		at := names.RootPath + strings.Join(parsed.Names[:i+1], "/")
		switch found, err := lookup.Find(ctx, at, access.Open); {
		case err == nil && found.Node.Dir:
			dir = found.Node.ID
			continue
		case err == nil:
			return 0, fmt.Errorf("%q is a file", at)
		case !fault.Is(err, fault.NotFound):
			return 0, err
		case dir == access.Root:
			return 0, fmt.Errorf("there is no user or group %q", name)
		}
		made := &content.ImportItem{Place: content.Place{Dir: dir, Name: name}}
		if i == len(parsed.Names)-1 {
			made.Modified = modified
		}
		importErr := im.Content.Import(ctx, []*content.ImportItem{made})
		if err := cmp.Or(importErr, made.Refusal); err != nil {
			return 0, err
		}
		dir = made.ID
		im.Directories++
	}
	return dir, nil
}

// refuse reports a refusal and returns nil, or else returns a failure that ends the import.
func (im *importer) refuse(l local, err error) error {
	if !content.IsRefusal(err) {
		return err
	}
	im.leaveOut(l.path, l.IsDir(), err)
	return nil
}

func (im *importer) directory(ctx context.Context, from local, into access.ResourceID) error {
	present := map[string]*lookup.Item{}
	for child, err := range children(ctx, into) {
		if err != nil {
			return err
		}
		present[names.Key(child.Row.Name)] = child
	}
	entries, err := im.entries(from, present)
	if err != nil {
		return im.refuse(from, err)
	}
	var known, made []diskItem
	for _, l := range entries {
		name, _ := names.Clean(l.Name())
		n := diskItem{
			ImportItem: &content.ImportItem{Place: content.Place{Dir: into, Name: name}, Modified: l.ModTime()},
			from:       l,
		}
		existing, err := im.findImported(ctx, n, present[names.Key(name)])
		switch {
		case err != nil:
		case existing == nil && l.IsDir():
			made = append(made, n)
			continue
		case existing == nil:
			if err := im.enqueue(ctx, n); err != nil {
				return err
			}
			continue
		case l.IsDir():
			n.ID = existing.Node.ID
			known = append(known, n)
			continue
		default:
			err = im.update(ctx, l, existing)
		}
		if err := im.refuse(l, cmp.Or(ctx.Err(), err)); err != nil {
			return err
		}
		if !l.IsDir() {
			im.Progress.Add(progress.Amount{Count: 1, Bytes: l.Size()})
		}
	}
	for batch := range slices.Chunk(made, store.BatchSize) {
		if err := im.create(ctx, batch); err != nil {
			return err
		}
	}
	for _, sub := range append(known, made...) {
		if sub.Refusal == nil {
			if err := im.directory(ctx, sub.from, sub.ID); err != nil {
				return err
			}
		}
	}
	return nil
}

// entries lists what can be imported from a directory, and reports the rest.
func (im *importer) entries(dir local, present map[string]*lookup.Item) ([]local, error) {
	listed, err := dir.list()
	if err != nil {
		return nil, err
	}
	// Of names that clash, the first is imported: the one that the store has, or else one that it would spell as it is.
	ranks := make(map[string]int, len(listed))
	for _, entry := range listed {
		name, _ := names.Clean(entry.Name())
		if held := present[names.Key(name)]; held == nil || held.Row.Name != name {
			ranks[entry.Name()] += 2
		}
		if name != entry.Name() {
			ranks[entry.Name()]++
		}
	}
	slices.SortFunc(listed, func(a, b fs.DirEntry) int {
		return cmp.Or(ranks[a.Name()]-ranks[b.Name()], strings.Compare(a.Name(), b.Name()))
	})
	var entries []local
	taken := map[string]string{}
	for _, entry := range listed {
		l := local{root: dir.root, path: path.Join(dir.path, entry.Name())}
		if l.FileInfo, err = entry.Info(); err != nil {
			im.leaveOut(l.path, entry.IsDir(), unreadable(err))
			continue
		}
		name, err := names.Clean(entry.Name())
		err = cmp.Or(l.checkKind(), err)
		switch {
		case err != nil:
		case os.SameFile(l.FileInfo, im.data):
			err = errOwnData
		case taken[names.Key(name)] != "":
			err = errClash(taken[names.Key(name)])
		default:
			taken[names.Key(name)] = entry.Name()
			entries = append(entries, l)
			continue
		}
		im.leaveOut(l.path, l.IsDir(), err)
	}
	return entries, nil
}

func errClash(other string) error {
	return fault.New(fault.NameTaken, "its name differs only in case or Unicode normalization from %q", other)
}

// findImported returns the resource that matches an item on disk, wherever it has gone since an earlier import.
// It returns nil if there is none. sameName is the resource that has the item's name now, or nil.
func (im *importer) findImported(ctx context.Context, n diskItem, sameName *lookup.Item) (*lookup.Item, error) {
	if id := im.relocated[n.Place]; id != 0 {
		moved, err := lookup.Find(ctx, store.Of(ctx).IDs.ID(opaque.Resource, int64(id)), access.Open)
		store.EndRead(ctx)
		switch {
		case err == nil:
			return moved, checkSameKind(n.from, moved)
		case !fault.Is(err, fault.NotFound):
			return nil, err
		case sameName == nil && !im.RecreateDeleted:
			return nil, fault.Invalid("it was imported before and has been deleted since; " +
				"--recreate-deleted brings it in again")
		}
	}
	if sameName != nil && sameName.Row.Name != n.Name {
		return nil, errClash(sameName.Path())
	}
	if sameName != nil && im.isRelocated[sameName.Node.ID] {
		return nil, fault.New(fault.NameTaken, "something else was moved or renamed to %q", sameName.Path())
	}
	return sameName, checkSameKind(n.from, sameName)
}

func checkSameKind(l local, existing *lookup.Item) error {
	if existing != nil && existing.Node.Dir != l.IsDir() {
		return fault.New(fault.NameTaken, "%q is in its way: one is a file and the other a directory", existing.Path())
	}
	return nil
}

// update gives a file a new version if it differs on disk, and what it holds came from an import.
func (im *importer) update(ctx context.Context, l local, file *lookup.Item) error {
	onDisk, err := l.hash(ctx)
	if err != nil {
		return err
	} else if onDisk == file.Row.Sha256 {
		im.Unchanged++
		return nil
	}
	imported, err := content.LastWrittenByCaller(ctx, file)
	store.EndRead(ctx)
	switch {
	case err != nil:
		return err
	case imported == onDisk:
		im.notify(Notice{
			Path: l.path, Reason: fmt.Sprintf("%q was edited after its import, and stays as it is", file.Path()),
		})
		return nil
	case imported != file.Row.Sha256:
		return fault.New(fault.Conflict, "a user wrote something else to %q, which stays as it is", file.Path())
	}
	source := &reader{ctx: ctx, listed: l}
	defer source.close()
	upload := content.UploadOf(source)
	upload.Size = l.Size()
	upload.Modified = l.ModTime()
	defer im.Content.Finish(ctx, upload)
	if _, _, err := im.Content.Write(ctx, file.ID(), upload, lookup.Conditions{IfMatch: file.ETag()}); err != nil {
		return err
	}
	im.wrote(l.Size())
	return nil
}

func (im *importer) enqueue(ctx context.Context, n diskItem) error {
	n.content = &reader{ctx: ctx, listed: n.from}
	n.Upload = content.UploadOf(io.TeeReader(n.content, im.Progress))
	n.Upload.Size = n.from.Size()
	im.waiting = append(im.waiting, n)
	im.waitingBytes += n.from.Size()
	if len(im.waiting) < store.BatchSize && im.waitingBytes < batchBytes {
		return nil
	}
	return im.flush(ctx)
}

func (im *importer) flush(ctx context.Context) error {
	batch := im.waiting
	im.waiting, im.waitingBytes = nil, 0
	return im.create(ctx, batch)
}

func (im *importer) create(ctx context.Context, batch []diskItem) error {
	if len(batch) == 0 {
		return nil
	}
	items := make([]*content.ImportItem, len(batch))
	for i, n := range batch {
		items[i] = n.ImportItem
		if n.content != nil {
			defer n.content.close()
		}
	}
	if err := im.Content.Import(ctx, items); err != nil {
		return cmp.Or(ctx.Err(), err)
	}
	for _, n := range batch {
		switch {
		case n.Refusal != nil:
			im.leaveOut(n.from.path, n.from.IsDir(), n.Refusal)
		case n.from.IsDir():
			im.Directories++
		default:
			im.wrote(n.from.Size())
		}
		if !n.from.IsDir() {
			im.Progress.Add(progress.Amount{Count: 1})
		}
	}
	return nil
}
