package drive

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/blob"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

const (
	// chunkSize is the most that a crash can cost a sender, and that one can send after losing access.
	chunkSize = 16 << 20
	// An upload may have this many chunks, and one more for each MiB.
	smallChunks = 10_000
)

// Append adds what r gives to an upload, and returns the upload as that left it, also after an error.
// Its last byte counts only once the file is written, so no client can take a refused upload for a finished one.
func (d *Drive) Append(ctx context.Context, to *ent.Upload, r io.Reader) (*ent.Upload, error) {
	for source := bufio.NewReader(r); to.Received < to.Size; {
		if err := judgeResumable(ctx, to); err != nil {
			return to, err
		}
		store.EndRead(ctx)
		if _, err := source.Peek(1); errors.Is(err, io.EOF) {
			break
		}
		next, err := d.appendChunk(ctx, to, source)
		if err != nil {
			return to, err
		}
		to = next
	}
	return to, nil
}

// judgeResumable makes sure that an upload is still as the caller knows it, and that its write is still allowed.
// Servers share no lock on it: of two requests at one offset, the first to commit wins.
func judgeResumable(ctx context.Context, known *ent.Upload) error {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	current, err := ownResumable(ctx, known.Handle)
	switch {
	case err != nil:
		return err
	case current.Received != known.Received:
		return fault.New(fault.Conflict, "another request has added to this upload; ask for its offset again")
	case current.Chunks >= smallChunks+current.Received>>20:
		return fault.New(fault.LimitExceeded, "past its first %d pieces, an upload's pieces must average 1 MiB", smallChunks)
	}
	_, err = PlanWrite(ctx, view, known.Target, conditionsOf(known))
	return err
}

func conditionsOf(u *ent.Upload) Conditions { return Conditions{u.IfMatch, u.IfNoneMatch} }

func (d *Drive) appendChunk(ctx context.Context, to *ent.Upload, source io.Reader) (next *ent.Upload, err error) {
	size := min(chunkSize, to.Size-to.Received)
	chunk := UploadOf(io.LimitReader(source, size))
	chunk.Size = size
	defer d.Finish(ctx, chunk)
	if err := d.Receive(ctx, chunk, Unlimited); err != nil {
		return nil, err
	}
	add := func(ctx context.Context, tx *store.Tx) error {
		content, err := chunk.Stored(ctx, tx)
		if err := cmp.Or(judgeResumable(ctx, to), err); err != nil {
			return err
		}
		next, err = privileged.AddChunk(ctx, tx, to.ID, content.Key, content.Size, resumableUntil(tx))
		return err
	}
	if to.Received+chunk.content.Size < to.Size {
		err = store.Write(ctx, add)
		d.NoteOutcome(ctx, chunk, err)
	} else {
		// All of it has come, so it is worth finishing for a sender who does not wait.
		err = d.assemble(context.WithoutCancel(ctx), to, chunk.content, add)
	}
	return next, err
}

// assemble writes an upload's file from its chunks and the last one, which addLast adds in the write's transaction.
func (d *Drive) assemble(ctx context.Context, u *ent.Upload, last *blob.Content, addLast store.TxFunc) error {
	done := make(chan struct{})
	d.assembling.Store(u.Handle, done)
	defer close(done)
	defer d.assembling.CompareAndDelete(u.Handle, done)
	readCtx, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	chunks, err := privileged.Chunks(readCtx, view, u.ID)
	if err := cmp.Or(judgeResumable(ctx, u), err); err != nil {
		return err
	}
	joined, into := io.Pipe()
	copied := make(chan error, 1)
	go func() {
		err := d.join(ctx, into, append(chunks, &ent.Chunk{BlobKey: last.Key, Size: last.Size}))
		into.CloseWithError(err)
		copied <- err
	}()
	whole := UploadOf(joined)
	whole.Size = u.Size
	defer d.Finish(ctx, whole)
	var unusedKeys []string
	_, _, err = d.Write(store.AtStart(ctx, func(ctx context.Context, tx *store.Tx) (err error) {
		if err = addLast(ctx, tx); err == nil {
			unusedKeys, err = privileged.DropChunks(ctx, tx, u.ID)
		}
		return err
	}), u.Target, whole, conditionsOf(u))
	_ = joined.Close() // A pipe's Close does not fail.
	if failure := <-copied; failure != nil && !errors.Is(failure, io.ErrClosedPipe) {
		// Chunks vanish when another request ends the upload.
		return cmp.Or(judgeResumable(ctx, u), d.StorageFailure(ctx, failure))
	}
	if err == nil {
		d.DeleteUnusedLater(ctx, unusedKeys)
	}
	return err
}

func (d *Drive) join(ctx context.Context, into io.Writer, chunks []*ent.Chunk) error {
	for _, chunk := range chunks {
		r, err := d.Blobs.Open(ctx, chunk.BlobKey)
		if err != nil {
			return err
		}
		_, err = io.CopyN(into, r, chunk.Size)
		if errors.Is(err, io.EOF) {
			// Passed on as it is, it would be taken for the end of the file.
			err = errors.New("a stored chunk of an upload is cut short")
		}
		if err := errors.Join(err, r.Close()); err != nil {
			return err
		}
	}
	return nil
}
