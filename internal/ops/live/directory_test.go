package live

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/sharetree/sharetree/internal/access"
)

func TestChangesThatWaitForAStalledSubscriberAddUp(t *testing.T) {
	for _, c := range []struct {
		changes []UpdateKind
		want    UpdateKind
	}{
		{[]UpdateKind{Added, Updated}, Added},
		{[]UpdateKind{Added, Removed}, ""},
		{[]UpdateKind{Added, Removed, Added}, Added},
		{[]UpdateKind{Updated, Removed}, Removed},
		{[]UpdateKind{Removed, Added}, Updated},
		{[]UpdateKind{Removed, Added, Removed}, Removed},
	} {
		f := &directoryFollower{waiting: map[access.ResourceID]UpdateKind{}}
		for _, kind := range c.changes {
			f.add(7, kind)
		}
		assert.Equal(t, c.want, f.waiting[7], c.changes)
		assert.Len(t, f.queue, 1)
	}
}
