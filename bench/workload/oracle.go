package workload

import "slices"

// Identities lists a user and every group that they are in, directly or not.
func (w *Workload) Identities(user int) []int {
	identities := []int{user}
	for i := 0; i < len(identities); i++ {
		for _, group := range w.MemberOf[identities[i]] {
			if !slices.Contains(identities, group) {
				identities = append(identities, group)
			}
		}
	}
	return identities
}

// Level is the oracle. It shares no code with any of the servers.
func (w *Workload) Level(user, resource int) Level { return w.level(w.Identities(user), resource) }

func (w *Workload) level(identities []int, resource int) (level Level) {
	var met []int
	for ; resource >= 0; resource = w.Resources[resource].Parent {
		here := w.entries[resource]
		if own, set := here[identities[0]]; set && own == Hidden {
			break
		}
		for entity, given := range here {
			if slices.Contains(identities, entity) && !slices.Contains(met, entity) {
				met, level = append(met, entity), max(level, given)
			}
		}
	}
	return level
}

// Readable lists, in order, all that a user can read.
func (w *Workload) Readable(user int) (readable []int) {
	identities := w.Identities(user)
	can := make([]bool, len(w.Resources))
	for id, r := range w.Resources {
		if w.entries[id] != nil {
			can[id] = w.level(identities, id) > Hidden
		} else {
			can[id] = r.Parent >= 0 && can[r.Parent]
		}
		if can[id] || user == Owner {
			readable = append(readable, id)
		}
	}
	return readable
}

// Pair is a question: may this user read this resource?
type Pair struct{ User, Resource int }

// Pairs returns random questions, of which every other one is allowed.
func (w *Workload) Pairs(count int) []Pair {
	pairs, allowed := make([]Pair, 0, count), w.allowedPairs()
	for len(pairs) < count {
		p, want := Pair{w.random.IntN(Users), w.random.IntN(len(w.Resources))}, len(pairs)%2 == 0
		if want {
			p = allowed()
		}
		if w.Level(p.User, p.Resource) > Hidden == want {
			pairs = append(pairs, p)
		}
	}
	return pairs
}

// allowedPairs returns a source of pairs that some entry speaks for: a random resource,
// and a user reached by an entry at or above it.
func (w *Workload) allowedPairs() func() Pair {
	var users [Entities][]int
	for user := range Users {
		for _, entity := range w.Identities(user) {
			users[entity] = append(users[entity], user)
		}
	}
	grants := map[int][]int{}
	for _, e := range w.Entries {
		if e.Level > Hidden && len(users[e.Entity]) > 0 {
			grants[e.Resource] = append(grants[e.Resource], e.Entity)
		}
	}
	return func() Pair {
		for {
			resource := w.random.IntN(len(w.Resources))
			var entities []int
			for at := resource; at >= 0; at = w.Resources[at].Parent {
				entities = append(entities, grants[at]...)
			}
			if len(entities) > 0 {
				return Pair{pick(w, users[pick(w, entities)]), resource}
			}
		}
	}
}
