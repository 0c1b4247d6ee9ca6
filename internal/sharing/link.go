package sharing

import (
	"context"
	"fmt"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/link"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/drive"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/opaque"
	"github.com/sharetree/sharetree/internal/page"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
)

// Link is a share link, as an admin of its resource sees it.
type Link struct {
	Row   *ent.Link
	At    *access.Verdict
	Frame *store.Frame
}

// Active reports whether the link opens anything now.
func (l Link) Active() bool {
	return !l.Row.ExpiresAt.Passed(l.Frame.Viewer.Now) && l.At.For(l.Frame.ViewerFor(l.Row.MakerID)).UpholdsLinks()
}

func describeLink(row *ent.Link) string {
	text := row.Level.String()
	if row.UploadOnly {
		text = "upload only"
	}
	if row.PasswordHash != "" {
		text += ", with a password"
	}
	return text + store.Until(row.ExpiresAt)
}

// LinkTerms are what a link gives. When a link is updated, a nil field stays as it is.
type LinkTerms struct {
	Level     *access.Level
	ExpiresAt *access.Instant
	// Password points to nil for no password.
	Password **string
}

func (t LinkTerms) check(v *access.Verdict) error {
	if t.Level != nil && (*t.Level < access.Read || *t.Level > access.Write) {
		return fault.Invalid("a link gives READ, COMMENT or WRITE")
	}
	if t.ExpiresAt != nil {
		return checkFuture(v, *t.ExpiresAt)
	}
	return nil
}

// changeLink runs a change to a link on the resource that authorize finds, with the hash of the terms' password, if any.
func (s *Secrets) changeLink(
	ctx context.Context, terms LinkTerms, authorize func(context.Context, *store.View) (Link, error),
	change func(ctx context.Context, tx *store.Tx, old Link, passwordHash *string) (*ent.Link, error),
) (changed Link, err error) {
	var hash *string
	if terms.Password != nil {
		hashed, err := s.hashFor(ctx, *terms.Password, func(ctx context.Context, view *store.View) error {
			_, err := authorize(ctx, view)
			return err
		})
		if err != nil {
			return Link{}, err
		}
		hash = &hashed
	}
	err = store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		if changed, err = authorize(ctx, tx.View); err != nil {
			return err
		}
		if err := terms.check(changed.At); err != nil {
			return err
		}
		old := changed.Row
		if changed.Row, err = change(ctx, tx, changed, hash); err != nil {
			return err
		}
		event := store.Event{Action: store.LinkChanged, On: changed.At, Entity: changed.Row.MakerID, After: describeLink(changed.Row)}
		if old != nil {
			event.Before = describeLink(old)
			if old.MakerID != changed.Row.MakerID {
				event.Before += ", made by " + tx.Index.Entity(old.MakerID).Handle
				event.After += ", made by " + tx.Me().Handle
			}
		}
		tx.Record(event)
		return nil
	})
	return changed, err
}

// CreateLink makes a link to a resource.
func (s *Secrets) CreateLink(ctx context.Context, ref string, uploadOnly bool, terms LinkTerms) (Link, error) {
	authorize := func(ctx context.Context, view *store.View) (Link, error) {
		v, err := drive.Authorize(ctx, view, ref, access.ManageAccess)
		return Link{At: v, Frame: &view.Frame}, err
	}
	return s.changeLink(ctx, terms, authorize, func(ctx context.Context, tx *store.Tx, l Link, hash *string) (*ent.Link, error) {
		create := tx.DB.Link.Create().SetResourceID(l.At.Node.ID).SetSecret(opaque.NewSecret("")).SetUploadOnly(uploadOnly).
			SetLevel(access.Read).SetNillableExpiresAt(terms.ExpiresAt).SetNillablePasswordHash(hash).
			SetMakerID(tx.Viewer.ID).SetCreatedAt(tx.Viewer.Now)
		switch {
		case l.At.Node.ID == access.Root:
			return nil, fault.Invalid("/storage/ itself cannot have a link")
		case uploadOnly && !l.At.Node.Dir:
			return nil, fault.Invalid("an upload-only link needs a directory")
		case uploadOnly && l.At.Guard != nil:
			return nil, fault.Invalid("an upload-only link cannot pass the password on this directory; put a password on the link instead")
		case uploadOnly:
			create.SetLevel(access.Hidden)
		case terms.Level != nil:
			create.SetLevel(*terms.Level)
		}
		return create.Save(ctx)
	})
}

