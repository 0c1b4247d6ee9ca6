package sharing

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/invitation"
	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/drive"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/index"
	"github.com/sharetree/sharetree/internal/names"
	"github.com/sharetree/sharetree/internal/opaque"
	"github.com/sharetree/sharetree/internal/page"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/throttle"
)

const invitationLifetime = 7 * 24 * time.Hour

// Invitation is an entry that waits to be accepted.
type Invitation struct {
	Row   *ent.Invitation
	At    *access.Verdict
	Frame *store.Frame
}

func describeInvitation(row *ent.Invitation) string {
	return fmt.Sprintf("%s for %s%s", row.Level, row.Email, store.Until(row.EntryExpiresAt))
}

// Invited is a new invitation. Its token and URL are empty where it was mailed, since only the addressee should have them.
type Invited struct {
	Invitation
	Token, URL string
}

// stranger stands in for whoever will accept an invitation.
var stranger = &index.Entity{ID: -1, Kind: index.User}

// Invite offers an entry to whoever reads an email address. It is mailed if it can be, and otherwise handed to the caller.
func (s *Secrets) Invite(ctx context.Context, ref, email string, level access.Level, expiresAt access.Instant) (*Invited, error) {
	invited := &Invited{Token: opaque.NewSecret("sti_")}
	invited.URL = s.BaseURL + "/invite#" + invited.Token
	err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		v, err := drive.Authorize(ctx, tx.View, ref, access.Share)
		if err != nil {
			return err
		}
		entry, err := prepareEntry(v, stranger, Grant{Level: level, ExpiresAt: &expiresAt})
		if err != nil {
			return err
		}
		if level == access.Hidden {
			return fault.Invalid("an invitation gives READ to ADMIN")
		}
		if email, err = names.Email(email); err != nil {
			return err
		}
		// Inviting again replaces the caller's earlier invitation, so that only the latest mail works.
		earlier := []predicate.Invitation{invitation.ResourceID(v.Node.ID), invitation.Email(email), invitation.InvitedBy(tx.Viewer.ID)}
		if _, err := tx.DB.Invitation.Delete().Where(earlier...).Exec(ctx); err != nil {
			return err
		}
		lapses := access.At(tx.Viewer.Now.Time().Add(invitationLifetime)).Sooner(entry.ExpiresAt)
		row, err := tx.DB.Invitation.Create().SetResourceID(v.Node.ID).SetEmail(email).SetDigest(opaque.Digest(invited.Token)).
			SetLevel(level).SetEntryExpiresAt(entry.ExpiresAt).SetInvitedBy(tx.Viewer.ID).SetCreatedAt(tx.Viewer.Now).SetExpiresAt(lapses).Save(ctx)
		if err != nil {
			return fmt.Errorf("save an invitation: %w", err)
		}
		invited.Invitation = Invitation{row, v, &tx.Frame}
		tx.Record(store.Event{Action: store.InvitationChanged, On: v, After: describeInvitation(row)})
		return nil
	})
	if err != nil {
		return nil, err
	}
	if s.Mail != nil {
		if err := s.mail(ctx, invited); err != nil {
			s.Log.WarnContext(ctx, "an invitation was not mailed, and was handed to the inviter", "error", err)
		} else {
			invited.Token, invited.URL = "", ""
		}
	}
	return invited, nil
}

func (s *Secrets) mail(ctx context.Context, invited *Invited) error {
	if err := throttle.Take(ctx, "mail to "+invited.Row.Email); err != nil {
		return err
	}
	inviter, name := invited.Frame.Me(), invited.At.Node.Name
	body := fmt.Sprintf("%s (%s) has shared %q with you on Sharetree.\n\nTo accept, open this address before %s:\n\n%s\n\n"+
		"It works once. If you did not expect this, you can ignore it.\n",
		inviter.Name, inviter.Handle, name, invited.Row.ExpiresAt.Time().Format("2 January 2006, 15:04 MST"), invited.URL)
	return s.Mail.Send(ctx, invited.Row.Email, fmt.Sprintf("%s shared %q with you", inviter.Name, name), body)
}

