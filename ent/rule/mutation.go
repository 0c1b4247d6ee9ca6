package rule

import (
	"context"
	"errors"
	"slices"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/privacy"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/store/database"
)

// Written is what one transaction has done that the access index must follow.
// The guard fills it, so no mutation can forget to.
type Written struct {
	Resources map[access.ResourceID]bool
	Entities  map[access.EntityID]bool
	// created are the resources made in this transaction. The index does not know them yet.
	created map[access.ResourceID]bool
	// newFiles are those of them that are plain files, and have not been changed since.
	newFiles map[access.ResourceID]*access.Node
}

// NewWritten returns an empty record, which follows what the client creates.
func NewWritten(client *ent.Client) *Written {
	c := &Written{
		Resources: map[access.ResourceID]bool{}, Entities: map[access.EntityID]bool{},
		created: map[access.ResourceID]bool{}, newFiles: map[access.ResourceID]*access.Node{},
	}
	follow := func(next ent.Mutator) ent.Mutator {
		return ent.MutateFunc(func(ctx context.Context, m ent.Mutation) (ent.Value, error) {
			value, err := next.Mutate(ctx, m)
			if err != nil || !m.Op().Is(ent.OpCreate) {
				return value, err
			}
			switch row := value.(type) {
			case *ent.Resource:
				c.created[row.ID] = true
				if !row.IsFile || row.SideName ||
					slices.ContainsFunc(ruleFields, func(f string) bool { return isSet(m, f) }) {
					c.Resources[row.ID] = true
				} else {
					c.newFiles[row.ID] = &access.Node{
						ID: row.ID, Parent: row.ParentID, CreatedBy: row.CreatedBy, Name: row.Name,
					}
				}
			case *ent.Entity:
				c.Entities[row.ID] = true
			}
			return value, nil
		})
	}
	client.Resource.Use(follow)
	client.Entity.Use(follow)
	return c
}

// Clear forgets what has been written, once the index has followed it.
func (c *Written) Clear() {
	for id := range c.Resources {
		delete(c.newFiles, id)
	}
	clear(c.Resources)
	clear(c.Entities)
}

// newFile returns a plain file that this transaction has made, which spares a query for it, or nil.
func (c *Written) newFile(id access.ResourceID) *access.Node {
	if c == nil || c.Resources[id] {
		return nil
	}
	return c.newFiles[id]
}

// TreatAsNew counts a directory as made in this transaction. It does nothing without Bypass.
func (g *Guard) TreatAsNew(ctx context.Context, dir access.ResourceID) {
	if bypassed(ctx) {
		g.written.created[dir] = true
	}
}

// Rewriting records that a grant is about to be changed without ent, which only package privileged may do.
func (g *Guard) Rewriting(ctx context.Context, grant access.Grant) error {
	g.written.Touch(grant)
	return allowIf(bypassed(ctx))
}

// RewritingResources is Rewriting for resources.
func (g *Guard) RewritingResources(ctx context.Context, ids []access.ResourceID) error {
	for _, id := range ids {
		g.written.Resources[id] = true
	}
	return allowIf(bypassed(ctx))
}

// Touch has the index read a grant again.
func (c *Written) Touch(grant access.Grant) {
	if terms := grant.Terms(); grant.Membership != nil {
		c.Entities[terms.Holder] = true
	} else {
		c.Resources[terms.Resource] = true
	}
}

var errNotAllowed = fault.Denied("that change is not allowed")

func allowIf(allowed bool) error {
	if allowed {
		return nil
	}
	return errNotAllowed
}

// EvalMutation implements ent.Policy. It judges by the state at the start of the transaction,
// so a change that costs the viewer their rights can still finish.
func (g *Guard) EvalMutation(ctx context.Context, mutation ent.Mutation) error {
	if g.written == nil {
		return privacy.Denyf("a change outside a write transaction")
	}
	switch m := mutation.(type) {
	case *ent.ResourceMutation:
		return g.resource(ctx, m)
	case *ent.EntryMutation:
		return g.entry(ctx, m)
	case *ent.RestrictionMutation:
		return g.restriction(ctx, m)
	case *ent.LinkMutation:
		return g.link(ctx, m)
	case *ent.InvitationMutation:
		return g.invitation(ctx, m)
	case *ent.EntityMutation:
		return g.entity(ctx, m)
	case *ent.MembershipMutation:
		return g.membership(ctx, m)
	case *ent.EventMutation:
		return allowIf(m.Op().Is(ent.OpCreate) && fieldValue(m.ActorID()) == g.judge.Viewer.ID)
	}
	if bypassed(ctx) {
		return nil
	}
	switch m := mutation.(type) {
	case *ent.VersionMutation:
		return g.version(ctx, m)
	case *ent.CommentMutation:
		return g.comment(ctx, m)
	case *ent.PropertyMutation:
		return g.property(ctx, m)
	case *ent.LockMutation:
		return g.lock(ctx, m)
	case *ent.SaveStepMutation:
		return g.saveStep(m)
	case *ent.UploadMutation:
		return g.upload(m)
	case *ent.ChunkMutation:
		return g.chunk(ctx, m)
	case *ent.AccountMutation:
		return g.account(m)
	case *ent.TokenMutation:
		return g.token(m)
	}
	return privacy.Denyf("%T is the server's own", mutation)
}

// existing is an update or a deletion, of one row or many.
type existing[ID ~int64] interface {
	IDs(context.Context) ([]ID, error)
	WhereP(...func(*sql.Selector))
}

// confine checks each row that a mutation would change, and confines the mutation to those that pass.
// A row that is refused as missing is passed over, exactly as a missing one would be.
func confine[ID ~int64, Row any](
	ctx context.Context, m existing[ID],
	load func(ctx context.Context, ids []ID) ([]Row, error), check func(Row) (ID, error),
) error {
	ids, err := m.IDs(Bypass(ctx))
	if err != nil {
		return err
	}
	rows, err := load(Bypass(ctx), ids)
	if err != nil {
		return err
	}
	var allowed []ID
	for _, row := range rows {
		if id, err := check(row); err == nil {
			allowed = append(allowed, id)
		} else if !errors.Is(err, fault.ErrNotFound) {
			return err
		}
	}
	m.WhereP(HasID(allowed))
	return nil
}

// HasID is a condition on the id of any table.
func HasID[ID ~int64](ids []ID) func(*sql.Selector) {
	return func(s *sql.Selector) { s.Where(database.In(s.C("id"), ids)) }
}

// changedFields lists every field that a mutation sets, adds to or clears.
func changedFields(m ent.Mutation) []string {
	return slices.Concat(m.Fields(), m.AddedFields(), m.ClearedFields())
}

// fieldValue drops the "is it set" half of a mutation's getter: the zero value allows nothing.
func fieldValue[T any](value T, _ bool) T { return value }

// check asks whether the viewer may do something to a resource.
func (g *Guard) check(ctx context.Context, id access.ResourceID, action access.Action) error {
	return g.decide(ctx, id, func(v *access.Verdict) error { return v.Check(action) })
}

// decide puts a question about a resource to its verdict, unless the resource is hidden or missing.
func (g *Guard) decide(ctx context.Context, id access.ResourceID, question func(*access.Verdict) error) error {
	v, err := g.Verdict(ctx, id)
	switch {
	case err != nil:
		return err
	case v == nil || v.Level == access.Hidden:
		return fault.ErrNotFound
	}
	return question(v)
}
