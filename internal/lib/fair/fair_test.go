package fair

import (
	"context"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"
)

// These run on synctest's clock, so their times are exact and pass at once.

const (
	light = time.Millisecond
	heavy = 100 * time.Millisecond
)

// crowd is some workers, each of which takes turn after turn.
type crowd struct {
	running, done atomic.Int64
	workers       sync.WaitGroup
}

func (c *crowd) start(t *testing.T, q *Queue[int], party, workers int, lengths ...time.Duration) *crowd {
	t.Cleanup(c.workers.Wait)
	for range workers {
		c.workers.Go(func() {
			for i := 0; t.Context().Err() == nil; i++ {
				turn, err := q.Wait(t.Context(), party, time.Hour)
				if err != nil {
					return
				}
				c.running.Add(1)
				time.Sleep(lengths[i%len(lengths)])
				c.running.Add(-1)
				c.done.Add(1)
				turn.End()
			}
		})
	}
	return c
}

func (c *crowd) runningAfter(d time.Duration) int {
	time.Sleep(d)
	synctest.Wait()
	return int(c.running.Load())
}

func TestHeavyWorkGetsTheCoresAloneAndHalfOfThemInCompany(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		q := NewQueue[int](4)
		greedy := new(crowd).start(t, q, 1, 32, heavy)
		require.Equal(t, firstTurns, greedy.runningAfter(0))
		require.Equal(t, 4, greedy.runningAfter(time.Second))
		turn, err := q.Wait(t.Context(), 2, 0)
		require.NoError(t, err, "a bystander does not wait")
		turn.End()
		require.Equal(t, 2, greedy.runningAfter(time.Second))
		require.Equal(t, 4, greedy.runningAfter(aloneAfter))
	})
}

func TestLightWorkIsNotHeldBack(t *testing.T) {
	for _, length := range []time.Duration{light, 25 * time.Millisecond} { // The second is with a distant database.
		synctest.Test(t, func(t *testing.T) {
			q := NewQueue[int](2)
			first, second := new(crowd).start(t, q, 1, 8, length), new(crowd).start(t, q, 2, 8, length)
			require.Equal(t, 8, first.runningAfter(time.Second))
			require.Equal(t, 8, second.runningAfter(0))
		})
	}
}

func TestShortTurnsDoNotHideLongOnes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		q := NewQueue[int](2)
		new(crowd).start(t, q, 1, 1, light)
		mixed := new(crowd).start(t, q, 2, 8, heavy, light, light, light, light, light, light, light, light, light)
		time.Sleep(time.Second)
		for range 100 {
			require.Equal(t, 1, mixed.runningAfter(10*time.Millisecond))
		}
	})
}

func TestManyHeavyPartiesShareEvenlyAndLeaveRoom(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		q := NewQueue[int](2)
		var crowds []*crowd
		for party := range 2 * maxHeavyTurns {
			crowds = append(crowds, new(crowd).start(t, q, party, 1+party, heavy))
		}
		time.Sleep(10 * time.Second)
		running := 0
		for _, c := range crowds {
			running += c.runningAfter(0)
			require.InDelta(t, 50, c.done.Load(), 8)
		}
		require.Equal(t, maxHeavyTurns, running)
		turn, err := q.Wait(t.Context(), -1, 0)
		require.NoError(t, err, "a bystander does not wait")
		turn.End()
	})
}

func TestALongTurnDoesNotShutItsPartyOut(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		q := NewQueue[int](1)
		new(crowd).start(t, q, 1, 1, heavy, time.Hour)
		time.Sleep(2 * heavy)
		others := new(crowd).start(t, q, 1, 5, heavy)
		require.Zero(t, others.runningAfter(longTurn/2))
		require.Equal(t, 1, others.runningAfter(longTurn))
	})
}

func TestThoseWhoGiveUpLeaveNothingBehind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		q := NewQueue[int](2)
		var turns []*Turn[int]
		for range firstTurns {
			turn, err := q.Wait(t.Context(), 1, 0)
			require.NoError(t, err)
			turns = append(turns, turn)
		}
		_, err := q.Wait(t.Context(), 1, heavy)
		require.ErrorIs(t, err, context.DeadlineExceeded)
		leaving, leave := context.WithCancel(t.Context())
		time.AfterFunc(heavy, leave)
		_, err = q.Wait(leaving, 1, time.Hour)
		require.ErrorIs(t, err, context.Canceled)
		for _, turn := range turns {
			turn.End()
		}
		require.Len(t, q.parties, 1, "a heavy party is remembered")
		time.Sleep(forgetAfter)
		turn, err := q.Wait(t.Context(), 2, 0)
		require.NoError(t, err)
		turn.Cancel()
		require.Empty(t, q.parties)
		require.True(t, q.heavyTurns.TryAcquire(maxHeavyTurns))
	})
}
