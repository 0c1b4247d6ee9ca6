package mount

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/ent/savestep"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
)

// The steps of a save are in the database, so that its next request may go to any server, or come after a restart.

// recordStep remembers something that the caller did with a resource at its present name.
func recordStep(ctx context.Context, tx *store.Tx, kind savestep.Kind, v *access.Verdict) error {
	cutoff := ago(tx.Viewer.Now, rule.SaveStepLifetime)
	if _, err := tx.DB.SaveStep.Delete().Where(savestep.AtLT(cutoff)).Exec(ctx); err != nil {
		return fmt.Errorf("forget old steps: %w", err)
	}
	return tx.DB.SaveStep.Create().SetUserID(tx.Viewer.ID).SetKind(kind).SetResourceID(v.Node.ID).
		SetParentID(v.Node.Parent).SetNameKey(names.Key(v.Node.Name)).
		SetNarrowed(!v.Node.Narrowing(tx.Viewer.Now).Empty()).SetAt(tx.Viewer.Now).Exec(ctx)
}

func ago(now access.Instant, d time.Duration) access.Instant { return access.At(now.Time().Add(-d)) }

// stepsAt is the condition for the caller's steps at a name.
func stepsAt(dir *access.Verdict, name string) predicate.SaveStep {
	return savestep.And(savestep.UserID(dir.Viewer.ID), savestep.ParentID(dir.Node.ID),
		savestep.NameKey(names.Key(name)))
}

// departure is the condition for the steps by which a resource left its name.
var departure = savestep.KindIn(savestep.KindSetAside, savestep.KindRemoved)

// takeFormerHolder returns what the caller took away from a name within freshTime before an instant, or nil.
// The name is about to be filled, so that is forgotten.
func takeFormerHolder(
	ctx context.Context, tx *store.Tx, dir *access.Verdict, name string, before time.Time,
) (former *formerHolder, _ error) {
	step, err := tx.DB.SaveStep.Query().
		Where(stepsAt(dir, name), departure, savestep.AtGTE(ago(access.At(before), freshTime))).
		Order(ent.Desc(savestep.FieldID)).First(ctx)
	if err != nil {
		return former, ent.MaskNotFound(err)
	}
	if _, err := tx.DB.SaveStep.Delete().Where(stepsAt(dir, name), departure).Exec(ctx); err != nil {
		return nil, err
	}
	v, err := tx.Guard.Verdict(ctx, step.ResourceID)
	return &formerHolder{Verdict: v, step: step, dir: dir, name: name, waited: before.Sub(step.At.Time())}, err
}

// narrowedDepartures lists the caller's recent steps that took something with narrowing rules out of a directory.
func narrowedDepartures(ctx context.Context, tx *store.Tx, dir access.ResourceID) ([]*ent.SaveStep, error) {
	return tx.DB.SaveStep.Query().
		Where(savestep.ParentID(dir), departure, savestep.Narrowed(true),
			savestep.AtGTE(ago(tx.Viewer.Now, freshTime))).All(ctx)
}

func hasStep(
	ctx context.Context, view *store.View, v *access.Verdict, kind savestep.Kind, within time.Duration,
) (bool, error) {
	return view.DB.SaveStep.Query().Where(stepsAt(v.Parent, v.Node.Name),
		savestep.ResourceID(v.Node.ID), savestep.KindEQ(kind), savestep.AtGTE(ago(view.Viewer.Now, within))).Exist(ctx)
}

func forgetSteps(ctx context.Context, tx *store.Tx, v *access.Verdict, kinds ...savestep.Kind) error {
	_, err := tx.DB.SaveStep.Delete().Where(stepsAt(v.Parent, v.Node.Name), savestep.KindIn(kinds...)).Exec(ctx)
	return err
}

// cleanUpTime is how soon a client deletes what it takes for the remains of a failed write.
const cleanUpTime = time.Minute

// NoteRefusal remembers that a write to a path has failed, if there is a file there that the caller could delete.
func (m Mount) NoteRefusal(ctx context.Context, path string) {
	m.note(ctx, savestep.KindRefused, path, access.Trash)
}

// NoteRespelling remembers that the caller has written a file under another spelling of its path.
func (m Mount) NoteRespelling(ctx context.Context, path string) {
	m.note(ctx, savestep.KindRespelled, path, access.See)
}

func (m Mount) note(ctx context.Context, kind savestep.Kind, path string, needed access.Action) {
	// A write may have failed because its sender has gone.
	ctx = context.WithoutCancel(ctx)
	file, err := lookup.Find(ctx, path, needed)
	if err != nil || file.Node.Dir || file.State.RequireWritable() != nil {
		return
	}
	err = store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		if err := forgetSteps(ctx, tx, file.Verdict, kind); err != nil {
			return err
		}
		return recordStep(ctx, tx, kind, file.Verdict)
	})
	if fault.Is(err, fault.Internal) {
		m.Files.Log.WarnContext(ctx, "a step of a save was not noted", "error", err)
	}
}

// WasRespelled reports whether the caller has just written a file under another spelling of its path.
func WasRespelled(ctx context.Context, file *lookup.Item) (bool, error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return false, err
	}
	return hasStep(ctx, view, file.Verdict, savestep.KindRespelled, freshTime)
}

// takeLikelyMistake reports whether deleting a file is likely a client's mistake. That is so after a refused write,
// and after a write under another spelling, which makes the file look like a spare copy.
// It forgets those steps, so that a second try goes through.
func takeLikelyMistake(ctx context.Context, ref string) (bool, error) {
	file, err := lookup.Find(ctx, ref, access.Trash)
	if err != nil {
		return false, err
	}
	readCtx, view, err := store.Read(ctx)
	if err != nil {
		return false, err
	}
	refused, refusedErr := hasStep(readCtx, view, file.Verdict, savestep.KindRefused, cleanUpTime)
	respelled, err := WasRespelled(ctx, file)
	if err := cmp.Or(refusedErr, err); err != nil || !refused && !respelled {
		return false, err
	}
	err = store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		return forgetSteps(ctx, tx, file.Verdict, savestep.KindRefused, savestep.KindRespelled)
	})
	return true, err
}
