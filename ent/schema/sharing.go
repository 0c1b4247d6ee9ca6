package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"github.com/sharetree/sharetree/internal/access"
)

// Entry is a stored access.Entry. It is replaced, and only its origin is ever updated.
type Entry struct{ guarded }

// Fields implements ent.Interface.
func (Entry) Fields() []ent.Field {
	return []ent.Field{
		resourceID("resource_id"), entityID("entity_id"), level("level"),
		field.Bool("files_only"), instant("expires_at"), entityID("granted_by"),
		optionalEntity("maker_id"), chain(), field.Bool("hides_comments").Default(false),
		field.Bool("by_role").Default(false),
	}
}

// Indexes implements ent.Interface.
func (Entry) Indexes() []ent.Index {
	return []ent.Index{index.Fields("resource_id", "entity_id").Unique()}
}

// Restriction is a stored access.Restriction. It is replaced, never updated.
type Restriction struct{ guarded }

// Fields implements ent.Interface.
func (Restriction) Fields() []ent.Field {
	return []ent.Field{
		resourceID("resource_id"), entityID("user_id"), level("at_most"), field.Text("reason"),
		optionalEntity("set_by"),
	}
}

// Indexes implements ent.Interface.
func (Restriction) Indexes() []ent.Index {
	return []ent.Index{index.Fields("resource_id", "user_id").Unique(), index.Fields("user_id")}
}

// Link is a share link.
type Link struct{ guarded }

// Fields implements ent.Interface.
func (Link) Fields() []ent.Field {
	return []ent.Field{
		resourceID("resource_id"),
		field.Text("secret").Unique().Sensitive().Comment("Kept as it is, so that admins can copy the address again."),
		level("level"),
		field.Bool("upload_only").Immutable(),
		instant("expires_at"),
		field.Text("password_hash").Default("").Sensitive(),
		field.Int64("maker_id").GoType(access.EntityID(0)),
		instant("created_at"),
		chain(),
		field.Bool("hides_comments").Default(false),
		field.Int64("rotated_after").Default(0).Comment("The newest event from before it got its present secret."),
		instant("rotated_at"),
	}
}

// Indexes implements ent.Interface.
func (Link) Indexes() []ent.Index {
	return []ent.Index{index.Fields("resource_id"), index.Fields("maker_id")}
}

// Invitation is an entry that waits for someone to accept it.
type Invitation struct{ guarded }

// Fields implements ent.Interface.
func (Invitation) Fields() []ent.Field {
	return []ent.Field{
		resourceID("resource_id"),
		field.Text("email").Immutable(),
		field.Text("digest").Unique().Immutable().Sensitive(),
		level("level"),
		instant("entry_expires_at"),
		entityID("invited_by"),
		instant("created_at"),
		instant("expires_at"),
		chain(),
		optionalEntity("addressee_id"),
	}
}

// Indexes implements ent.Interface.
func (Invitation) Indexes() []ent.Index {
	return []ent.Index{index.Fields("resource_id"), index.Fields("invited_by")}
}
