package index

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
)

const ann, ben access.EntityID = 10, 11

func dir(id, parent access.ResourceID) *access.Node {
	return &access.Node{ID: id, Parent: parent, NameKey: fmt.Sprint(id), Dir: true, IndexedBy: ann}
}

func with(s *Snapshot, nodes ...*access.Node) *Snapshot {
	update := Update{Nodes: map[access.ResourceID]*access.Node{}}
	for _, n := range nodes {
		update.Nodes[n.ID] = n
	}
	return s.With(Revision{}, update)
}

// twoHomes has ann's home as 2 and ben's as 3.
func twoHomes() *Snapshot {
	return with(Empty(), &access.Node{ID: access.Root, Dir: true},
		&access.Node{ID: 2, Parent: access.Root, HomeOf: ann, Dir: true},
		&access.Node{ID: 3, Parent: access.Root, HomeOf: ben, Dir: true})
}

// A server that catches up gets several moves in one update.
func TestCountsFollowMovesWithinMoves(t *testing.T) {
	before := with(twoHomes(), dir(4, 2), dir(5, 4), dir(6, 5), dir(7, 6), dir(8, 7))
	after := with(before, dir(4, 3), dir(7, 2))
	require.Equal(t, Counts{InHome: 3, Made: 5}, after.Counts(ann))
	require.Equal(t, Counts{InHome: 4}, after.Counts(ben))
	require.Equal(t, Counts{InHome: 6, Made: 5}, before.Counts(ann), "a snapshot never changes")
}

func TestDirectoriesInACircleAreInNoHome(t *testing.T) {
	s := with(twoHomes(), dir(4, 5), dir(5, 4))
	require.Equal(t, Counts{InHome: 1, Made: 2}, s.Counts(ann))
}

// BenchmarkNewDirectory compares a whole update with the part of it that counts, 12 deep in a home of 100,000.
func BenchmarkNewDirectory(b *testing.B) {
	var nodes []*access.Node
	for id := access.ResourceID(4); id < 100_000; id++ {
		nodes = append(nodes, dir(id, max(2, id*2/5)))
		if nodes[len(nodes)-1].Parent == 3 {
			nodes[len(nodes)-1].Parent = 2
		}
	}
	s := with(twoHomes(), nodes...)
	update := Update{Nodes: map[access.ResourceID]*access.Node{100_000: dir(100_000, 99_999)}}
	b.Run("update", func(b *testing.B) {
		for b.Loop() {
			s.With(Revision{}, update)
		}
	})
	b.Run("counting", func(b *testing.B) {
		next := s.With(Revision{}, update)
		for b.Loop() {
			next.counts = s.counts.Copy()
			next.recount(s, update)
		}
	})
}
