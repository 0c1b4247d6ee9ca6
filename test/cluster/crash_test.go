package cluster_test

import (
	"flag"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

var kills = flag.Int("kills", 10, "how many times to kill the server")

func TestAKilledServerLosesNothing(t *testing.T) {
	t.Parallel()
	s := site{t, []string{"SHARETREE_DATABASE=" + dbtest.New(t), "SHARETREE_DATA=" + t.TempDir()}}
	p := s.serve()
	alice, _ := p.populate()
	work, moments := newLoad(p.as(alice), "work"), rand.New(rand.NewPCG(1, 2))
	var total, inDoubt int
	for range *kills {
		// However slow the machine, every kind of change is under way when the time starts.
		work.run(p.as(alice), 1)
		doomed := p
		time.AfterFunc(time.Duration(moments.Int64N(int64(100*time.Millisecond))), func() { _ = doomed.Process.Kill() })
		work.run(p.as(alice), math.MaxInt)
		p.kill()
		require.Empty(t, p.log.Errors())
		p = s.serve()
		var unacknowledged int
		total, unacknowledged = work.verify(t, p.as(alice))
		inDoubt += unacknowledged
	}
	require.GreaterOrEqual(t, total, *kills*len(work))
	require.Contains(t, s.run("check"), "The store is sound")
	t.Logf("%d kills; %d changes, of which %d were cut off between their commit and their answer", *kills, total,
		inDoubt)
}
