package access_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
)

func TestASweepGivesEachViewerTheirOwnVerdicts(t *testing.T) {
	w := build(t, `/alice/ team=READ authenticated=READ; /alice/dir/ bob=WRITE carol<=READ dave=HIDDEN;
		/alice/dir/sub/ noInherit carol=ADMIN; /alice/dir/file erin=HIDDEN; /alice/dir/file~; @team bob=WRITE`)
	sweep := access.NewSweep()
	stops := map[access.ResourceID]*access.Stop{}
	for _, n := range w.nodes {
		stops[n.ID] = sweep.Add(w.Verdict(w.id("alice"), n.ID))
	}
	for _, handle := range cast[1:] {
		sweep.TurnTo(w.Verdict(w.id(handle), access.Root).Viewer)
		for path, n := range w.nodes {
			require.Equal(t, w.Verdict(w.id(handle), n.ID), sweep.At(stops[n.ID]), "%s at %s", handle, path)
		}
	}
}
