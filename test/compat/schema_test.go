package compat_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"
)

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

// schemaFacts lists what a client may rely on in a schema, and apart from that what it is made to send,
// by what asks for it.
func schemaFacts(t *testing.T, text string) (promises []string, demands map[string]string) {
	t.Helper()
	schema, err := gqlparser.LoadSchema(&ast.Source{Input: text})
	require.NoError(t, err)
	demands = map[string]string{}
	typed := func(name string, kind *ast.Type, byDefault *ast.Value) {
		promises = append(promises, name+": "+kind.String())
		if byDefault != nil {
			promises[len(promises)-1] += " = " + byDefault.String()
		}
	}
	for operation, root := range map[string]*ast.Definition{
		"query": schema.Query, "mutation": schema.Mutation, "subscription": schema.Subscription,
	} {
		if root != nil {
			promises = append(promises, operation+" is "+root.Name)
		}
	}
	for name, def := range schema.Types {
		if def.BuiltIn {
			continue
		}
		promises = append(promises, name, name+" is "+string(def.Kind))
		for _, other := range slices.Concat(def.Interfaces, def.Types) {
			promises = append(promises, name+" with "+other)
		}
		for _, value := range def.EnumValues {
			promises = append(promises, name+"."+value.Name)
		}
		for _, f := range def.Fields {
			field := name + "." + f.Name
			promises = append(promises, field)
			typed(field, f.Type, f.DefaultValue)
			if def.Kind == ast.InputObject && f.Type.NonNull && f.DefaultValue == nil {
				demands[field] = name
			}
			for _, a := range f.Arguments {
				argument := field + "(" + a.Name + ")"
				typed(argument, a.Type, a.DefaultValue)
				if a.Type.NonNull && a.DefaultValue == nil {
					demands[argument] = field
				}
			}
		}
	}
	return promises, demands
}

func lost(released, current []string) (gone []string) {
	for _, fact := range released {
		if !slices.Contains(current, fact) {
			gone = append(gone, fact)
		}
	}
	return gone
}

func breakingChanges(t *testing.T, released, current string) []string {
	promised, demanded := schemaFacts(t, released)
	promises, demands := schemaFacts(t, current)
	broken := lost(promised, promises)
	for demand, by := range demands {
		if demanded[demand] == "" && slices.Contains(promised, by) {
			broken = append(broken, demand+" is newly required")
		}
	}
	return broken
}

func TestSchemaKeepsItsPromises(t *testing.T) {
	const released = "testdata/schema.graphqls"
	current := read(t, "../../schema.graphqls")
	require.Empty(t, breakingChanges(t, read(t, released), current), "these would break clients of the released schema")
	if *update {
		require.NoError(t, os.WriteFile(released, []byte(current), 0o644))
	}
}

func TestEachKindOfBreakingChangeIsRefused(t *testing.T) {
	const released = `type Query { list(first: Int = 10, where: Where): [File!]!  count: Int }
		 scalar Spare  union Any = File | Query
		interface Node { id: ID! }  type File implements Node { id: ID! size: Int! }  enum Kind { FILE DIR }
			 input Where { kind: Kind = FILE, name: String }`
	for _, c := range [][3]string{
		{"scalar Spare", "", "Spare"},
		{"scalar Spare", "enum Spare { A }", "Spare is SCALAR"},
		{"count: Int", "", "Query.count"},
		{"size: Int!", "size: Int", "File.size: Int!"},
		{", where: Where", "", "Query.list(where): Where"},
		{"first: Int", "first: Float", "Query.list(first): Int = 10"},
		{"= 10", "= 20", "Query.list(first): Int = 10"},
		{" = FILE", "", "Where.kind: Kind = FILE"},
		{" DIR", "", "Kind.DIR"},
		{", name: String", "", "Where.name"},
		{"name: String", "name: String!", "Where.name: String"},
		{" implements Node", "", "File with Node"},
		{" | Query", "", "Any with Query"},
		{"count:", "count(of: Kind!):", "Query.count(of) is newly required"},
		{"name: String", "name: String, size: Int!", "Where.size is newly required"},
		{"count:", "count(of: Kind, deep: Boolean! = true):", ""},
		{"count: Int", "count: Int file(id: ID!): File", ""},
		{"scalar Spare", "scalar Spare input New { id: ID! }", ""},
		{" DIR", " DIR LINK", ""},
	} {
		if broken := breakingChanges(t, released, strings.Replace(released, c[0], c[1], 1)); c[2] == "" {
			assert.Empty(t, broken, c)
		} else {
			assert.Contains(t, broken, c[2], c)
		}
	}
}
