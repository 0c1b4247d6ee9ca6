// Command generator writes ent's code from ./schema.
package main

import (
	"log"

	"entgo.io/ent/entc"
	"entgo.io/ent/entc/gen"
	"entgo.io/ent/schema/field"
)

func main() {
	config := &gen.Config{
		IDType:   &field.TypeInfo{Type: field.TypeInt64},
		Features: []gen.Feature{gen.FeaturePrivacy},
	}
	if err := entc.Generate("./schema", config); err != nil {
		log.Fatal(err)
	}
}
