package drive

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/blob"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
)

// Conditions are HTTP's preconditions on a write: lists of entity tags, or "*". An empty one is not tested.
type Conditions struct{ IfMatch, IfNoneMatch string }

// Check tests the conditions against a file's tag, which is empty where there is no file.
func (c Conditions) Check(etag string) error {
	matches := func(list, weak string) bool {
		return etag != "" && slices.ContainsFunc(strings.Split(list, ","), func(tag string) bool {
			tag = strings.TrimPrefix(strings.TrimSpace(tag), weak)
			return tag == "*" || tag == etag || `"`+tag+`"` == etag
		})
	}
	switch {
	case c.IfMatch != "" && !matches(c.IfMatch, ""):
		return fault.New(fault.PreconditionFailed, "the file has changed since you read it, or is not there")
	case c.IfNoneMatch != "" && matches(c.IfNoneMatch, "W/"):
		return fault.New(fault.PreconditionFailed, "the file is already there")
	}
	return nil
}

// writePlan is an allowed write: a new version of file, or else a new file called name in dir.
type writePlan struct {
	file *Item
	dir  *access.Verdict
	name string
}

func planWrite(ctx context.Context, view *store.View, ref string, conditions Conditions) (writePlan, error) {
	if err := view.RequireWritable(); err != nil {
		return writePlan{}, err
	}
	t, err := resolve(ctx, view, ref)
	if err != nil {
		return writePlan{}, err
	}
	if t.Verdict.Can(access.See) || t.deepest == nil {
		return planVersion(ctx, view, t, conditions)
	}
	if err := t.checkCreatable(); err != nil {
		return writePlan{}, err
	}
	if t.path.Dir {
		return writePlan{}, fault.Invalid("a file's path does not end with a slash")
	}
	if err := conditions.Check(""); err != nil {
		return writePlan{}, err
	}
	return writePlan{dir: t.dir, name: t.name()}, checkNameFree(ctx, view, t.dir, t.name(), 0)
}

func planVersion(ctx context.Context, view *store.View, t Target, conditions Conditions) (writePlan, error) {
	if err := t.Check(access.Edit); err != nil {
		return writePlan{}, err
	}
	switch n := t.Verdict.Node; {
	case n.Dir && (t.deepest == nil || t.path.Dir):
		return writePlan{}, fault.Invalid("that is a directory, not a file")
	case n.Dir || t.deepest != nil && n.Name != t.name():
		return writePlan{}, errNameTaken(t.name())
	}
	file, err := itemOf(ctx, view, t.Verdict)
	if err != nil {
		return writePlan{}, err
	}
	return writePlan{file: file, dir: t.Verdict.Parent}, conditions.Check(file.ETag())
}

// Write creates a file or adds a version, and reports which. It is judged before the content is read and again after,
// so an upload that outlasts its sender's access is refused.
func (d *Drive) Write(ctx context.Context, ref string, upload *Upload, conditions Conditions) (item *Item, created bool, err error) {
	return d.write(ctx, ref, upload, conditions, d.put)
}

// arrivingContent is stored content that a file is about to get.
type arrivingContent struct {
	blob.Content
	// modified is the time that the file is to show, or zero for now. began is when it started to arrive.
	modified, began time.Time
}

// putter carries out a write. It returns the file, and the keys of content that no version of it has any more.
type putter func(context.Context, *store.Tx, writePlan, arrivingContent) (access.ResourceID, []string, error)

