// Package viewer carries a request's privacy policy to ent.
// The schema imports only this package, so it compiles before any code is generated.
package viewer

import (
	"context"

	"entgo.io/ent"
	"entgo.io/ent/privacy"
)

type contextKey struct{}

// With returns a context whose queries and mutations are judged by the policy.
func With(ctx context.Context, policy ent.Policy) context.Context {
	return context.WithValue(ctx, contextKey{}, policy)
}

// Policy defers to the policy in the context, and denies everything where there is none.
type Policy struct{}

var errNoViewer = privacy.Denyf("no viewer")

// EvalQuery implements ent.Policy.
func (Policy) EvalQuery(ctx context.Context, q ent.Query) error {
	if policy, ok := ctx.Value(contextKey{}).(ent.Policy); ok {
		return policy.EvalQuery(ctx, q)
	}
	return errNoViewer
}

// EvalMutation implements ent.Policy.
func (Policy) EvalMutation(ctx context.Context, m ent.Mutation) error {
	if policy, ok := ctx.Value(contextKey{}).(ent.Policy); ok {
		return policy.EvalMutation(ctx, m)
	}
	return errNoViewer
}
