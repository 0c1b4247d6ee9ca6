package privileged

import (
	"context"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/chunk"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/ent/upload"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
)

func ownUploads(view *store.View) *ent.UploadQuery {
	return view.DB.Upload.Query().Where(upload.UserID(view.Viewer.ID), upload.ExpiresAtGT(view.Viewer.Now))
}

// OwnUpload returns one of the caller's uploads, or nil.
func OwnUpload(ctx context.Context, view *store.View, handle string) (*ent.Upload, error) {
	row, err := ownUploads(view).Where(upload.Handle(handle)).Only(rule.Bypass(ctx))
	return row, ent.MaskNotFound(err)
}

// UnfinishedUploads returns those of the caller.
func UnfinishedUploads(ctx context.Context, view *store.View) ([]*ent.Upload, error) {
	return ownUploads(view).Where(sql.FieldsLT(upload.FieldReceived, upload.FieldSize)).All(rule.Bypass(ctx))
}

// ExpiredUploads returns some of anyone's.
func ExpiredUploads(ctx context.Context, view *store.View, limit int) ([]*ent.Upload, error) {
	return view.DB.Upload.Query().Where(upload.ExpiresAtLTE(view.Viewer.Now)).Limit(limit).All(rule.Bypass(ctx))
}

// StartUpload stores an upload of the caller's.
func StartUpload(ctx context.Context, tx *store.Tx, u *ent.Upload) (*ent.Upload, error) {
	return tx.DB.Upload.Create().SetHandle(u.Handle).SetUserID(tx.Viewer.ID).SetTarget(u.Target).SetHomeID(u.HomeID).
		SetIfMatch(u.IfMatch).SetIfNoneMatch(u.IfNoneMatch).SetSize(u.Size).SetExpiresAt(u.ExpiresAt).Save(rule.Bypass(ctx))
}

// AddChunk puts stored content at the end of an upload.
func AddChunk(ctx context.Context, tx *store.Tx, id int64, key string, size int64, expiresAt access.Instant) (*ent.Upload, error) {
	ctx = rule.Bypass(ctx)
	if err := tx.DB.Chunk.Create().SetUploadID(id).SetBlobKey(key).SetSize(size).Exec(ctx); err != nil {
		return nil, err
	}
	return tx.DB.Upload.UpdateOneID(id).AddReceived(size).AddChunks(1).SetExpiresAt(expiresAt).Save(ctx)
}

// Chunks returns an upload's, in order.
func Chunks(ctx context.Context, view *store.View, id int64) ([]*ent.Chunk, error) {
	return view.DB.Chunk.Query().Where(chunk.UploadID(id)).Order(chunk.ByID()).All(rule.Bypass(ctx))
}

// DropChunks deletes an upload's chunks, and returns their keys.
func DropChunks(ctx context.Context, tx *store.Tx, id int64) ([]string, error) {
	ctx = rule.Bypass(ctx)
	keys, err := tx.DB.Chunk.Query().Where(chunk.UploadID(id)).Select(chunk.FieldBlobKey).Strings(ctx)
	if err == nil {
		_, err = tx.DB.Chunk.Delete().Where(chunk.UploadID(id)).Exec(ctx)
	}
	return keys, err
}

// DropUploads deletes uploads, and returns the keys of their chunks.
func DropUploads(ctx context.Context, tx *store.Tx, uploads ...*ent.Upload) (released []string, _ error) {
	for _, u := range uploads {
		keys, err := DropChunks(ctx, tx, u.ID)
		if err == nil {
			err = tx.DB.Upload.DeleteOneID(u.ID).Exec(rule.Bypass(ctx))
		}
		if err != nil {
			return nil, err
		}
		released = append(released, keys...)
	}
	return released, nil
}