// UpdateLink changes what a link gives, and keeps its address. With adopt the caller becomes its maker,
// which brings back a link whose maker may no longer share.
func (s *Secrets) UpdateLink(ctx context.Context, id string, terms LinkTerms, adopt bool) (Link, error) {
	authorize := func(ctx context.Context, view *store.View) (Link, error) { return findLink(ctx, view, id) }
	return s.changeLink(ctx, terms, authorize, func(ctx context.Context, tx *store.Tx, l Link, hash *string) (*ent.Link, error) {
		if l.Row.UploadOnly && terms.Level != nil {
			return nil, fault.Invalid("an upload-only link has no level")
		}
		update := l.Row.Update().SetNillableLevel(terms.Level).SetNillableExpiresAt(terms.ExpiresAt).SetNillablePasswordHash(hash)
		if adopt {
			update.SetMakerID(tx.Viewer.ID)
		}
		return update.Save(ctx)
	})
}

// DeleteLink ends a link for good.
func DeleteLink(ctx context.Context, id string) error {
	return store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		l, err := findLink(ctx, tx.View, id)
		if err != nil {
			return err
		}
		tx.Record(store.Event{Action: store.LinkChanged, On: l.At, Entity: l.Row.MakerID, Before: describeLink(l.Row)})
		return tx.DB.Link.DeleteOne(l.Row).Exec(ctx)
	})
}

// FindLink returns a link by its id.
func FindLink(ctx context.Context, id string) (Link, error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return Link{}, err
	}
	return findLink(ctx, view, id)
}

func findLink(ctx context.Context, view *store.View, id string) (Link, error) {
	v, number, err := drive.AuthorizeAttached(ctx, view, opaque.Link, id, privileged.ResourceOfLink, access.ManageAccess)
	if err != nil {
		return Link{}, err
	}
	row, err := view.DB.Link.Get(rule.About(ctx, v.Node.ID), number)
	return Link{row, v, &view.Frame}, err
}

// Links lists the links to a resource, and those to the directories above it that the caller administers too.
func Links(ctx context.Context, item *drive.Item, r page.Request) (page.Page[Link], error) {
	if err := item.Check(access.ManageAccess); err != nil {
		return page.Page[Link]{}, err
	}
	var chain []access.ResourceID
	for at := range item.Up() {
		chain = append(chain, at.Node.ID)
		if at.ClosesLinks() {
			break
		}
	}
	rows, err := drive.Rows[*ent.Link]{
		Name: "links", Scope: func(ctx context.Context) context.Context { return rule.About(ctx, chain...) },
		Query: func(view *store.View, window func(*sql.Selector)) drive.RowQuery[*ent.Link] {
			return view.DB.Link.Query().Where(link.Or(link.ResourceID(item.Node.ID), link.UploadOnly(false)), window)
		},
		ID: func(row *ent.Link) int64 { return row.ID },
	}.Page(ctx, r)
	return page.Map(rows, func(row *ent.Link) Link { return Link{row, item.Ancestor(row.ResourceID), item.Frame} }), err
}

// Visit is what the holder of a link may know of it.
type Visit struct {
	Level      access.Level
	UploadOnly bool
	Locked     bool
	// Item is nil while the link is locked, and for an upload-only link.
	Item *drive.Item
	// Name is the resource's name, or empty while the link is locked.
	Name string
}

// VisitLink describes the link that the request carries. One that is not in force is NOT_FOUND.
func VisitLink(ctx context.Context) (*Visit, error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return nil, err
	}
	root, err := drive.LinkRoot(ctx, view)
	if err != nil {
		return nil, err
	}
	visit := &Visit{Level: view.Link.Level, UploadOnly: view.Link.UploadOnly, Locked: view.Link.Locked}
	if visit.Locked {
		return visit, nil
	}
	if visit.Name = root.Node.Name; !visit.UploadOnly {
		visit.Item, err = drive.Find(ctx, view.ResourceID(root.Node.ID), access.See)
	}
	return visit, err
}

// UnlockLink trades the password of the link that the request carries for a token.
func (s *Secrets) UnlockLink(ctx context.Context, secret string) (store.Unlock, error) {
	readCtx, view, err := store.Read(ctx)
	if err != nil {
		return store.Unlock{}, err
	}
	if _, err := drive.LinkRoot(readCtx, view); err != nil {
		return store.Unlock{}, err
	}
	if view.Link.PasswordHash == "" {
		return store.Unlock{}, fault.Invalid("this link has no password")
	}
	err = s.verify(ctx, fmt.Sprint("link ", view.Link.ID), view.Link.PasswordHash, secret)
	return view.NewUnlock(0, view.Link.PasswordHash), err
}
