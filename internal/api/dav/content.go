package dav

import (
	"cmp"
	"context"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/api/files"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/habits"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/ops/drive"
	"github.com/sharetree/sharetree/internal/store"
)

var (
	errFolder = refuse(http.StatusMethodNotAllowed, fault.InvalidInput, "that is a folder; open this address in a WebDAV client")
	errExists = refuse(http.StatusMethodNotAllowed, fault.NameTaken, "something is there already")
)

func (r *request) get(ctx context.Context) error {
	item, err := r.at.require(ctx)
	switch {
	case r.at.isList() || err == nil && item.Node.Dir:
		return errFolder
	case err != nil:
		return err
	}
	return r.files.Download(r.w, r.Request, item)
}

const modifiedHeader = "X-OC-Mtime"

func (r *request) put(ctx context.Context) (err error) {
	defer func() {
		if err != nil && r.at.path != "" {
			r.mount().NoteRefusal(ctx, r.at.path)
		}
	}()
	upload, _, err := files.ReadUpload(r.Request)
	if err != nil {
		return err
	}
	// WebDAV itself has no way to keep a modification time. This is ownCloud's, which rclone speaks.
	if seconds, err := strconv.ParseInt(r.Header.Get(modifiedHeader), 10, 36); err == nil {
		upload.Modified = time.Unix(seconds, 0)
	}
	item, created, err := r.write(ctx, upload, files.ConditionsOf(r.Request))
	if err == nil {
		if !upload.Modified.IsZero() {
			r.w.Header().Set(modifiedHeader, "accepted")
		}
		r.noteSpelling(ctx, r.at)
		r.w.Header().Set("ETag", item.ETag())
		r.done(created)
	}
	return err
}

func (r *request) done(created bool) {
	store.EndRead(r.Context())
	if created {
		r.w.WriteHeader(http.StatusCreated)
	} else {
		r.w.WriteHeader(http.StatusNoContent)
	}
}

func (r *request) write(ctx context.Context, upload *drive.Upload, conditions drive.Conditions) (_ *drive.Item, created bool, _ error) {
	defer r.mount().Finish(ctx, upload)
	changed, err := r.at.find(ctx)
	switch {
	case err == nil && changed == nil:
		changed, err = r.at.parent(ctx)
	case err == nil && changed.Node.Dir:
		err = errFolder
	}
	if err == nil {
		ctx, err = r.withPrecondition(ctx, nil, lockTarget{at: changed.Verdict})
	}
	if err != nil {
		return nil, false, err
	}
	return r.mount().Put(ctx, r.at.path, upload, conditions)
}

func (r *request) mkcol(ctx context.Context) error {
	existing, err := r.at.find(ctx)
	switch {
	case err != nil:
		return err
	case r.ContentLength != 0:
		return refuse(http.StatusUnsupportedMediaType, fault.InvalidInput, "MKCOL takes no body")
	case existing != nil || r.at.isList():
		return errExists
	}
	dir, err := r.at.parent(ctx)
	if err == nil {
		ctx, err = r.withPrecondition(ctx, nil, lockTarget{at: dir.Verdict})
	}
	if err == nil {
		err = r.mount().MakeDirectory(ctx, r.at.path)
	}
	if err == nil {
		r.done(true)
	}
	return err
}

// leaving lists what is changed by a resource leaving its address.
func leaving(item *drive.Item) []lockTarget {
	return []lockTarget{{item.Verdict, true}, {at: item.Parent}}
}

func (r *request) remove(ctx context.Context) error {
	item, err := r.requireAsSpelled(ctx)
	if err == nil {
		ctx, err = r.withPrecondition(ctx, func(ctx context.Context, tx *store.Tx) error { return dropLocks(ctx, tx, item.Verdict) }, leaving(item)...)
	}
	if err == nil {
		err = r.mount().Delete(ctx, item.ID(), files.ConditionsOf(r.Request))
	}
	if err == nil {
		r.done(false)
	}
	return err
}

