package live

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/sharetree/sharetree/internal/access"
)

func TestChangesThatWaitForAStalledSubscriberAddUp(t *testing.T) {
	for _, c := range []struct {
		changes []ChangeKind
		want    ChangeKind
	}{
		{[]ChangeKind{Added, Updated}, Added},
		{[]ChangeKind{Added, Removed}, ""},
		{[]ChangeKind{Added, Removed, Added}, Added},
		{[]ChangeKind{Updated, Removed}, Removed},
		{[]ChangeKind{Removed, Added}, Updated},
		{[]ChangeKind{Removed, Added, Removed}, Removed},
	} {
		f := &directoryFollower{waiting: map[access.ResourceID]ChangeKind{}}
		for _, kind := range c.changes {
			f.add(7, kind)
		}
		assert.Equal(t, c.want, f.waiting[7], c.changes)
		assert.Len(t, f.queue, 1)
	}
}
