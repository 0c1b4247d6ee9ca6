package sharing

import (
	"context"
	"fmt"
	"slices"

	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/restriction"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/drive"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/index"
	"github.com/sharetree/sharetree/internal/names"
	"github.com/sharetree/sharetree/internal/store"
)

// TransferOwnership makes a user or group the owner. A user who was the owner keeps ADMIN, unless they are still a keeper.
func TransferOwnership(ctx context.Context, ref, to string, dryRun bool) (*Outcome, error) {
	return applyAt(ctx, ref, access.Transfer, dryRun, func(ctx context.Context, tx *store.Tx, o *Outcome, v *access.Verdict) error {
		next, err := tx.UserOrGroup(to)
		if err != nil || next.ID == v.Owner() {
			return err
		}
		entryFor := func(entity access.EntityID, level access.Level) access.Placed {
			return access.Placed{Entry: &access.Entry{Entity: entity, Level: level, GrantedBy: tx.Viewer.ID}, At: v}
		}
		put := []access.Placed{entryFor(next.ID, access.Owner)}
		former := tx.Index.Entity(v.Owner())
		stillKeeper := slices.ContainsFunc(append(v.Parent.Keepers(), next.ID), tx.Index.Subject(former.ID).StandsFor)
		if former.Kind == index.User && !stillKeeper {
			put = append(put, entryFor(former.ID, access.Admin))
		} else if old := v.Node.OwnerEntry(); old != nil {
			if err := o.remove(ctx, tx, access.Placed{Entry: old, At: v}); err != nil {
				return err
			}
		}
		return tx.PutEntries(ctx, put...)
	})
}

// SetInheritance switches on or off whether entries from above reach a resource.
func SetInheritance(ctx context.Context, ref string, inherit, dryRun bool) (*Outcome, error) {
	return applyAt(ctx, ref, access.ManageAccess, dryRun, func(ctx context.Context, tx *store.Tx, _ *Outcome, v *access.Verdict) error {
		if v.Node.NoInherit == !inherit {
			return nil
		}
		state := map[bool]string{true: "on", false: "off"}
		tx.Record(store.Event{Action: store.InheritanceChanged, On: v, Before: state[!inherit], After: state[inherit]})
		return tx.DB.Resource.Update().Where(resource.ID(v.Node.ID)).SetNoInherit(!inherit).Exec(ctx)
	})
}

// visibilities spells out the shorthand. An entity that is not listed has its entry removed.
var visibilities = map[access.Visibility]map[access.EntityID]access.Level{
	access.Public:    {access.Anonymous: access.Read},
	access.Protected: {access.Anonymous: access.Hidden, access.Authenticated: access.Read},
	access.Private:   {access.Anonymous: access.Hidden, access.Authenticated: access.Hidden},
}

// SetVisibility sets the entries for anonymous and authenticated together. A nil filesOnly stays as it is.
func SetVisibility(ctx context.Context, ref string, visibility access.Visibility, filesOnly *bool, dryRun bool) (*Outcome, error) {
	return applyAt(ctx, ref, access.ManageAccess, dryRun, func(ctx context.Context, tx *store.Tx, o *Outcome, v *access.Verdict) error {
		if filesOnly == nil {
			// It carries over from one of the two entries to the other, or a listing would open by surprise.
			filesOnly = new(slices.ContainsFunc(v.Node.Entries, func(e access.Entry) bool {
				return e.Entity.Public() && e.FilesOnly && !e.ExpiresAt.Passed(tx.Viewer.Now)
			}))
		}
		for _, entity := range []access.EntityID{access.Anonymous, access.Authenticated} {
			level, set := visibilities[visibility][entity]
			if !set {
				if err := o.unset(ctx, tx, v, entity); err != nil {
					return err
				}
				continue
			}
			grant := Grant{Level: level, FilesOnly: filesOnly}
			if old := v.Node.Entry(entity, tx.Viewer.Now); old != nil && old.Level != level {
				grant.ExpiresAt = new(access.Never)
			}
			entry, err := prepareEntry(v, tx.Index.Entity(entity), grant)
			if err == nil {
				err = tx.PutEntries(ctx, entry)
			}
			if err != nil {
				return err
			}
		}
		if visibility != access.Public {
			o.revoked, o.reach = []access.EntityID{access.Authenticated}, []access.ResourceID{v.Node.ID}
		}
		if visibility == access.Protected {
			o.revoked[0] = access.Anonymous
		}
		return nil
	})
}