func (d *Drive) write(
	ctx context.Context, ref string, upload *Upload, conditions Conditions, put putter,
) (item *Item, created bool, err error) {
	readCtx, view, err := store.Read(ctx)
	if err != nil {
		return nil, false, err
	}
	plan, err := planWrite(readCtx, view, ref, conditions)
	if err != nil {
		return nil, false, err
	}
	room, err := d.roomFor(readCtx, view, plan)
	if err != nil {
		return nil, false, err
	}
	if upload, err = d.receiveForOneWrite(ctx, upload, room); err != nil {
		return nil, false, err
	}

	var released []string
	item, err = Change(ctx, func(ctx context.Context, tx *store.Tx) (id access.ResourceID, _ error) {
		plan, err := planWrite(ctx, tx.View, ref, conditions)
		if err != nil {
			return 0, err
		}
		content, err := upload.stored(ctx, tx)
		if err != nil {
			return 0, err
		}
		created = plan.file == nil
		id, released, err = put(ctx, tx, plan, arrivingContent{*content, upload.Modified, upload.began})
		return id, err
	})
	d.settle(ctx, upload, err)
	if err == nil {
		d.Release(ctx, released)
	}
	return item, created, err
}

func (d *Drive) put(ctx context.Context, tx *store.Tx, plan writePlan, content arrivingContent) (access.ResourceID, []string, error) {
	if plan.file != nil {
		released, err := d.overwrite(ctx, tx, plan.file, content, d.KeepVersions)
		return plan.file.Node.ID, released, err
	}
	row := newRow(tx, plan.dir.Node.ID, plan.name, &content.Content).SetUpdatedAt(modifiedAt(tx, content.modified))
	rows, err := createAll(ctx, tx, plan.dir, row)
	if err != nil {
		return 0, nil, err
	}
	return rows[0].ID, nil, d.countNewFile(ctx, tx, plan.dir, rows[0])
}

// overwrite is addVersion for content that may bring its own modification time.
func (d *Drive) overwrite(ctx context.Context, tx *store.Tx, file *Item, content arrivingContent, keep int) ([]string, error) {
	released, err := d.addVersion(ctx, tx, file, content.Content, store.Written, keep)
	if err != nil || content.modified.IsZero() {
		return released, err
	}
	return released, tx.DB.Resource.Update().Where(resource.ID(file.Node.ID)).SetUpdatedAt(modifiedAt(tx, content.modified)).Exec(ctx)
}

// roomFor returns the most that a write could add without passing the quota, were all the file's versions to go.
func (d *Drive) roomFor(ctx context.Context, view *store.View, plan writePlan) (int64, error) {
	room, err := d.room(ctx, view, plan.dir)
	if err != nil || room == unlimited || plan.file == nil {
		return room, err
	}
	used, _, err := privileged.Usage(ctx, view, plan.file.Node.ID)
	return room + used, err
}

func (d *Drive) countNewFile(ctx context.Context, tx *store.Tx, dir *access.Verdict, row *ent.Resource) error {
	tx.Record(store.Event{Action: store.Created, On: verdictOnNew(dir, row), After: row.Name})
	return d.charge(ctx, tx, dir, row.Size)
}

// addVersion makes content current, keeps so many versions or with zero all, and returns the keys of the others.
func (d *Drive) addVersion(ctx context.Context, tx *store.Tx, file *Item, content blob.Content, action store.Action, keep int) ([]string, error) {
	id := file.Node.ID
	if err := newVersion(tx, id, content).Exec(ctx); err != nil {
		return nil, fmt.Errorf("add a version: %w", err)
	}
	err := tx.DB.Resource.Update().Where(resource.ID(id)).
		SetSize(content.Size).SetSha256(content.SHA256).SetBlobKey(content.Key).SetUpdatedAt(tx.Viewer.Now).Exec(ctx)
	if err != nil {
		return nil, fmt.Errorf("update a file: %w", err)
	}
	added, released := content.Size, []string(nil)
	if keep > 0 {
		trimmed, err := privileged.TrimVersions(ctx, tx, id, keep)
		if err != nil {
			return nil, fmt.Errorf("drop old versions: %w", err)
		}
		for _, old := range trimmed {
			added, released = added-old.Size, append(released, old.BlobKey)
		}
	}
	tx.Record(store.Event{Action: action, On: file.Verdict, Before: fmt.Sprint(file.Row.Size, " bytes"), After: fmt.Sprint(content.Size, " bytes")})
	return released, d.charge(ctx, tx, file.Verdict, added)
}
