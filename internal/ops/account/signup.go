package account

import (
	"cmp"
	"context"
	"strings"
	"time"

	"github.com/sharetree/sharetree/ent/token"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/ops/sharing"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/index"
	"github.com/sharetree/sharetree/internal/store/privileged"
	"github.com/sharetree/sharetree/internal/store/throttle"
)

const (
	setupPrefix   = "sta_"
	setupLifetime = 24 * time.Hour
)

var errNoAdminYet = fault.Denied("this server has no admin yet; use the set-up token that it printed when it started")

// HasUsers reports whether anyone has an account.
func HasUsers(snapshot *index.Snapshot) bool {
	for e := range snapshot.Entities() {
		if e.Kind == index.User {
			return true
		}
	}
	return false
}

// NewSetupToken returns an invitation to become the first site admin, or "" if there are users already.
func NewSetupToken(ctx context.Context) (secret string, err error) {
	err = store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		if err := tx.RequireSiteAdmin("set the server up"); err != nil || HasUsers(tx.Index) {
			return err
		}
		secret = opaque.NewSecret(setupPrefix)
		return privileged.IssueToken(ctx, tx, access.System, token.KindSetup, secret, fromNow(tx, setupLifetime))
	})
	return secret, err
}

// SignUp makes an account and signs it in. invitation is an invitation's token, the set-up token, or empty.
func (a *Accounts) SignUp(ctx context.Context, user NewUser, invitation string) (*Session, error) {
	user.SiteAdmin = strings.HasPrefix(invitation, setupPrefix)
	switch {
	case user.SiteAdmin || a.OpenSignUp:
	case invitation == "":
		return nil, fault.Denied("sign-up is closed on this server; ask a site admin for an account")
	case !a.InvitedSignUp:
		return nil, fault.Denied(
			"invitations cannot make accounts on this server; ask a site admin for an account, then accept it")
	}
	if err := throttle.Take(ctx, "sign-up of "+strings.ToLower(user.Handle)); err != nil {
		return nil, err
	}
	hash, err := a.hash(ctx, user.Password)
	if err != nil {
		return nil, err
	}
	return startSession(ctx, func(ctx context.Context, tx *store.Tx) (access.EntityID, error) {
		switch {
		case user.SiteAdmin:
			consumed, err := privileged.ConsumeToken(ctx, tx, invitation, token.KindSetup)
			if err != nil || consumed == nil || HasUsers(tx.Index) {
				return 0, cmp.Or(err, fault.New(fault.NotFound, "this set-up token is unknown, used or expired"))
			}
		case !HasUsers(tx.Index):
			return 0, errNoAdminYet
		case invitation != "":
			return createInvited(ctx, tx, user, hash, invitation)
		}
		return createUser(ctx, tx, user, hash)
	})
}

func createInvited(
	ctx context.Context, tx *store.Tx, user NewUser, passwordHash, invitation string,
) (access.EntityID, error) {
	invited, err := sharing.InvitationByToken(ctx, invitation)
	if err != nil {
		return 0, err
	}
	if !strings.EqualFold(strings.TrimSpace(user.Email), invited.Email) {
		return 0, fault.Invalid("sign up with the address that was invited, %s", invited.Email)
	}
	id, err := createUser(ctx, tx, user, passwordHash)
	if err != nil {
		return 0, err
	}
	if err := invited.Redeem(ctx, tx, &index.Entity{ID: id, Kind: index.User}); err != nil {
		return 0, err
	}
	return id, nil
}
