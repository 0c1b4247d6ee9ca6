package drive

import (
	"cmp"
	"context"
	"strings"
	"time"

	"github.com/sharetree/sharetree/ent/savestep"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/store"
)

// Mount is the drive as programs use it that take it for a disk. They never write a file in place: they write drafts,
// rename the original aside and delete leftovers. A Mount follows those steps, so that the file's rules survive them.
type Mount struct{ *Drive }

// Put writes a file by its path. Another letter case of an existing name is that file.
func (m Mount) Put(ctx context.Context, path string, upload *Upload, conditions Conditions) (_ *Item, created bool, _ error) {
	ref := path
	if existing, err := Find(ctx, path, access.See); err == nil && !existing.IsSpelled(path) {
		ref = existing.ID()
	}
	return m.write(ctx, ref, upload, conditions, func(
		ctx context.Context, tx *store.Tx, plan WritePlan, content Arrived,
	) (access.ResourceID, []string, error) {
		if plan.File == nil {
			return m.putNew(ctx, tx, plan, content)
		}
		unusedKeys, err := m.putOver(ctx, tx, plan.File, content)
		return plan.File.Node.ID, unusedKeys, err
	})
}

// IsSpelled reports whether a path that leads to the item has every name in its own letter case.
func (i *Item) IsSpelled(path string) bool {
	return strings.TrimSuffix(i.Path(), "/") == strings.TrimSuffix(path, "/")
}

func (m Mount) putNew(ctx context.Context, tx *store.Tx, plan WritePlan, content Arrived) (access.ResourceID, []string, error) {
	former, err := takeFormerHolder(ctx, tx, plan.Dir, plan.Name, content.Began)
	if err != nil {
		return 0, nil, err
	}
	if former.isBeingSaved() {
		unusedKeys, err := m.finishSave(ctx, tx, former, content)
		return former.Node.ID, unusedKeys, err
	}
	id, _, err := m.PutPlanned(ctx, tx, plan, content)
	if err != nil {
		return 0, nil, err
	}
	if err := markIfDraft(ctx, tx, id, plan.Name); err != nil {
		return 0, nil, err
	}
	return id, nil, inheritNarrowing(ctx, tx, id, former)
}

func (m Mount) putOver(ctx context.Context, tx *store.Tx, file *Item, content Arrived) ([]string, error) {
	keep := m.KeepVersions
	if file.Row.Size == 0 {
		// Some clients first make the file empty. That version is not worth keeping.
		if fresh, err := isFresh(ctx, tx, file); err != nil {
			return nil, err
		} else if fresh {
			keep = 1
		}
	}
	if err := forgetSteps(ctx, tx, file.Verdict, savestep.KindRefused); err != nil {
		return nil, err
	}
	unusedKeys, err := m.Overwrite(ctx, tx, file, content, keep)
	if err != nil {
		return nil, err
	}
	return unusedKeys, inheritNarrowingOver(ctx, tx, file, content.Began)
}

// inheritNarrowingOver follows a write over a file, which someone else may have put at a name that the caller had just freed.
func inheritNarrowingOver(ctx context.Context, tx *store.Tx, file *Item, began time.Time) error {
	if err := markIfDraft(ctx, tx, file.Node.ID, file.Node.Name); err != nil {
		return err
	}
	former, err := takeFormerHolder(ctx, tx, file.Parent, file.Node.Name, began)
	if err != nil || former == nil || former.is(file.Node.ID) {
		return err
	}
	return inheritNarrowing(ctx, tx, file.Node.ID, former)
}

// MakeDirectory makes one directory.
func (m Mount) MakeDirectory(ctx context.Context, path string) error {
	return store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		id, err := CreateDirectoryIn(ctx, tx, path)
		if err != nil {
			return err
		}
		t, err := ResolveOne(ctx, tx.View, path)
		if err != nil {
			return err
		}
		// Eight digits are a draft's name only for a file. For a directory they are more likely a date.
		if strings.Contains(t.Name(), ".") {
			if err := markIfDraft(ctx, tx, id, t.Name()); err != nil {
				return err
			}
		}
		former, err := takeFormerHolder(ctx, tx, t.Dir, t.Name(), tx.Viewer.Now.Time())
		if err != nil {
			return err
		}
		return inheritNarrowing(ctx, tx, id, former)
	})
}

// Move gives a resource a name that is free: in another directory, or in its own if into is empty.
func (m Mount) Move(ctx context.Context, ref, into, name string) error {
	return m.writeAndCleanUp(ctx, func(ctx context.Context, tx *store.Tx, left *leftovers) error {
		source, dir, err := findToMove(ctx, tx, ref, into)
		if err != nil {
			return err
		}
		if name, err = FreeNameFor(ctx, tx.View, source.Verdict, dir, &name, source.Node.ID); err != nil {
			return err
		}
		former, err := takeFormerHolder(ctx, tx, dir, name, tx.Viewer.Now.Time())
		if err != nil {
			return err
		}
		if err := recordLeaving(ctx, tx, source.Verdict, dir, name); err != nil {
			return err
		}
		switch {
		case former.is(source.Node.ID):
			former = nil // It only comes back.
		case former.isBeingSaved() && mayBeNewContent(source.Verdict):
			if err := left.dispose(ctx, tx, source); err != nil {
				return err
			}
			left.unusedKeys, err = m.finishSave(ctx, tx, former, Arrived{Content: ContentOf(source.Row)})
			return err
		}
		if err := m.Relocate(ctx, tx, source.Verdict, dir, &name); err != nil {
			return err
		}
		return inheritNarrowing(ctx, tx, source.Node.ID, former)
	})
}

