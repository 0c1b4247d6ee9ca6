package sharing

import (
	"context"
	"slices"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/index"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
)

// Revocation says how far a change to an entity's entry reaches.
type Revocation struct {
	// Recursive also deletes the entity's entries beneath.
	Recursive bool
	// RevokeGranted also deletes what the entity gave to others, over the same reach.
	RevokeGranted bool
}

// Grant is an entry to set. On an existing entry, a nil field stays as it is.
type Grant struct {
	Level     access.Level
	FilesOnly *bool
	ExpiresAt *access.Instant
}

// SetPermission sets an entity's entry on a resource.
func SetPermission(ctx context.Context, ref, entity string, grant Grant, reach Revocation, dryRun bool) (*Outcome, error) {
	return applyAt(ctx, ref, access.Share, dryRun, func(ctx context.Context, tx *store.Tx, o *Outcome, v *access.Verdict) error {
		e, err := tx.Entity(entity)
		if err != nil {
			return err
		}
		if reach != (Revocation{}) {
			if err := v.Check(access.ManageAccess); err != nil {
				return err
			}
		}
		entry, err := prepareEntry(v, e, grant)
		if err != nil {
			return err
		}
		if err := tx.PutEntries(ctx, entry); err != nil {
			return err
		}
		if grant.Level > access.Hidden && reach == (Revocation{}) {
			return nil
		}
		return o.revoke(ctx, tx, v, e, reach)
	})
}

// prepareEntry checks a grant by the verdict's viewer, and cuts it short to their own right to share.
func prepareEntry(v *access.Verdict, e *index.Entity, grant Grant) (access.Placed, error) {
	entry := &access.Entry{Resource: v.Node.ID, Entity: e.ID, Level: grant.Level, GrantedBy: v.Viewer.ID}
	if old := v.Node.Entry(e.ID, v.Viewer.Now); old != nil {
		entry.FilesOnly, entry.ExpiresAt = old.FilesOnly, old.ExpiresAt
	}
	if grant.FilesOnly != nil {
		entry.FilesOnly = *grant.FilesOnly
	}
	if grant.ExpiresAt != nil {
		entry.ExpiresAt = *grant.ExpiresAt
	}
	if err := access.FirstRefusal(v.CheckGrant(entry), checkNotKeeper(v, e), checkFuture(v, entry.ExpiresAt)); err != nil {
		return access.Placed{}, err
	}
	if entry.Level > access.Hidden {
		entry.ExpiresAt = entry.ExpiresAt.Sooner(v.ShareUntil())
	}
	return access.Placed{Entry: entry, At: v}, nil
}

func checkNotKeeper(v *access.Verdict, e *index.Entity) error {
	if e.Kind == index.User && v.KeptBy(e.ID) {
		return fault.Invalid("%s owns this or a directory above it, and nothing can lock an owner out", e.Handle)
	}
	return nil
}

func checkFuture(v *access.Verdict, expiry access.Instant) error {
	if expiry.Passed(v.Viewer.Now) {
		return fault.Invalid("expiresAt must be in the future")
	}
	return nil
}

// RemovePermission deletes an entity's explicit entry, so that the parent's applies again. Removing nothing succeeds.
func RemovePermission(ctx context.Context, ref, entity string, reach Revocation, dryRun bool) (*Outcome, error) {
	return applyAt(ctx, ref, access.ManageAccess, dryRun, func(ctx context.Context, tx *store.Tx, o *Outcome, v *access.Verdict) error {
		e, err := tx.Entity(entity)
		if err != nil {
			return err
		}
		if err := v.CheckReplaceable(e.ID); err != nil {
			return err
		}
		if err := o.unset(ctx, tx, v, e.ID); err != nil {
			return err
		}
		return o.revoke(ctx, tx, v, e, reach)
	})
}

// unset removes an explicit entry. The one for anonymous on /storage/ is built in, and goes back to HIDDEN.
func (o *Outcome) unset(ctx context.Context, tx *store.Tx, v *access.Verdict, entity access.EntityID) error {
	old := v.Node.Entry(entity, tx.Viewer.Now)
	switch {
	case v.Node.ID == access.Root && entity == access.Anonymous:
		return tx.PutEntries(ctx, access.Placed{Entry: &access.Entry{Entity: entity, GrantedBy: tx.Viewer.ID}, At: v})
	case old == nil:
		return nil
	}
	return o.remove(ctx, tx, access.Placed{Entry: old, At: v})
}

func (o *Outcome) remove(ctx context.Context, tx *store.Tx, entries ...access.Placed) error {
	o.removed = append(o.removed, entries...)
	return tx.DeleteEntries(ctx, entries...)
}

