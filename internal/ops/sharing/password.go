package sharing

import (
	"context"
	"fmt"
	"log/slog"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/mail"
	"github.com/sharetree/sharetree/internal/lib/password"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/throttle"
)

// Secrets has what the operations on passwords, links and invitations need.
type Secrets struct {
	Hasher *password.Hasher
	// Mail is nil where no SMTP server is configured.
	Mail *mail.Sender
	Log  *slog.Logger
	// BaseURL is where people reach the server, with no final slash.
	BaseURL string
}

// hashFor hashes a new password, or returns "" for none. It first asks whether the change would be allowed,
// so that nobody can keep the hasher busy with changes that they may not make.
func (s *Secrets) hashFor(
	ctx context.Context, secret *string, allowed func(context.Context, *store.View) error,
) (string, error) {
	if secret == nil {
		return "", nil
	}
	readCtx, view, err := store.Read(ctx)
	if err == nil {
		err = view.RequireWritable()
	}
	if err == nil {
		err = allowed(readCtx, view)
	}
	store.EndRead(ctx)
	if err != nil {
		return "", err
	}
	return s.Hasher.Hash(ctx, *secret, 1)
}

// SetPassword puts a password on a resource, or with nil removes it. Tokens for the old one stop working.
func (s *Secrets) SetPassword(ctx context.Context, ref string, secret *string) (*lookup.Item, error) {
	authorize := func(ctx context.Context, view *store.View) (*access.Verdict, error) {
		v, err := lookup.Authorize(ctx, view, ref, access.See)
		if err != nil {
			return nil, err
		}
		return v, v.CheckSetPassword()
	}
	hash, err := s.hashFor(ctx, secret, func(ctx context.Context, view *store.View) error {
		_, err := authorize(ctx, view)
		return err
	})
	if err != nil {
		return nil, err
	}
	return lookup.WriteAndReload(ctx, func(ctx context.Context, tx *store.Tx) (access.ResourceID, error) {
		v, err := authorize(ctx, tx.View)
		if err != nil {
			return 0, err
		}
		if err := tx.SetPassword(ctx, v, hash); err != nil {
			return 0, err
		}
		return v.Node.ID, nil
	})
}

// Unlock trades the password that stands between the caller and a resource for a token.
func (s *Secrets) Unlock(ctx context.Context, ref, secret string) (store.Unlock, error) {
	readCtx, view, err := store.Read(ctx)
	if err != nil {
		return store.Unlock{}, err
	}
	targets, err := lookup.Resolve(readCtx, view, ref)
	if err != nil {
		return store.Unlock{}, err
	}
	protected, err := targets[0].PasswordNeeded()
	if err != nil {
		return store.Unlock{}, err
	}
	err = s.verify(ctx, fmt.Sprint("resource ", protected.ID), protected.Password, secret)
	return view.NewUnlock(protected.ID, protected.Password), err
}

func (s *Secrets) verify(ctx context.Context, target, hash, secret string) error {
	right, err := throttle.Guess(ctx, target, func() (bool, error) { return s.Hasher.Matches(ctx, hash, secret) })
	if err == nil && !right {
		return fault.New(fault.PasswordRequired, "that is not the password")
	}
	return err
}
