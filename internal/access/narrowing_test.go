package access_test

import (
	"testing"

	"github.com/sharetree/sharetree/internal/access"
)

// showNarrowing shows a narrowing as the rules of a resource that has nothing else.
func showNarrowing(n access.Narrowing) string {
	if n.Empty() {
		return "nothing"
	}
	bare := access.Node{Restrictions: n.Restrictions, NoInherit: n.NoInherit, Password: n.Password}
	return showRules(bare.WithEntries(n.Entries...))
}

func TestNarrowing(t *testing.T) {
	check(t, func(q question) any { return showNarrowing(q.v.Node.Narrowing(now)) }, []row{
		{"a HIDDEN entry narrows, with its expiry",
			"/alice/dir/ bob=HIDDEN(until:5)", "alice /alice/dir/", "bob=HIDDEN(until:5)"},
		{"a restriction narrows",
			"/alice/dir/ bob<=READ", "alice /alice/dir/", "bob<=READ"},
		{"inheritance off narrows",
			"/alice/dir/ noInherit", "alice /alice/dir/", "noInherit"},
		{"a password narrows",
			"/alice/dir/ password", "alice /alice/dir/", "password"},
		{"grants and expired entries do not",
			"/alice/dir/ bob=READ link=READ carol=HIDDEN(expired)", "alice /alice/dir/", "nothing"},
	})
}

func TestNarrowingWith(t *testing.T) {
	check(t, func(q question) any {
		return showNarrowing(q.v.Node.Narrowing(now).With(q.otherPath().Node.Narrowing(now)))
	}, []row{
		{"all that either has is kept",
			"/bob/a dave=HIDDEN password; /bob/b erin=HIDDEN noInherit",
			"bob /bob/a /bob/b", "dave=HIDDEN erin=HIDDEN noInherit password"},
		{"each user's lowest ceiling is kept",
			"/bob/a dave<=READ erin<=WRITE; /bob/b dave<=WRITE erin<=READ",
			"bob /bob/a /bob/b", "dave<=READ erin<=READ"},
		{"of two passwords, the first is kept",
			"/bob/a password:one; /bob/b password:two", "bob /bob/a /bob/b", "password:one"},
	})
}

func TestNarrowingOfCopy(t *testing.T) {
	// The top of a copy has a second path, its destination.
	check(t, func(q question) any {
		if len(q.args) == 0 {
			return showNarrowing(q.v.NarrowingOfCopy(nil))
		}
		return showNarrowing(q.v.NarrowingOfCopy(q.otherPath()))
	}, []row{
		{"an admin's copy keeps what narrows, and no grant",
			"/alice/dir/ bob=ADMIN carol=HIDDEN dave<=READ noInherit password",
			"bob /alice/dir/ /bob/", "carol=HIDDEN dave<=READ noInherit password"},
		{"a writer's copy keeps nothing",
			"/alice/dir/ bob=WRITE carol=HIDDEN", "bob /alice/dir/ /bob/", "nothing"},
		{"the top keeps what narrows the directories that it leaves",
			"/alice/dir/ bob=READ carol=HIDDEN dave<=READ password",
			"alice /alice/dir/file /alice/other/", "carol=HIDDEN dave<=READ password"},
		{"it takes nothing from those that it stays in",
			"/alice/ carol=HIDDEN dave<=READ password", "alice /alice/dir/file /alice/other/", "nothing"},
		{"it does not take a HIDDEN entry that was overridden",
			"/alice/dir/ carol=HIDDEN; /alice/dir/file carol=READ", "alice /alice/dir/file /alice/other/", "nothing"},
		{"what is beneath the top keeps only its own",
			"/alice/dir/ carol=HIDDEN; /alice/dir/file dave=HIDDEN", "alice /alice/dir/file", "dave=HIDDEN"},
		{"a side file keeps what narrows its original",
			"/alice/dir/file carol=HIDDEN; /alice/dir/file~", "alice /alice/dir/file~", "carol=HIDDEN"},
		{"one whose original is purged inherits nothing",
			"/alice/dir/file~ originalGone", "alice /alice/dir/file~", "noInherit"},
		{"a draft keeps what narrows the files beside it",
			"/alice/dir/file carol=HIDDEN; /alice/dir/x.tmp draftBy:alice", "alice /alice/dir/x.tmp", "carol=HIDDEN"},
	})
}

func TestNarrow(t *testing.T) {
	// The asker puts a resource in its directory with the narrowing of /alice/old, and asks to keep a level.
	check(t, func(q question) any {
		return showRules(q.v.Parent.Narrow(q.v.Node, q.nodes["/alice/old"].Narrowing(now), q.level(q.args[0])))
	}, []row{
		{"all that narrows is carried",
			"/alice/old carol=HIDDEN(until:5) dave<=READ noInherit password",
			"alice /alice/dir/file ADMIN", "carol=HIDDEN(until:5) dave<=READ noInherit password"},
		{"its own narrower rules and password stay",
			"/alice/old dave<=WRITE password:old; /alice/dir/file dave<=READ noInherit password:own",
			"alice /alice/dir/file ADMIN", "dave<=READ noInherit password:own"},
		{"a keeper is passed over",
			"/alice/old alice=HIDDEN alice<=READ", "alice /alice/dir/file ADMIN", ""},
		{"a group that keeps it can still be hidden",
			"/alice/old team=HIDDEN", "tom /team/dir/file ADMIN", "team=HIDDEN"},
		{"an OWNER entry is never replaced",
			"/alice/old team=HIDDEN; /alice/dir/file team=OWNER", "alice /alice/dir/file ADMIN", "team=OWNER"},
		{"whoever would be shut out keeps the level that they have",
			"/alice/old noInherit; /alice/ bob=WRITE", "bob /alice/dir/file ADMIN", "bob=WRITE noInherit"},
		{"they keep no more than they ask for",
			"/alice/old noInherit; /alice/ bob=ADMIN", "bob /alice/dir/file WRITE", "bob=WRITE noInherit"},
		{"they keep it no longer than they would have had it",
			"/alice/old noInherit; /alice/ bob=WRITE(until:5)",
			"bob /alice/dir/file ADMIN", "bob=WRITE(until:5) noInherit"},
		{"whoever is not shut out gets no entry",
			"/alice/old carol=HIDDEN; /alice/ bob=WRITE", "bob /alice/dir/file ADMIN", "carol=HIDDEN"},
		{"what a link gave is not kept",
			"/alice/old noInherit; /alice/ link=WRITE", "bob+link /alice/dir/file ADMIN", "noInherit"},
	})
}
