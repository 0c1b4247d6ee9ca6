package drive

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"time"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/lease"
	"github.com/sharetree/sharetree/internal/names"
	"github.com/sharetree/sharetree/internal/page"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
)

var errLargeCopy = errors.New("the copy is too large for one turn")

// Copy copies names and current content: what the caller can reach by listing and is not locked.
// The bytes themselves are shared, since stored content never changes.
func (d *Drive) Copy(ctx context.Context, ref, into string, newName *string) (*Item, error) {
	item, err := Change(ctx, func(ctx context.Context, tx *store.Tx) (access.ResourceID, error) {
		c, err := startCopy(ctx, tx, ref, into, newName)
		if err == nil {
			err = c.turn(ctx, ctx, tx)
		}
		if err != nil || len(c.pending) > 0 {
			return 0, cmp.Or(err, errLargeCopy)
		}
		return c.root.ID, d.finishCopy(ctx, tx, c, c.into)
	})
	if errors.Is(err, errLargeCopy) {
		return d.copyInTurns(ctx, ref, into, newName)
	}
	return item, err
}

// abandonedCopy is how long after its start a copy that was never finished is cleared away.
const abandonedCopy = 24 * time.Hour

// largeCopies bounds the copies that each keep a read transaction open.
var largeCopies = make(chan struct{}, 2)

