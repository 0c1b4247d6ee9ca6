package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
)

// marshalInOrder takes the place of graphql.MarshalSliceConcurrently in the generated code; see the go:generate lines.
// The rows of a list are loaded together and share one transaction,
// so a goroutine for each would only cost time and memory.
// It needs no panic handler: each field has its own, and so has the field that holds the list.
func marshalInOrder(
	ctx context.Context, length int, _ int64, _ bool, marshal func(context.Context, int) graphql.Marshaler,
) graphql.Array {
	rows := make(graphql.Array, length)
	places := make([]struct {
		graphql.FieldContext
		index int
	}, length)
	for i := range rows {
		place := &places[i]
		place.index, place.Index = i, &place.index
		rows[i] = marshal(graphql.WithFieldContext(ctx, &place.FieldContext), i)
	}
	return rows
}
