// Package schema is the data model.
//
// It declares no edges, because ent's privacy layer does not filter edge predicates.
// The foreign keys are in package migrations.
package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"

	"github.com/sharetree/sharetree/ent/viewer"
	"github.com/sharetree/sharetree/internal/access"
)

// guarded puts a table behind the privacy layer. Every table embeds it.
type guarded struct{ ent.Schema }

func (guarded) Policy() ent.Policy { return viewer.Policy{} }

func resourceID(name string) ent.Field {
	return field.Int64(name).GoType(access.ResourceID(0)).Immutable()
}

func entityID(name string) ent.Field {
	return field.Int64(name).GoType(access.EntityID(0)).Immutable()
}

func level(name string) ent.Field { return field.Int8(name).GoType(access.Hidden) }

// chain is an access.Chain. It is empty only on a row from before there were chains, until the store is next opened.
func chain() ent.Field { return field.Text("chain").GoType(access.Chain("")).Default("") }

// optionalEntity is an entity that can be changed, or zero.
func optionalEntity(name string) ent.Field {
	return field.Int64(name).GoType(access.EntityID(0)).Default(0)
}

// instant is a time, or access.Never.
func instant(name string) ent.Field {
	return field.Int64(name).GoType(access.Never).Default(int64(access.Never))
}
