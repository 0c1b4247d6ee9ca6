package blob

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestPartsStayWithinS3sLimits(t *testing.T) {
	for bound, wantMiB := range map[int64]int64{
		0: 27, 1: 8, 80_000 << 20: 8, 80_000<<20 + 1: 9, 256 << 30: 27, 5 << 40: 525, 48 << 40: 5034,
	} {
		require.Equal(t, wantMiB<<20, partSize(bound), bound)
		require.GreaterOrEqual(t, partSize(bound)*10_000, bound)
	}
	require.EqualValues(t, 5<<30, partSize(math.MaxInt64))
}
