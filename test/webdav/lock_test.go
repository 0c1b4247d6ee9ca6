package webdav_test

import (
	"io"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestALockHoldsAcrossServers(t *testing.T) {
	s, alice, _ := start(t)
	other := s.Sibling()
	aliceThere, bobThere := mount(t, other, "alice"), mount(t, other, "bob")
	token := alice.lock(myPlan)
	bobThere.send(http.StatusLocked, http.MethodPut, sharedPlan, "his")
	bobThere.send(http.StatusLocked, "LOCK", sharedPlan, lockBody)
	// Anyone can read a lock's token in a listing.
	bobThere.send(http.StatusLocked, http.MethodPut, sharedPlan, "his", "If", "("+token+")")
	bobThere.send(http.StatusForbidden, "UNLOCK", sharedPlan, "", "Lock-Token", token)
	aliceThere.send(http.StatusNoContent, http.MethodPut, myPlan, "hers", "If", "("+token+")")
	aliceThere.send(http.StatusNoContent, "UNLOCK", myPlan, "", "Lock-Token", token)
	bobThere.send(http.StatusNoContent, http.MethodPut, sharedPlan, "his")
}

func TestOneOfRacingLocksWins(t *testing.T) {
	s, alice, _ := start(t)
	var racers sync.WaitGroup
	var won atomic.Int32
	for _, u := range []user{alice, mount(t, s.Sibling(), "alice")} {
		for range 4 {
			racers.Go(func() {
				if status := u.dav.Send("LOCK", address(myPlan), strings.NewReader(lockBody)).
					Status; status == http.StatusOK {
					won.Add(1)
				} else {
					assert.Equal(t, http.StatusLocked, status)
				}
			})
		}
	}
	racers.Wait()
	require.EqualValues(t, 1, won.Load())
}

// afterFirstRead runs something once the server has asked for a body.
type afterFirstRead func()

func (a afterFirstRead) Read([]byte) (int, error) {
	a()
	return 0, io.EOF
}

func TestALockTakenDuringAnUploadStopsIt(t *testing.T) {
	_, alice, bob := start(t)
	// More than the buffers between the two ends hold, so the server has begun to read by the time of the lock.
	body := io.MultiReader(strings.NewReader(strings.Repeat("x", 16<<20)),
		afterFirstRead(func() { alice.lock(myPlan) }))
	require.Equal(t, http.StatusLocked, bob.dav.Send(http.MethodPut, address(sharedPlan), body).Status)
	require.Equal(t, []string{plan}, alice.versions(plan))
}

func TestALockEnds(t *testing.T) {
	s, alice, bob := start(t)
	for name, end := range map[string]func(token string){
		"after an hour at most": func(string) { s.Advance(61 * time.Minute) },
		"when an admin says": func(token string) {
			alice.send(http.StatusNoContent, "UNLOCK", myPlan, "", "Lock-Token", token)
		},
		"with its user's access": func(string) { alice.grant(docs, "bob", "READ") },
	} {
		t.Log(name)
		alice.grant(docs, "bob", "WRITE")
		token := bob.lock(sharedPlan, "Timeout", "Infinite")
		alice.send(http.StatusLocked, http.MethodPut, myPlan, "hers")
		end(token)
		alice.send(http.StatusNoContent, http.MethodPut, myPlan, "hers")
		s.Advance(61 * time.Minute)
	}
}

func TestALockOnWhatIsHiddenIsNotThere(t *testing.T) {
	_, alice, bob := start(t)
	alice.api.Create(docs+"sub/", docs+"sub/secret")
	alice.grant(docs, "bob", "ADMIN")
	alice.grant(docs+"sub/secret", "bob", "HIDDEN")
	alice.lock(myDocs + "sub/secret")
	token := bob.lock(sharedDocs + "sub/")
	bob.transfer(http.StatusCreated, "MOVE", sharedDocs+"sub/", sharedDocs+"renamed/", "If", "("+token+")")
}
