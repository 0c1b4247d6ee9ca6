package model_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestExplainAccess(t *testing.T) {
	s, alice := withDocs(t)
	expect := func(entity, want, summary string, steps ...string) {
		t.Helper()
		why := alice.Must("{" + call("explainAccess", "path", docs+"f", "entity", entity) +
			"{ level summary steps { entry { path entity { handle } permission } via { handle } decisive } } }").
			Get("explainAccess")
		var got []string
		for _, step := range why.Get("steps").Array() {
			got = append(got, strings.Join(values(step, "entry.path", "entry.entity.handle", "entry.permission",
				"via.#.handle", "decisive"), " "))
		}
		assert.Equal(t, []string{want, summary}, values(why, "level", "summary"))
		assert.Equal(t, steps, got)
	}
	const builtIn = "/storage/ anonymous HIDDEN [] "
	expect("bob", "HIDDEN", "bob cannot see this, because it is not shared with them.", builtIn+"true")
	expect("alice", "OWNER", "alice has full control of this, because /storage/alice/ is their home.",
		"/storage/alice/ alice ADMIN [] true", builtIn+"false")

	change(alice, "createGroup", "handle", "inner")
	change(alice, "createGroup", "handle", "outer")
	change(alice, "addGroupMember", "group", "inner", "member", "bob")
	change(alice, "addGroupMember", "group", "outer", "member", "inner")
	change(alice, "setPermission", "path", "/storage/alice/", "entity", "bob", "permission", admin)
	change(alice, "setPermission", "path", docs, "entity", "outer", "permission", write)
	change(alice, "setPermission", "path", docs+"f", "entity", "bob")
	near, byGroup, overridden := docs+"f bob READ [] false", docs+` outer WRITE ["inner","outer"] `,
		"/storage/alice/ bob ADMIN [] false"
	expect("bob", "WRITE", "bob can write to this, because "+docs+" is shared with their group outer at WRITE.",
		near, byGroup+"true", overridden, builtIn+"false")
	assert.Equal(t, forbidden,
		s.As("bob").Do("{"+call("explainAccess", "path", docs+"f", "entity", "carol")+"{ level }}").Code())

	change(alice, "setRestriction", "path", docs, "user", "bob", "atMost", comment, "reason", "on leave")
	expect("bob", "COMMENT", "bob can comment on this, because a restriction on "+docs+
		" holds them to COMMENT (on leave).",
		near, byGroup+"false", overridden, builtIn+"false")

	change(alice, "setPermission", "path", docs+"f", "entity", "bob", "permission", hidden)
	expect("bob", "HIDDEN", "bob cannot see this, because "+docs+"f is hidden from them in person.",
		docs+"f bob HIDDEN [] true")

	change(alice, "setInheritance", "path", docs, "inherit", false)
	expect("carol", "HIDDEN",
		"carol cannot see this, because nothing is shared with them on or beneath "+docs+", where inheritance is off.")
}