// Invitations lists the invitations to a resource that can still be accepted.
func Invitations(ctx context.Context, item *drive.Item, r page.Request) (page.Page[Invitation], error) {
	if err := item.Check(access.Share); err != nil {
		return page.Page[Invitation]{}, err
	}
	rows, err := drive.Rows[*ent.Invitation]{
		Name: "invitations", Scope: drive.About(item.Verdict),
		Query: func(view *store.View, window func(*sql.Selector)) drive.RowQuery[*ent.Invitation] {
			return view.DB.Invitation.Query().Where(invitation.ResourceID(item.Node.ID), invitation.ExpiresAtGT(view.Viewer.Now), window)
		},
		ID: func(row *ent.Invitation) int64 { return row.ID },
	}.Page(ctx, r)
	return page.Map(rows, func(row *ent.Invitation) Invitation { return Invitation{row, item.Verdict, item.Frame} }), err
}

// FindInvitation returns an invitation by its id.
func FindInvitation(ctx context.Context, id string) (Invitation, error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return Invitation{}, err
	}
	v, number, err := drive.AuthorizeAttached(ctx, view, opaque.Invitation, id, privileged.ResourceOfInvitation, access.Share)
	if err != nil {
		return Invitation{}, err
	}
	row, err := view.DB.Invitation.Get(rule.About(ctx, v.Node.ID), number)
	return Invitation{row, v, &view.Frame}, err
}

// CancelInvitation withdraws one of the caller's invitations or, for an admin of the resource, anyone's.
func CancelInvitation(ctx context.Context, id string) error {
	return store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		found, err := FindInvitation(ctx, id)
		if err != nil {
			return err
		}
		tx.Record(store.Event{Action: store.InvitationChanged, On: found.At, Before: describeInvitation(found.Row)})
		return tx.DB.Invitation.DeleteOne(found.Row).Exec(ctx)
	})
}

var errBadInvitation = fault.New(fault.NotFound, "this invitation is unknown, used, withdrawn or expired")

// Offer returns the invitation that a token stands for, while its inviter may still share. Its verdict is the inviter's.
func Offer(ctx context.Context, token string) (Invitation, error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return Invitation{}, err
	}
	row, err := privileged.Invitation(ctx, view, token)
	if err != nil || row == nil {
		return Invitation{}, cmp.Or(err, errBadInvitation)
	}
	v, err := view.Guard.Verdict(ctx, row.ResourceID)
	if err != nil {
		return Invitation{}, err
	}
	if v = v.For(view.ViewerFor(row.InvitedBy)); v.CheckGrant(&access.Entry{Entity: stranger.ID, Level: row.Level}) != nil {
		return Invitation{}, errBadInvitation
	}
	return Invitation{row, v, &view.Frame}, nil
}

// AcceptInvitation turns an invitation into the caller's entry.
func AcceptInvitation(ctx context.Context, token string, dryRun bool) (*Outcome, error) {
	return Apply(ctx, dryRun, func(ctx context.Context, tx *store.Tx, o *Outcome) error {
		offer, err := Offer(ctx, token)
		if err != nil {
			return err
		}
		o.named.before = offer.At.Node
		return offer.Redeem(ctx, tx, tx.Me())
	})
}

// Redeem spends an offer on a user. It never lowers their entry, and never undoes a revocation.
func (i Invitation) Redeem(ctx context.Context, tx *store.Tx, user *index.Entity) error {
	var put []access.Placed
	switch existing, found := i.At.Applying(user.ID); {
	case found && existing.Level == access.Hidden:
		return fault.Denied("this invitation cannot be accepted with this account")
	case found && existing.Level >= i.Row.Level || i.At.KeptBy(user.ID):
	default:
		entry, err := prepareEntry(i.At, user, Grant{Level: i.Row.Level, FilesOnly: new(false), ExpiresAt: &i.Row.EntryExpiresAt})
		if err != nil {
			return err
		}
		put = append(put, entry)
	}
	tx.Record(store.Event{Action: store.InvitationChanged, On: i.At, Entity: user.ID, Before: describeInvitation(i.Row), After: "accepted"})
	if err := privileged.DeleteOffers(ctx, tx, nil, []int64{i.Row.ID}); err != nil {
		return err
	}
	return privileged.RewriteEntries(ctx, tx, nil, put)
}
