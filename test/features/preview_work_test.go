package features_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/ops/sharing"
)

// leaving is the context of a client that leaves once it has been asked so many times whether it is still there.
// A preview asks before each person, link and resource, so asked counts its work.
type leaving struct {
	context.Context //nolint:containedctx // It is a context.
	after, asked    int
}

func (l *leaving) Err() error {
	l.asked++
	if l.asked > l.after {
		return context.Canceled
	}
	return nil
}

// previewAnswer is what the app asks of a preview, and a second page.
type previewAnswer struct {
	first, second, count, links int
	id                          string
}

func readPreview(ctx context.Context, o *sharing.Outcome) (a previewAnswer, err error) {
	first, err := o.Changes(ctx, page.Request{First: 1})
	if err != nil {
		return a, err
	}
	second, err := o.Changes(ctx, page.Request{First: 100, After: first.Cursor(0)})
	if err != nil {
		return a, err
	}
	if a.count, err = first.Count(ctx); err != nil {
		return a, err
	}
	links, err := o.LinkChanges(ctx, page.Request{First: 100})
	if err != nil {
		return a, err
	}
	a.first, a.second, a.links = len(first.Items), len(second.Items), len(links.Items)
	a.id, err = o.PreviewID(ctx)
	return a, err
}

// cutOff returns a function that previews how docs stops inheriting from a home that three users and two links open.
func (w *world) cutOff() func() *sharing.Outcome {
	for _, user := range []string{"bob", "carol", "dave"} {
		w.alice.grant(home, user, "WRITE")
	}
	w.alice.grant(plan, "bob", "READ")
	w.alice.link(home, "")
	w.alice.link(home, "")
	ctx := enterAs(w.t, w.Server, "alice")
	return func() *sharing.Outcome {
		o, err := sharing.SetInheritance(ctx, docs, false, false, sharing.Preview{DryRun: true})
		require.NoError(w.t, err)
		return o
	}
}

func TestAPreviewStopsWithAnErrorWheneverItsClientLeaves(t *testing.T) {
	w := start(t)
	w.Users("dave")
	preview, ctx := w.cutOff(), enterAs(t, w.Server, "alice")
	staying := &leaving{Context: ctx, after: 1000}
	want, err := readPreview(staying, preview())
	require.NoError(t, err)
	require.Equal(t, previewAnswer{first: 1, second: 2, count: 3, links: 2, id: want.id}, want)

	require.Greater(t, staying.asked, 10)
	for after := range staying.asked {
		o, client := preview(), &leaving{Context: ctx, after: after}
		_, err := readPreview(client, o)
		require.ErrorIs(t, err, context.Canceled, "after %d", after)
		require.Equal(t, after+1, client.asked, "it went on")
		// What was half done must not pass for whole.
		got, err := readPreview(ctx, o)
		require.NoError(t, err)
		require.Equal(t, want, got, "after %d", after)
	}
}

func TestAPreviewJudgesEachPersonOnceForAllItsFields(t *testing.T) {
	w := start(t)
	w.Users("dave")
	preview, ctx := w.cutOff(), enterAs(t, w.Server, "alice")
	work := func(read func(context.Context, *sharing.Outcome)) int {
		client := &leaving{Context: ctx, after: 1000}
		read(client, preview())
		return client.asked
	}
	firstPage := func(ctx context.Context, o *sharing.Outcome) page.Page[sharing.LevelChange] {
		changes, err := o.Changes(ctx, page.Request{First: 1})
		require.NoError(t, err)
		return changes
	}
	id := func(ctx context.Context, o *sharing.Outcome) {
		_, err := o.PreviewID(ctx)
		require.NoError(t, err)
	}
	all := func(ctx context.Context, o *sharing.Outcome) {
		_, err := firstPage(ctx, o).Count(ctx)
		require.NoError(t, err)
		_, err = o.LinkChanges(ctx, page.Request{First: 1})
		require.NoError(t, err)
		id(ctx, o)
	}
	before := work(id)
	require.Equal(t, before, work(all))

	pageAlone := func(ctx context.Context, o *sharing.Outcome) { firstPage(ctx, o) }
	forPage := work(pageAlone)
	for i := range 2 {
		w.Users(fmt.Sprint("user", i))
		w.alice.grant(home, fmt.Sprint("user", i), "READ")
	}
	require.Equal(t, before+2, work(all))
	require.Equal(t, forPage, work(pageAlone), "a page judges nobody past its end")
}
