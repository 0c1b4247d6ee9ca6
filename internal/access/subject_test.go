package access_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestIdentities(t *testing.T) {
	check(t, func(q question) any {
		identities := slices.Collect(q.v.Viewer.Identities())
		for _, entity := range cast {
			assert.Equal(q.t, slices.Contains(identities, q.id(entity)), q.v.Viewer.Is(q.id(entity)), entity)
		}
		return handles(identities)
	}, []row{
		{"a signed-out caller is only anonymous",
			"", "anonymous /", "anonymous"},
		{"authenticated is anonymous too",
			"", "authenticated /", "anonymous authenticated"},
		{"a user is also the public",
			"", "bob /", "anonymous authenticated bob"},
		{"a user is each group that they are in, directly or not",
			"@team club=HIDDEN; @club bob=READ", "bob /", "anonymous authenticated bob club team"},
		{"a group is not its members",
			"@team club=READ bob=READ", "team /", "anonymous authenticated team"},
	})
}

func TestStandsFor(t *testing.T) {
	check(t, func(q question) any { return q.v.Viewer.StandsFor(q.id(q.args[0])) }, []row{
		{"a user stands for themselves",
			"", "bob / bob", "true"},
		{"an owner stands for their group",
			"", "tom / team", "true"},
		{"a member does not, whatever their role",
			"@team bob=ADMIN", "bob / team", "false"},
		{"nor does the owner of a group inside it",
			"@team club=ADMIN", "cleo / team", "false"},
	})
}

func TestManages(t *testing.T) {
	check(t, func(q question) any { return q.v.Viewer.Manages(q.id("team")) }, []row{
		{"the owner manages a group",
			"", "tom /", "true"},
		{"so does a member with the role ADMIN",
			"@team bob=ADMIN", "bob /", "true"},
		{"so does a site admin",
			"", "admin /", "true"},
		{"a lower role does not",
			"@team bob=WRITE", "bob /", "false"},
		{"managing an inner group is not enough",
			"@team club=WRITE", "cleo /", "false"},
	})
}

func TestLinkHolder(t *testing.T) {
	check(t, func(q question) any { return q.v.For(q.v.Viewer.LinkHolder(q.link())).Level }, []row{
		{"a link's holder is signed out, whoever asks",
			"/alice/dir/ link=WRITE", "alice /alice/dir/", "READ"},
		{"an expired link gives its holder nothing",
			"/alice/dir/ link=WRITE(expired)", "alice /alice/dir/", "HIDDEN"},
	})
}
