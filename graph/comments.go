package graph

import (
	"context"

	"github.com/sharetree/sharetree/graph/model"
	"github.com/sharetree/sharetree/internal/ops/comments"
)

func (mutation) AddComment(ctx context.Context, path, body string) (*model.Comment, error) {
	return wrap(model.NewComment)(comments.AddComment(ctx, path, body))
}

func (mutation) EditComment(ctx context.Context, id, body string) (*model.Comment, error) {
	return wrap(model.NewComment)(comments.EditComment(ctx, id, body))
}

func (mutation) DeleteComment(ctx context.Context, id string) (*model.DeletePayload, error) {
	return deleted(id, comments.DeleteComment(ctx, id))
}
