// Package fair keeps one party's heavy work from crowding out everyone else's.
//
// Nothing says beforehand whether a piece of work is heavy, so a party is judged by how long its recent turns took.
// One whose turns are short may have many at once. One whose turns are long gets a share of the cores.
package fair

import (
	"context"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"
)

// docs/limits.md states these.
const (
	// A party may have firstTurns at once, and one more for each that has ended, up to maxTurns.
	firstTurns = 4
	maxTurns   = 8
	// maxHeavyTurns is for all heavy parties together.
	maxHeavyTurns = 12
	// A party is heavy while its turns take longer than heavyTurn, on average over the last averagedOver of them.
	heavyTurn    = 15 * time.Millisecond
	averagedOver = 200 * time.Millisecond
	// Beside a turn that has lasted for longTurn there is room for one more, so that it does not shut its party out.
	longTurn = time.Second
	// A party is alone once nobody else has come for aloneAfter.
	aloneAfter = 5 * time.Second
	// forgetAfter is how long a heavy party is remembered once it has no turn.
	forgetAfter = time.Minute
)

// Queue hands out turns to parties, which its keys tell apart.
type Queue[Key comparable] struct {
	cores      int
	heavyTurns *semaphore.Weighted

	mu      sync.Mutex
	parties map[Key]*party[Key]
	sweptAt time.Time
	// last is the party that came last, at lastAt. Another came at otherAt.
	last            Key
	lastAt, otherAt time.Time
	// shortest is the shortest turn so far. It shows how much of any turn is only the way to a distant server.
	shortest time.Duration
}

type party[Key comparable] struct {
	key Key
	// running and waiting are in order of arrival.
	running, waiting []*Turn[Key]
	ended            int
	endedAt          time.Time
	average          time.Duration
}

// Turn is leave to do one piece of work. End or Cancel must be called, once.
type Turn[Key comparable] struct {
	queue *Queue[Key]
	party *party[Key]
	// granted is closed when a turn that had to wait may start.
	granted          chan struct{}
	grantedAt, began time.Time
	heavy            bool
}

// NewQueue returns a queue for a machine with so many cores.
func NewQueue[Key comparable](cores int) *Queue[Key] {
	return &Queue[Key]{cores: cores, heavyTurns: semaphore.NewWeighted(maxHeavyTurns), parties: map[Key]*party[Key]{}}
}

// Wait returns a turn, unless the context ends first or the timeout passes. Whoever has one must not wait for another.
func (q *Queue[Key]) Wait(ctx context.Context, key Key, timeout time.Duration) (*Turn[Key], error) {
	t := q.join(key)
	if t.granted != nil || t.heavy {
		ctx, cancel := context.WithTimeout(ctx, timeout)
		defer cancel()
		if err := t.wait(ctx); err != nil {
			q.leave(t, 0)
			return nil, err
		}
	}
	t.began = time.Now()
	return t, nil
}

func (q *Queue[Key]) join(key Key) *Turn[Key] {
	q.mu.Lock()
	defer q.mu.Unlock()
	now := time.Now()
	q.sweep(now)
	if key != q.last {
		q.last, q.otherAt = key, q.lastAt
	}
	q.lastAt = now
	p := q.parties[key]
	if p == nil {
		p = &party[Key]{key: key}
		q.parties[key] = p
	}
	t := &Turn[Key]{queue: q, party: p}
	p.waiting = append(p.waiting, t)
	q.grant(p, now)
	if t.grantedAt.IsZero() {
		t.granted = make(chan struct{})
	}
	return t
}

func (t *Turn[Key]) wait(ctx context.Context) error {
	q := t.queue
	// Time alone can make room: a turn becomes long, or the others leave.
	ticker := time.NewTicker(longTurn / 4)
	defer ticker.Stop()
	for waiting := t.granted != nil; waiting; {
		select {
		case <-t.granted:
			waiting = false
		case <-ticker.C:
			q.mu.Lock()
			q.grant(t.party, time.Now())
			q.mu.Unlock()
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	if !t.heavy {
		return nil
	}
	// Each party has only its share waiting here, so they go by rotation.
	return q.heavyTurns.Acquire(ctx, 1)
}

// grant starts as many of a party's waiting turns as it has room for.
func (q *Queue[Key]) grant(p *party[Key], now time.Time) {
	for len(p.waiting) > 0 && len(p.running) < q.room(p, now) {
		t := p.waiting[0]
		p.waiting = slices.Delete(p.waiting, 0, 1)
		p.running = append(p.running, t)
		t.grantedAt, t.heavy = now, q.isHeavy(p)
		if t.granted != nil {
			close(t.granted)
		}
	}
}

// room is how many turns a party may have at once.
func (q *Queue[Key]) room(p *party[Key], now time.Time) (turns int) {
	switch {
	case !q.isHeavy(p):
		turns = min(firstTurns+p.ended, maxTurns)
	case q.isAlone(p, now):
		turns = min(q.cores, maxTurns)
	default:
		turns = max(min(q.cores, maxTurns)/2, 1)
	}
	if len(p.running) > 0 && now.Sub(p.running[0].grantedAt) >= longTurn {
		turns++
	}
	return turns
}

func (q *Queue[Key]) isHeavy(p *party[Key]) bool { return p.average > heavyTurn+3*q.shortest }

func (q *Queue[Key]) isAlone(p *party[Key], now time.Time) bool {
	if p.key == q.last {
		return now.Sub(q.otherAt) >= aloneAfter
	}
	return now.Sub(q.lastAt) >= aloneAfter
}

// End ends a turn, and counts its length against its party.
func (t *Turn[Key]) End() { t.finish(time.Since(t.began)) }

// Cancel ends a turn whose work could not start.
func (t *Turn[Key]) Cancel() { t.finish(0) }

func (t *Turn[Key]) finish(took time.Duration) {
	if t.heavy {
		t.queue.heavyTurns.Release(1)
	}
	t.queue.leave(t, took)
}

func (q *Queue[Key]) leave(t *Turn[Key], took time.Duration) {
	q.mu.Lock()
	defer q.mu.Unlock()
	p, now := t.party, time.Now()
	isThis := func(other *Turn[Key]) bool { return other == t }
	if t.grantedAt.IsZero() {
		p.waiting = slices.DeleteFunc(p.waiting, isThis)
	} else {
		p.running = slices.DeleteFunc(p.running, isThis)
	}
	if took > 0 {
		q.count(p, took)
	}
	p.endedAt = now
	q.grant(p, now)
	if len(p.running) == 0 && !q.isHeavy(p) {
		delete(q.parties, p.key)
	}
}

func (q *Queue[Key]) count(p *party[Key], took time.Duration) {
	// The bound is for a queue that has seen nothing but heavy work.
	if q.shortest == 0 || took < q.shortest {
		q.shortest = min(took, heavyTurn/3)
	}
	// Each turn weighs as much as it took, so many short ones do not hide a few long ones.
	weight := min(float64(took)/float64(averagedOver), 1)
	p.average += time.Duration(weight * float64(took-p.average))
	p.ended++
}

func (q *Queue[Key]) sweep(now time.Time) {
	if now.Sub(q.sweptAt) < forgetAfter {
		return
	}
	q.sweptAt = now
	for key, p := range q.parties {
		if len(p.running) == 0 && now.Sub(p.endedAt) >= forgetAfter {
			delete(q.parties, key)
		}
	}
}
