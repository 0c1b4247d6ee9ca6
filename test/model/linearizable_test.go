package model_test

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/anishathalye/porcupine"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/seeds"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// Each of these users has a directory with one file, which the group team may write. bob is at times in the team,
// and at times has an entry of his own there. Entries lock one home, and memberships lock the whole store.
var homeOwners = [2]string{"ann", "cat"}

// sharedFiles is the state that a single sequential server would have.
type sharedFiles struct {
	inTeam   bool
	entry    [2]string
	contents [2]string
}

func (s sharedFiles) bobMayWrite(home int) bool {
	return s.entry[home] == "WRITE" || s.entry[home] == "" && s.inTeam
}

// request is one call. value is the content to write, or the level to set.
type request struct {
	verb  string
	home  int
	value string
}

var sequentialServer = porcupine.Model{
	Init: func() any { return sharedFiles{} },
	Step: func(state, input, output any) (bool, any) {
		s, r, want := state.(sharedFiles), input.(request), ""
		switch {
		case r.verb == "join" || r.verb == "leave":
			s.inTeam = r.verb == "join"
		case r.verb == "set":
			s.entry[r.home] = r.value
		case r.verb != "owner reads" && !s.bobMayWrite(r.home):
			want = notFound
		case r.verb == "write":
			s.contents[r.home] = r.value
		default:
			want = s.contents[r.home]
		}
		return output == want, s
	},
}

func (r request) send(s *servertest.Server) string {
	owner := homeOwners[r.home]
	dir := "/storage/" + owner + "/docs"
	mutate := func(user, field string, arguments ...any) string {
		return s.As(user).Do(mutation(call(field, arguments...), "__typename")).Code()
	}
	read := func(user string) string {
		response := s.As(user).Get(dir + "/file")
		if response.Status != http.StatusOK {
			return response.Code()
		}
		return response.Body
	}
	switch {
	case r.verb == "join":
		return mutate("ann", "addGroupMember", "group", "team", "member", "bob")
	case r.verb == "leave":
		return mutate("ann", "removeGroupMember", "group", "team", "member", "bob", "membershipOnly", true)
	case r.verb == "set" && r.value == "":
		return mutate(owner, "removePermission", "path", dir, "entity", "bob")
	case r.verb == "set":
		return mutate(owner, "setPermission", "path", dir, "entity", "bob", "permission", raw(r.value))
	case r.verb == "write":
		return s.As("bob").Put(dir+"/file", r.value).Code()
	case r.verb == "read":
		return read("bob")
	}
	return read(owner)
}

func randomRequest(random *rand.Rand) request {
	verbs := []string{"join", "leave", "set", "set", "set", "write", "write", "write", "read", "read", "owner reads"}
	r := request{verb: verbs[random.IntN(len(verbs))], home: random.IntN(2), value: fmt.Sprint(random.Int())}
	if r.verb == "set" {
		r.value = []string{"", "WRITE", "HIDDEN"}[random.IntN(3)]
	}
	return r
}

// playConcurrently has six clients make random requests of two servers, and returns what happened when.
func playConcurrently(t *testing.T, seed uint64) []porcupine.Operation {
	one := servertest.Start(t)
	one.Users("ann", "cat", "bob")
	change(one.As("ann"), "createGroup", "handle", "team")
	for _, owner := range homeOwners {
		dir := "/storage/" + owner + "/docs/"
		one.As(owner).Create(dir)
		require.Empty(t, one.As(owner).Put(dir+"file", "").Code())
		change(one.As(owner), "setPermission", "path", dir, "entity", "team", "permission", raw("WRITE"))
	}
	servers := []*servertest.Server{one, one.Sibling()}
	var (
		clock     atomic.Int64
		clients   sync.WaitGroup
		histories [6][]porcupine.Operation
	)
	for client := range histories {
		clients.Go(func() {
			random := rand.New(rand.NewPCG(seed, uint64(client)))
			for range 60 {
				r := randomRequest(random)
				operation := porcupine.Operation{ClientId: client, Input: r, Call: clock.Add(1)}
				operation.Output = r.send(servers[random.IntN(2)])
				operation.Return = clock.Add(1)
				histories[client] = append(histories[client], operation)
			}
		})
	}
	clients.Wait()
	return slices.Concat(histories[:]...)
}

func TestConcurrentHistoriesOnTwoServersAreLinearizable(t *testing.T) {
	t.Parallel()
	for seed := range seeds.Few() {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			history := playConcurrently(t, uint64(seed))
			outcomes := map[string]bool{}
			for _, operation := range history {
				outcomes[fmt.Sprint(operation.Input.(request).verb, " ", operation.Output == notFound)] = true
			}
			for _, outcome := range []string{"write true", "write false", "read true", "read false"} {
				assert.True(t, outcomes[outcome], "bob must have been both allowed and refused: %s", outcome)
			}
			require.True(t, porcupine.CheckOperations(sequentialServer, history), "%v", history)
		})
	}
}

func TestTheSequentialServerAllowsAWriteOnlyBeforeItsRevocation(t *testing.T) {
	withWriteFrom := func(call int64) []porcupine.Operation {
		return []porcupine.Operation{
			{Input: request{verb: "join"}, Output: "", Call: 0, Return: 1},
			{Input: request{verb: "set", value: "HIDDEN"}, Output: "", Call: 2, Return: 4},
			{Input: request{verb: "write", value: "x"}, Output: "", Call: call, Return: 6},
		}
	}
	require.True(t, porcupine.CheckOperations(sequentialServer, withWriteFrom(3)))
	require.False(t, porcupine.CheckOperations(sequentialServer, withWriteFrom(5)))
}
