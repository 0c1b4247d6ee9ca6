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
	return []ent.Field{
		resourceID("resource_id"), field.Text("namespace"), field.Text("name"),
		field.Text("xml").Comment("The whole element."),
	}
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

// SaveStep is something that a user's WebDAV client did a moment ago, and that changes what its next request means.
// It has no foreign keys, since it must outlive a file that is purged.
type SaveStep struct{ guarded }

// Fields implements ent.Interface.
func (SaveStep) Fields() []ent.Field {
	return []ent.Field{
		entityID("user_id"),
		field.Enum("kind").Values("set_aside", "removed", "stood_in", "refused", "respelled").Immutable(),
		resourceID("resource_id"),
		// These two are where the resource was.
		resourceID("parent_id"),
		field.Text("name_key").Immutable(),
		field.Bool("narrowed").Immutable().Comment("Whether the resource had rules that narrow it."),
		instant("at"),
	}
}

// Indexes implements ent.Interface.
func (SaveStep) Indexes() []ent.Index {
	return []ent.Index{index.Fields("parent_id", "name_key"), index.Fields("at")}
}
