package model_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

// Copies cannot always say what a user's own HIDDEN entry above said, so that user alone may end up with less.
func TestKeepingEntriesChangesNobodysLevel(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		h := newHistory(t)
		for range 25 {
			pick(h, []func(){h.set, h.set, h.set, h.set, h.join, h.transfer})()
		}
		root := h.servers[0].As(siteAdmin)
		for _, n := range h.where(anyNode) {
			preview := root.Must(mutation(call("setInheritance", "path", n.id, "inherit", false, "keepEntries", true,
				"dryRun", true),
				"changes { nodes { entity { handle } path before after } }"))
			for _, c := range preview.Get("result.changes.nodes").Array() {
				hiddenAbove := slices.ContainsFunc(n.upward()[1:], func(above *node) bool {
					e, live := h.entry(above, c.Get("entity.handle").String())
					return live && e.level == hidden
				})
				require.True(t, hiddenAbove && slices.Contains(h.users, c.Get("entity.handle").String()), "%s: %s",
					n.path(), c.Raw)
				require.Less(t, parseLevel(c.Get("after").String()), parseLevel(c.Get("before").String()), "%s: %s",
					n.path(), c.Raw)
			}
		}
	})
}
