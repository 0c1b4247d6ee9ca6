package turns

import (
	"context"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTurnsGoInOrderAndLeaveNothingBehind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var turns ByKey[string]
		end, err := turns.Take(t.Context(), "busy")
		require.NoError(t, err)
		var order []int
		for i := range 3 {
			go func() {
				end, err := turns.Take(t.Context(), "busy")
				assert.NoError(t, err)
				order = append(order, i)
				end()
			}()
			synctest.Wait()
		}
		impatient, cancel := context.WithTimeout(t.Context(), 1)
		defer cancel()
		_, err = turns.Take(impatient, "busy")
		require.ErrorIs(t, err, context.DeadlineExceeded)
		endOther, err := turns.Take(t.Context(), "other")
		require.NoError(t, err)
		endOther()
		require.Empty(t, order)

		end()
		synctest.Wait()
		require.Equal(t, []int{0, 1, 2}, order)
		require.Empty(t, turns.queues)
	})
}
