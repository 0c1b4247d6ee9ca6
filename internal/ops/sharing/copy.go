package sharing

import (
	"context"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/ops/tree"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/index"
)

// PreviewCopy tells who would see the copy of a resource and does not see the resource, or sees less of it.
// It compares the two as if the source were moved and lost its grants, so it costs no copying.
func PreviewCopy(ctx context.Context, ref, into string, name *string, keepNarrowing bool) (*Outcome, error) {
	ctx, view, err := store.Read(ctx)
	if err == nil {
		err = view.RequireSignIn()
	}
	if err != nil {
		return nil, err
	}
	source, dir, err := tree.AuthorizeCopy(ctx, view, ref, into)
	if err != nil {
		return nil, err
	}
	nodes := map[access.ResourceID]*access.Node{}
	var simulateCopy func(v, in *access.Verdict)
	simulateCopy = func(v, in *access.Verdict) {
		n := &access.Node{
			ID: v.Node.ID, Parent: in.Node.ID, Name: v.Node.Name, NameKey: v.Node.NameKey, Dir: v.Node.Dir,
		}
		if !v.Can(access.Open) {
			n.Trashed = true // It is not copied.
			nodes[n.ID] = n
			return
		}
		nodes[n.ID] = tree.NodeOfCopy(v, n, in, v == source, keepNarrowing)
		copied := in.Child(nodes[n.ID])
		for child := range view.Children(v) {
			simulateCopy(child, copied)
		}
	}
	simulateCopy(source, dir)

	top := nodes[source.Node.ID]
	if top.Name, err = tree.NameOfCopy(ctx, view, source, dir, name); err != nil {
		return nil, err
	}
	top.NameKey = names.Key(top.Name)
	return &Outcome{
		Before: &view.AccessState, After: view.WithUpdate(index.Update{Nodes: nodes}), gainsOnly: true,
		named: place{source.Node, top}, touchedResources: []access.ResourceID{top.ID},
	}, nil
}

// Copy copies a resource. With ifPreview it does so only if PreviewCopy would still have that id.
func Copy(
	ctx context.Context, organizer *tree.Organizer, ref, into string, options tree.CopyOptions, ifPreview *string,
) (*lookup.Item, error) {
	if ifPreview != nil {
		options.Check = func(ctx context.Context) error {
			o, err := PreviewCopy(ctx, ref, into, options.Name, options.KeepNarrowing)
			if err != nil {
				return err
			}
			return o.checkPreview(ctx, ifPreview)
		}
	}
	return organizer.Copy(ctx, ref, into, options)
}