// revoke follows a change to an entity's entry on a resource as far as it was asked to reach.
func (o *Outcome) revoke(ctx context.Context, tx *store.Tx, v *access.Verdict, e *index.Entity, reach Revocation) error {
	root := v.Node.ID
	o.revoked, o.reach = []access.EntityID{e.ID}, []access.ResourceID{root}
	if reach.Recursive {
		err := o.remove(ctx, tx, entriesOf(tx.Judge, e.ID, func(p access.Placed) bool {
			return p.Resource != root && p.At.Within(root) && p.At.Administers() && !p.ExpiresAt.Passed(tx.Viewer.Now) &&
				p.Level > access.Hidden && !p.BuiltIn && (p.Level < access.Owner || v.Keeps())
		})...)
		if err != nil {
			return err
		}
	}
	var err error
	if o.granters, err = grantersFor(ctx, tx, v, e); err != nil || !reach.RevokeGranted {
		return err
	}
	granted := slices.DeleteFunc(grantedBy(tx.Judge, o.granters, reach.Recursive, root), func(p access.Placed) bool {
		return !p.At.Administers() || p.Entity == e.ID && (p.Resource == root || reach.Recursive)
	})
	if err := o.remove(ctx, tx, granted...); err != nil {
		return err
	}
	return WithdrawOffers(ctx, tx, o.granters, func(at *access.Verdict) bool {
		return at.Administers() && (at.Node.ID == root || reach.Recursive && at.Within(root))
	})
}

// grantersFor returns who does an entity's granting: a user, or those in a group whom the change stops from sharing.
func grantersFor(ctx context.Context, tx *store.Tx, v *access.Verdict, e *index.Entity) ([]access.EntityID, error) {
	if e.Kind != index.Group {
		return tx.Index.Users(e.ID), nil
	}
	ctx, after, err := tx.After(ctx)
	if err != nil {
		return nil, err
	}
	now, err := after.Guard.Verdict(ctx, v.Node.ID)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(tx.Index.Users(e.ID), func(user access.EntityID) bool {
		return !v.For(tx.ViewerFor(user)).Can(access.Share) || now.For(after.ViewerFor(user)).Can(access.Share)
	}), nil
}

// WithdrawOffers deletes the links and invitations that some users made on the resources that pass a test.
func WithdrawOffers(ctx context.Context, tx *store.Tx, makers []access.EntityID, within func(*access.Verdict) bool) error {
	links, invitations, err := privileged.OffersBy(ctx, tx, makers)
	if err != nil {
		return err
	}
	var on []access.ResourceID
	for _, link := range links {
		on = append(on, link.ResourceID)
	}
	for _, invitation := range invitations {
		on = append(on, invitation.ResourceID)
	}
	verdicts, err := tx.Guard.Verdicts(ctx, on)
	if err != nil {
		return err
	}
	var linkIDs, invitationIDs []int64
	for i, v := range verdicts {
		switch {
		case v == nil || !within(v):
		case i < len(links):
			linkIDs = append(linkIDs, links[i].ID)
			tx.Record(store.Event{Action: store.LinkChanged, On: v, Entity: links[i].MakerID, Before: describeLink(links[i])})
		default:
			invitation := invitations[i-len(links)]
			invitationIDs = append(invitationIDs, invitation.ID)
			tx.Record(store.Event{Action: store.InvitationChanged, On: v, Before: describeInvitation(invitation)})
		}
	}
	return privileged.DeleteOffers(ctx, tx, linkIDs, invitationIDs)
}

// LeaveShare gives up the caller's own entry on a resource. Where a stronger entry of theirs
// lies above, it becomes HIDDEN instead, so that leaving never raises their level.
func LeaveShare(ctx context.Context, ref string, dryRun bool) (*Outcome, error) {
	return applyAt(ctx, ref, access.See, dryRun, func(ctx context.Context, tx *store.Tx, o *Outcome, v *access.Verdict) error {
		if err := v.CheckLeave(); err != nil {
			return err
		}
		own := access.Placed{Entry: v.Node.Entry(tx.Viewer.ID, tx.Viewer.Now), At: v}
		if own.MasksStronger() {
			hidden := access.Placed{Entry: &access.Entry{Entity: own.Entity, GrantedBy: own.Entity}, At: v}
			return privileged.RewriteEntries(ctx, tx, nil, []access.Placed{hidden})
		}
		o.removed = []access.Placed{own}
		return privileged.RewriteEntries(ctx, tx, o.removed, nil)
	})
}