const maxReasonBytes = 1000

// SetRestriction puts a ceiling on a user's level at a resource and everywhere beneath.
func SetRestriction(ctx context.Context, ref, user string, atMost access.Level, reason string, dryRun bool) (*Outcome, error) {
	return applyAt(ctx, ref, access.ManageAccess, dryRun, func(ctx context.Context, tx *store.Tx, o *Outcome, v *access.Verdict) error {
		u, err := tx.User(user)
		if err != nil {
			return err
		}
		if atMost > access.Write {
			return fault.Invalid("a restriction's ceiling is HIDDEN to WRITE")
		}
		reason, err := names.Text("the reason", reason, maxReasonBytes)
		if err := access.FirstRefusal(checkNotKeeper(v, u), err); err != nil {
			return err
		}
		o.revoked, o.granters, o.reach = []access.EntityID{u.ID}, []access.EntityID{u.ID}, []access.ResourceID{v.Node.ID}
		return replaceRestriction(ctx, tx, v, u.ID, &access.Restriction{AtMost: atMost, Reason: reason})
	})
}

// RemoveRestriction lifts the restriction on a user that is set at a resource. Lifting nothing succeeds.
func RemoveRestriction(ctx context.Context, ref, user string, dryRun bool) (*Outcome, error) {
	return applyAt(ctx, ref, access.ManageAccess, dryRun, func(ctx context.Context, tx *store.Tx, _ *Outcome, v *access.Verdict) error {
		u, err := tx.User(user)
		if err != nil || v.Node.Restriction(u.ID) == nil {
			return err
		}
		return replaceRestriction(ctx, tx, v, u.ID, nil)
	})
}

func replaceRestriction(ctx context.Context, tx *store.Tx, v *access.Verdict, user access.EntityID, next *access.Restriction) error {
	describe := func(r *access.Restriction) string {
		if r == nil {
			return ""
		}
		return fmt.Sprintf("at most %s: %s", r.AtMost, r.Reason)
	}
	tx.Record(store.Event{Action: store.RestrictionChanged, On: v, Entity: user, Before: describe(v.Node.Restriction(user)), After: describe(next)})
	_, err := tx.DB.Restriction.Delete().Where(restriction.ResourceID(v.Node.ID), restriction.UserID(user)).Exec(ctx)
	if err != nil || next == nil {
		return err
	}
	return tx.DB.Restriction.Create().SetResourceID(v.Node.ID).SetUserID(user).SetAtMost(next.AtMost).SetReason(next.Reason).Exec(ctx)
}

// SettingsChange lists the directory settings to change. A nil field stays as it is.
type SettingsChange struct{ WritersCanOrganize, WritersCanShare, CreatorOwns *access.Switch }

// UpdateSettings changes a directory's settings.
func UpdateSettings(ctx context.Context, ref string, change SettingsChange) (*drive.Item, error) {
	return drive.Change(ctx, func(ctx context.Context, tx *store.Tx) (access.ResourceID, error) {
		v, err := drive.Authorize(ctx, tx.View, ref, access.ManageAccess)
		if err == nil && change.CreatorOwns != nil {
			err = v.Check(access.SetCreatorOwns)
		}
		if err != nil {
			return 0, err
		}
		if !v.Node.Dir {
			return 0, fault.Invalid("only a directory has settings")
		}
		changed := false
		differing := func(name string, old access.Switch, next *access.Switch) *access.Switch {
			if next == nil || *next == old {
				return nil
			}
			changed = true
			tx.Record(store.Event{Action: store.SettingChanged, On: v, Before: name + " " + old.String(), After: name + " " + next.String()})
			return next
		}
		update := tx.DB.Resource.Update().Where(resource.ID(v.Node.ID)).
			SetNillableWritersCanOrganize(differing("writersCanOrganize", v.Node.WritersCanOrganize, change.WritersCanOrganize)).
			SetNillableWritersCanShare(differing("writersCanShare", v.Node.WritersCanShare, change.WritersCanShare)).
			SetNillableCreatorOwns(differing("creatorOwns", v.Node.CreatorOwns, change.CreatorOwns))
		if changed {
			err = update.Exec(ctx)
		}
		return v.Node.ID, err
	})
}
