package workload

import (
	"maps"
	"slices"
)

// CountChanges is the oracle for a preview. It counts the rows that an entry for a group on Top would give:
// one for each user and resource where the user's level changes, and not just as it does in the directory above.
func (w *Workload) CountChanges(group int, level Level) (count int) {
	after := *w
	after.entries = maps.Clone(w.entries)
	after.entries[w.Top] = map[int]Level{group: level}
	var named [Entities][]int
	for _, e := range w.Entries {
		named[e.Entity] = append(named[e.Entity], e.Resource)
	}
	for user := range Users {
		identities := w.Identities(user)
		change := func(resource int) [2]Level {
			return [2]Level{w.level(identities, resource), after.level(identities, resource)}
		}
		places := []int{w.Top}
		for _, entity := range identities {
			places = append(places, named[entity]...)
		}
		slices.Sort(places)
		for _, resource := range slices.Compact(places) {
			if here := change(resource); here[0] != here[1] && here != change(w.Resources[resource].Parent) {
				count++
			}
		}
	}
	return count
}