// transfer is a COPY or a MOVE that has been found to make sense.
type transfer struct {
	source *drive.Item
	to     place
	// existing is what it replaces, or nil. dir is where it goes, or nil if it stays in its directory or replaces a file's content.
	existing, dir *drive.Item
}

// isVersion reports whether one file goes over another, which then gets a new version and keeps all else.
func (t transfer) isVersion() bool {
	return t.existing != nil && !t.existing.Node.Dir && !t.source.Node.Dir
}

func (r *request) planTransfer(ctx context.Context, move bool) (t transfer, err error) {
	if t.source, err = r.at.require(ctx); err != nil {
		return t, err
	}
	if t.to, err = locateURL(ctx, r.Header.Get("Destination")); err != nil {
		return t, err
	}
	if t.existing, err = t.to.find(ctx); err != nil {
		return t, err
	}
	sameFolder := len(t.to.steps) > 1 && slices.Equal(r.at.steps[:len(r.at.steps)-1], t.to.steps[:len(t.to.steps)-1])
	if move && sameFolder && t.existing != nil && t.existing.Node.ID == t.source.Node.ID && t.to.name() != r.at.name() {
		t.existing = nil // Only its case changes.
	}
	switch {
	case t.existing != nil && t.source.Within(t.existing.Node.ID):
		return t, fault.Denied("it cannot replace itself, or a folder that it is in")
	case t.existing != nil && strings.EqualFold(r.Header.Get("Overwrite"), "F"):
		return t, fault.New(fault.PreconditionFailed, "something is there already")
	case !t.isVersion() && t.to.inList() && habits.IsPassing(names.Key(t.to.name())):
		// It is the start of a save that could not be finished here. Refused, most editors write in place.
		return t, errFixedList
	case !t.isVersion() && (!move || !sameFolder):
		t.dir, err = t.to.parent(ctx)
	}
	return t, err
}

// prepare guards a transfer, and trashes what it replaces as part of the same change.
func (r *request) prepare(ctx context.Context, t transfer, move bool) (context.Context, error) {
	var subjects []lockTarget
	if move {
		subjects = leaving(t.source)
	}
	if t.existing != nil {
		subjects = append(subjects, lockTarget{t.existing.Verdict, true})
	}
	if t.dir != nil {
		subjects = append(subjects, lockTarget{at: t.dir.Verdict})
	}
	return r.withPrecondition(ctx, func(ctx context.Context, tx *store.Tx) (err error) {
		if move {
			err = dropLocks(ctx, tx, t.source.Verdict)
		}
		if err != nil || t.existing == nil || t.isVersion() {
			return err
		}
		replaced, err := drive.Authorize(ctx, tx.View, t.existing.ID(), access.Trash)
		if err != nil {
			return err
		}
		return cmp.Or(dropLocks(ctx, tx, replaced), r.mount().TrashIn(ctx, tx, replaced))
	}, subjects...)
}

func (r *request) copy(ctx context.Context) error { return r.transfer(ctx, false) }
func (r *request) move(ctx context.Context) error { return r.transfer(ctx, true) }

func (r *request) transfer(ctx context.Context, move bool) error {
	t, err := r.planTransfer(ctx, move)
	if err == nil {
		ctx, err = r.prepare(ctx, t, move)
	}
	switch {
	case err != nil:
	case t.isVersion():
		err = r.mount().Replace(ctx, t.existing.ID(), t.source.ID(), move)
	case move && t.dir == nil:
		err = r.mount().Move(ctx, t.source.ID(), "", t.to.name())
	case move:
		err = r.mount().Move(ctx, t.source.ID(), t.dir.ID(), t.to.name())
	case t.source.Node.Dir && r.Header.Get("Depth") == "0":
		err = t.source.Check(access.Open)
		if err == nil {
			err = r.mount().MakeDirectory(ctx, t.to.path)
		}
	default:
		err = r.mount().Copy(ctx, t.source.ID(), t.dir.ID(), t.to.name())
	}
	if err == nil {
		r.noteSpelling(ctx, t.to)
		r.done(t.existing == nil)
	}
	return err
}