func findToMove(ctx context.Context, tx *store.Tx, ref, into string) (source *Item, dir *access.Verdict, err error) {
	if into == "" {
		if source, err = Find(ctx, ref, access.Rename); err != nil {
			return nil, nil, err
		}
		return source, source.Parent, nil
	}
	v, dir, err := AuthorizeBoth(ctx, tx.View, ref, access.Move, into)
	if err == nil {
		err = v.CheckMove(dir)
	}
	if err == nil {
		source, err = ItemOf(ctx, tx.View, v)
	}
	return source, dir, err
}

// Replace gives one file the content of another as a new version, so it keeps its id, its entries and its history.
// With move, the other goes.
func (m Mount) Replace(ctx context.Context, ref, with string, move bool) error {
	return m.writeAndCleanUp(ctx, func(ctx context.Context, tx *store.Tx, left *leftovers) error {
		taking := access.Open
		if move {
			taking = access.Trash
		}
		source, sourceErr := Find(ctx, with, taking)
		file, err := Find(ctx, ref, access.Edit)
		if err := access.FirstRefusal(sourceErr, err); err != nil {
			return err
		}
		if source.Node.Dir || file.Node.Dir || source.Node.ID == file.Node.ID {
			return fault.Invalid("only a file can replace another file")
		}
		if move {
			if err := recordLeaving(ctx, tx, source.Verdict, file.Parent, file.Node.Name); err != nil {
				return err
			}
			if err := left.dispose(ctx, tx, source); err != nil {
				return err
			}
		}
		if left.unusedKeys, err = m.AddVersion(ctx, tx, file, ContentOf(source.Row), store.Written, m.KeepVersions); err != nil {
			return err
		}
		if err := tieIfBackup(ctx, tx, file.Node.ID, file.Node.Name, source.Verdict); err != nil {
			return err
		}
		return inheritNarrowingOver(ctx, tx, file, tx.Viewer.Now.Time())
	})
}

// Copy copies a resource to a name that is free, with what narrows it.
func (m Mount) Copy(ctx context.Context, ref, into, name string) error {
	var unusedKeys []string
	saved := false
	err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		v, dir, err := AuthorizeBoth(ctx, tx.View, ref, access.Open, into)
		if err != nil {
			return err
		}
		former, err := takeFormerHolder(ctx, tx, dir, name, tx.Viewer.Now.Time())
		saved = former.isBeingSaved() && mayBeNewContent(v)
		if tx.DryRun = !saved; err != nil || !saved {
			return err
		}
		source, err := ItemOf(ctx, tx.View, v)
		if err != nil {
			return err
		}
		unusedKeys, err = m.finishSave(ctx, tx, former, Arrived{Content: ContentOf(source.Row)})
		return err
	})
	if err != nil || saved {
		m.DeleteUnusedLater(ctx, unusedKeys)
		return err
	}
	settle := func(ctx context.Context, tx *store.Tx, source, copied *access.Verdict) error {
		former, err := takeFormerHolder(ctx, tx, copied.Parent, copied.Node.Name, tx.Viewer.Now.Time())
		if err != nil {
			return err
		}
		if source.Node.IsDraft(tx.Viewer.Now) {
			if err := markIfDraft(ctx, tx, copied.Node.ID, copied.Node.Name); err != nil {
				return err
			}
		}
		if err := tieIfBackup(ctx, tx, copied.Node.ID, copied.Node.Name, source); err != nil {
			return err
		}
		return inheritNarrowing(ctx, tx, copied.Node.ID, former)
	}
	_, err = m.Drive.Copy(ctx, ref, into, CopyOptions{Name: &name, KeepNarrowing: true, Finish: settle})
	return err
}

var errAfterRefusal = fault.New(fault.Conflict,
	"this looks like the clean-up after a write, and would delete the good file; if you mean it, delete it again")

// Delete moves a resource to the trash. The first try after a write that was refused is refused too.
func (m Mount) Delete(ctx context.Context, ref string, conditions Conditions) error {
	if doubtful, err := takeLikelyMistake(ctx, ref); err != nil || doubtful {
		return cmp.Or(err, errAfterRefusal)
	}
	return m.writeAndCleanUp(ctx, func(ctx context.Context, tx *store.Tx, left *leftovers) error {
		item, err := FindToTrash(ctx, ref, conditions)
		if err != nil {
			return err
		}
		if spare, err := isSpareStandIn(ctx, tx, item); err != nil {
			return err
		} else if spare {
			return left.discard(ctx, tx, item)
		}
		return m.TrashIn(ctx, tx, item.Verdict)
	})
}

// TrashIn moves a resource to the trash as part of a change, and remembers that it had its name.
func (m Mount) TrashIn(ctx context.Context, tx *store.Tx, v *access.Verdict) error {
	if err := recordStep(ctx, tx, savestep.KindRemoved, v); err != nil {
		return err
	}
	return TrashIn(ctx, tx, v)
}

// writeAndCleanUp runs a change, and then clears away what it left over.
func (m Mount) writeAndCleanUp(ctx context.Context, writeAndCleanUp func(context.Context, *store.Tx, *leftovers) error) error {
	var left leftovers
	err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) error { return writeAndCleanUp(ctx, tx, &left) })
	if err == nil {
		m.DeleteMarkedLater(ctx, left.discarded)
		m.DeleteUnusedLater(ctx, left.unusedKeys)
	}
	return err
}
