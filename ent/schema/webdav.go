package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Property is what a WebDAV client has stored on a resource. It is replaced, never updated.
type Property struct{ guarded }

// Fields implements ent.Interface.
func (Property) Fields() []ent.Field {
	return []ent.Field{resourceID("resource_id"), field.Text("namespace"), field.Text("name"), field.Text("xml").Comment("The whole element.")}
}

// Indexes implements ent.Interface.
func (Property) Indexes() []ent.Index { return []ent.Index{index.Fields("resource_id")} }

// Lock is a WebDAV write lock.
type Lock struct{ guarded }

// Fields implements ent.Interface.
func (Lock) Fields() []ent.Field {
	return []ent.Field{
		resourceID("resource_id"),
		entityID("user_id"),
		field.Text("token").Unique().Immutable().Comment("No secret: it works only for the lock's user."),
		field.Bool("shared").Immutable(),
		field.Bool("deep").Immutable(),
		field.Text("owner_xml").Immutable(),
		instant("expires_at"),
	}
}

// Indexes implements ent.Interface.
func (Lock) Indexes() []ent.Index { return []ent.Index{index.Fields("resource_id")} }
