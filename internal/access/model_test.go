package access_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/sharetree/sharetree/internal/access"
)

func TestAnExpiryPassesAtItsInstant(t *testing.T) {
	at := time.Date(2030, 1, 31, 9, 0, 0, 0, time.UTC)
	expiry := access.At(at)
	assert.False(t, expiry.Passed(access.At(at.Add(-time.Microsecond))))
	assert.True(t, expiry.Passed(access.At(at)))
	assert.False(t, access.Never.Passed(access.At(at)))
	assert.Equal(t, at, expiry.Time())
}

func TestSooner(t *testing.T) {
	for _, c := range [][3]access.Instant{{1, 2, 1}, {1, access.Never, 1}, {access.Never, access.Never, access.Never}} {
		assert.Equal(t, c[2], c[0].Sooner(c[1]))
		assert.Equal(t, c[2], c[1].Sooner(c[0]))
	}
}