// copyInTurns lets other changes in between. The copy is void while it grows, from one state of its source,
// and comes into being in the last transaction, where it is judged again.
func (d *Drive) copyInTurns(ctx context.Context, ref, into string, newName *string) (item *Item, err error) {
	select {
	case largeCopies <- struct{}{}:
		defer func() { <-largeCopies }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	hold, err := lease.HoldContent(ctx)
	if err != nil {
		return nil, err
	}
	defer hold.Release()
	var c *copier
	// What the caller wants done with the copy, such as freeing its name, belongs to the last transaction. Until then it has a stand-in name.
	unseen := store.AtStart(ctx, nil)
	err = store.Write(unseen, func(ctx context.Context, tx *store.Tx) (err error) {
		if c, err = startCopy(ctx, tx, ref, into, new(rand.Text())); err != nil {
			return err
		}
		return privileged.Void(ctx, tx, c.root.ID, access.At(tx.Viewer.Now.Time().Add(abandonedCopy)))
	})
	if err != nil {
		return nil, err
	}
	if err = c.fillInTurns(unseen); err == nil {
		item, err = Change(ctx, func(ctx context.Context, tx *store.Tx) (access.ResourceID, error) {
			dir, err := c.rejudge(ctx, tx)
			if err != nil {
				return 0, err
			}
			c.root.Name, err = freeNameFor(ctx, tx, c.source, dir, newName, 0)
			if err := cmp.Or(hold.Check(ctx, tx.View), err); err != nil {
				return 0, err
			}
			if dir.Depth()+tx.Index.Height(tx.Index.Node(c.root.ID)) > names.MaxDepth {
				return 0, names.ErrTooDeep
			}
			return c.root.ID, cmp.Or(privileged.Unveil(ctx, tx, c.root.ID, c.root.Name), d.finishCopy(ctx, tx, c, dir))
		})
	}
	if err != nil {
		d.Clear(ctx, c.root.ID)
	}
	return item, err
}

func (d *Drive) finishCopy(ctx context.Context, tx *store.Tx, c *copier, dir *access.Verdict) error {
	tx.Record(store.Event{Action: store.Copied, On: verdictOnNew(dir, c.root), Before: c.source.Path(), After: c.root.Name})
	return d.charge(ctx, tx, dir, c.top.bytes)
}

// copier holds at most one page of each directory on the way down, whatever the size of the tree.
type copier struct {
	source, into *access.Verdict
	root         *ent.Resource
	// top stands for the destination, and sums up the bytes of the whole copy.
	top     *filling
	pending []*filling
}

// filling is a new directory that has yet to get all its children.
type filling struct {
	from, into access.ResourceID
	parent     *filling
	depth      int
	next       page.Request
	listed     bool
	bytes      int64
}

func startCopy(ctx context.Context, tx *store.Tx, ref, into string, newName *string) (*copier, error) {
	v, dir, err := authorizeBoth(ctx, tx.View, ref, access.Open, into)
	if err == nil {
		err = v.CheckDestination(dir)
	}
	if err != nil {
		return nil, err
	}
	name, err := freeNameFor(ctx, tx, v, dir, newName, 0)
	if err != nil {
		return nil, err
	}
	source, err := itemOf(ctx, tx.View, v)
	if err != nil {
		return nil, err
	}
	source.Row.Name = name
	c := &copier{source: v, into: dir, top: &filling{into: dir.Node.ID, depth: dir.Depth()}}
	rows, err := c.create(ctx, tx, c.top, []*Item{source})
	if err != nil {
		return nil, err
	}
	c.root = rows[0]
	return c, nil
}

func (c *copier) create(ctx context.Context, tx *store.Tx, dir *filling, items []*Item) ([]*ent.Resource, error) {
	prepared := make([]*ent.ResourceCreate, len(items))
	for i, item := range items {
		if item.Node.Dir {
			prepared[i] = newRow(tx, dir.into, item.Row.Name, nil)
		} else {
			prepared[i] = newRow(tx, dir.into, item.Row.Name, new(contentOf(item.Row)))
		}
	}
	rows, err := createAll(ctx, tx, c.into.Settings, prepared...)
	if err != nil {
		return nil, err
	}
	for i, item := range items {
		row := rows[i]
		if dir.bytes += row.Size; row.IsFile {
			continue
		}
		if dir.depth >= names.MaxDepth {
			return nil, names.ErrTooDeep
		}
		c.pending = append(c.pending, &filling{
			from: item.Node.ID, into: row.ID, parent: dir, depth: dir.depth + 1, next: page.Request{First: store.BatchSize},
		})
	}
	return rows, nil
}

// turn copies about rowsPerTurn resources, which it reads in one context and writes in another.
func (c *copier) turn(reading, ctx context.Context, tx *store.Tx) error {
	for rows := 0; rows < rowsPerTurn && len(c.pending) > 0; {
		dir := c.pending[len(c.pending)-1]
		if dir.listed {
			c.pending, dir.parent.bytes = c.pending[:len(c.pending)-1], dir.parent.bytes+dir.bytes
			if err := privileged.AddUsage(ctx, tx, dir.bytes, dir.into); err != nil {
				return err
			}
			continue
		}
		children, err := OpenChildren(reading, dir.from, dir.next)
		if err != nil {
			return err
		}
		privileged.Resume(ctx, tx, dir.into)
		if _, err := c.create(ctx, tx, dir, children.Items); err != nil {
			return err
		}
		// A directory costs statements of its own, even an empty one.
		rows += len(children.Items) + 5
		dir.next, _ = children.Next()
		dir.listed = !children.HasNext
	}
	return nil
}

func (c *copier) fillInTurns(ctx context.Context) error {
	reading, leave := store.Fork(ctx)
	defer leave()
	reading, _, err := store.Read(reading)
	for err == nil && len(c.pending) > 0 {
		err = store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
			if _, err := c.rejudge(ctx, tx); err != nil {
				return err
			}
			return c.turn(reading, ctx, tx)
		})
	}
	return err
}

// rejudge makes sure that a void copy may still be made, and returns its destination as that is now.
func (c *copier) rejudge(ctx context.Context, tx *store.Tx) (*access.Verdict, error) {
	_, dir, err := authorizeBoth(ctx, tx.View, tx.ResourceID(c.source.Node.ID), access.Open, tx.ResourceID(c.into.Node.ID))
	if err == nil && (tx.Index.Node(c.root.ID) == nil || tx.Viewer.Now.Time().Sub(c.root.CreatedAt.Time()) > abandonedCopy/2) {
		return nil, fault.New(fault.LimitExceeded, "a copy may take at most %v", abandonedCopy/2)
	}
	return dir, err
}
