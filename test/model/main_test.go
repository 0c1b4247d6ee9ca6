// Package model_test holds the running server to the access model, through the public API.
package model_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/testkit/dbtest"
	"github.com/sharetree/sharetree/internal/testkit/seeds"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// TestMain makes the property tests repeatable, and as many as -seeds says. A -rapid flag that is given stands.
func TestMain(m *testing.M) {
	flag.Parse()
	defaults := map[string]string{
		"rapid.seed": "1", "rapid.checks": fmt.Sprint(seeds.Count()), "rapid.steps": "60", "rapid.shrinktime": "5s",
		"rapid.nofailfile": "true",
	}
	flag.Visit(func(given *flag.Flag) { delete(defaults, given.Name) })
	for name, value := range defaults {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// raw is GraphQL text that call does not quote, such as an enum value.
type raw string

// call spells a field with its arguments, given as names and values in turn.
func call(field string, arguments ...any) string {
	var parts []string
	for pair := range slices.Chunk(arguments, 2) {
		value, err := json.Marshal(pair[1])
		if err != nil {
			panic(err)
		}
		switch pair[1].(type) {
		case raw, level:
			value = fmt.Append(nil, pair[1])
		}
		parts = append(parts, fmt.Sprintf("%s: %s", pair[0], value))
	}
	return field + "(" + strings.Join(parts, ", ") + ")"
}

func mutation(field, selection string) string {
	return "mutation { result: " + field + " { " + selection + " } }"
}

// change runs a mutation that must succeed.
func change(c *servertest.Client, field string, arguments ...any) {
	c.Must(mutation(call(field, arguments...), "__typename"))
}

func idOf(c *servertest.Client, path string) string {
	return c.Must("{" + call("resource", "path", path) + "{id}}").Get("resource.id").String()
}

func levelOf(c *servertest.Client, path string) string {
	return c.Must(`query($p: String!) { checkAccess(checks: [{path: $p}]) }`, servertest.Vars{"p": path}).
		Get("checkAccess.0").String()
}

const (
	pathRows  = "totalCount nodes { path }"
	entryRows = "totalCount nodes { path entity { handle } permission }"
)

// rows prints a connection's nodes, in order, as the values at some paths. The connection must be whole.
func rows(t dbtest.T, connection gjson.Result, columns ...string) []string {
	t.Helper()
	printed := []string{}
	for _, item := range connection.Get("nodes").Array() {
		var values []string
		for _, column := range columns {
			values = append(values, item.Get(column).String())
		}
		printed = append(printed, strings.Join(values, " "))
	}
	require.Equal(t, fmt.Sprint(len(printed)), connection.Get("totalCount").Raw, "totalCount in %s", connection.Raw)
	return printed
}

func entriesIn(t dbtest.T, connection gjson.Result) []string {
	t.Helper()
	return sorted(rows(t, connection, "path", "entity.handle", "permission"))
}

func sorted(texts []string) []string {
	texts = append([]string{}, texts...)
	slices.Sort(texts)
	return texts
}
