package cluster_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const home = "/storage/alice/"

// worker makes numbered changes one after another, so that only its last can be in doubt.
type worker struct {
	// step makes the change with a number, and reports whether it was acknowledged.
	step func(c caller, n int) bool
	// count returns how many of the changes the store has, and fails if one is half done.
	// It has looked at the first few before.
	count func(t *testing.T, c caller, seen int) int

	acknowledged, seen int
}

func contentOf(n int) []byte {
	source := rand.NewChaCha8([32]byte{byte(n), byte(n >> 8)})
	content := make([]byte, 1+source.Uint64()%(256<<10))
	_, _ = source.Read(content)
	return content
}

func uploader(path string) *worker {
	return &worker{
		step: func(c caller, n int) bool { return c.try(http.MethodPut, path, contentOf(n)) },
		count: func(t *testing.T, c caller, seen int) int {
			if c.Send(http.MethodHead, path, nil).Status == http.StatusNotFound {
				return 0
			}
			total := int(c.ask(`resource(path: %q) { versions { totalCount } }`, path).Get("versions.totalCount").Int())
			versions := c.ask(`resource(path: %q) { versions(first: %d) { nodes { downloadUrl } } }`, path,
				max(total-seen, 1))
			for i, address := range servertest.Strings(versions.Get("versions.nodes.#.downloadUrl")) {
				require.True(t, bytes.Equal(contentOf(total-1-i), []byte(c.Send(http.MethodGet, address, nil).Body)),
					"version %d of %s", total-1-i, path)
			}
			require.True(t, bytes.Equal(contentOf(total-1), []byte(c.Get(path).Body)), path)
			return total
		},
	}
}

// mover takes a directory to and fro between two homes, and renames it on the way.
func mover(c caller, top string) *worker {
	sides := []string{top + "side/", "/storage/bob/" + top[len(home):]}
	at := func(moves int) string { return fmt.Sprint(sides[moves%2], moves, "/") }
	c.Create(sides[0], sides[1], at(0), at(0)+"cargo")
	id := c.ask(`resource(path: %q) { id }`, at(0)).Get("id").String()
	return &worker{
		step: func(c caller, n int) bool {
			return c.tryChange(`moveResource(path: %q, into: %q, name: "%d")`, at(n), sides[(n+1)%2], n+1)
		},
		count: func(t *testing.T, c caller, _ int) int {
			moves := int(c.ask(`auditLog(where: {resource: %q, actions: [MOVED]}) { totalCount }`, id).
				Get("totalCount").Int())
			require.Equal(t, at(0)+"cargo", c.Get(at(moves)+"cargo").Body)
			return moves
		},
	}
}

// revoker gives bob three entries one by one, and takes them away in one change.
func revoker(c caller, top string) *worker {
	paths, levels := []string{top + "shared/", top + "shared/sub/", top + "shared/sub/file"},
		[]string{"READ", "COMMENT", "WRITE"}
	states := [][]string{
		{"HIDDEN", "HIDDEN", "HIDDEN"}, {"READ", "READ", "READ"}, {"READ", "COMMENT", "COMMENT"}, levels,
	}
	c.Create(paths...)
	id := c.ask(`resource(path: %q) { id }`, paths[0]).Get("id").String()
	return &worker{
		step: func(c caller, n int) bool {
			if n%4 == 3 {
				return c.tryChange(`removePermission(path: %q, entity: "bob", recursive: true)`, paths[0])
			}
			return c.tryChange(`setPermission(path: %q, entity: "bob", permission: %s)`, paths[n%4], levels[n%4])
		},
		count: func(t *testing.T, c caller, _ int) int {
			now := servertest.Strings(c.ask(`checkAccess(checks: [{path: %q, entity: "bob"}, {path: %q, entity:
				"bob"}, {path: %q, entity: "bob"}])`,
				paths[0], paths[1], paths[2]))
			state := slices.IndexFunc(states, func(state []string) bool { return slices.Equal(state, now) })
			require.GreaterOrEqual(t, state, 0, "a revocation is half done: %v", now)
			// Each round logs a grant and a removal on the top.
			logged := int(c.ask(`auditLog(where: {resource: %q, actions: [PERMISSION_CHANGED]}) { totalCount }`, id).
				Get("totalCount").Int())
			require.Equal(t, min(state, 1), logged%2)
			return logged/2*4 + state
		},
	}
}

// load is uploads, moves and revocations beneath a directory of its own.
type load []*worker

func newLoad(c caller, name string) load {
	top := home + name + "/"
	c.Create(top)
	return load{uploader(top + "a.bin"), uploader(top + "b.bin"), mover(c, top), revoker(c, top)}
}

// run has each worker make some changes, or as many as are acknowledged.
func (l load) run(c caller, changes int) {
	var working sync.WaitGroup
	for _, w := range l {
		working.Go(func() {
			for left := changes; left > 0 && w.step(c, w.acknowledged); left-- {
				w.acknowledged++
			}
		})
	}
	working.Wait()
}

// verify requires every acknowledged change, and allows the one after it.
// It returns how many there are, and how many of those went unacknowledged.
func (l load) verify(t *testing.T, c caller) (total, unacknowledged int) {
	t.Helper()
	for _, w := range l {
		stored := w.count(t, c, w.seen)
		require.Contains(t, []int{w.acknowledged, w.acknowledged + 1}, stored)
		total, unacknowledged = total+stored, unacknowledged+stored-w.acknowledged
		w.acknowledged, w.seen = stored, stored
	}
	return total, unacknowledged
}
