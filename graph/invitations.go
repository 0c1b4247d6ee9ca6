package graph

import (
	"context"
	"time"

	"github.com/sharetree/sharetree/graph/model"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/ops/sharing"
)

func (m mutation) Invite(
	ctx context.Context, path, email string, permission *access.Level, expiresAt *time.Time,
) (*model.InvitePayload, error) {
	return wrap(func(i *sharing.Invited) *model.InvitePayload {
		return &model.InvitePayload{
			Invitation: model.NewInvitation(i.Invitation), Mailed: i.Token == "", URL: model.OrNull(i.URL),
			Token: model.OrNull(i.Token),
		}
	})(m.Secrets.Invite(ctx, path, email, model.Or(permission, access.Read), model.Expiry(expiresAt)))
}

func (query) InvitationOffer(ctx context.Context, token string) (*model.InvitationOffer, error) {
	return wrap(func(i sharing.Invitation) *model.InvitationOffer {
		return &model.InvitationOffer{Invitation: *model.NewInvitation(i)}
	})(sharing.InvitationByToken(ctx, token))
}

func (mutation) AcceptInvitation(
	ctx context.Context, token string, dryRun *bool, ifPreview *string,
) (*model.AccessPayload, error) {
	return model.Payload(sharing.AcceptInvitation(ctx, token, preview(dryRun, ifPreview)))
}

func (mutation) CancelInvitation(ctx context.Context, id string) (*model.DeletePayload, error) {
	return deleted(id, sharing.CancelInvitation(ctx, id))
}
