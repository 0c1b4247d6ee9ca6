package access_test

import (
	"testing"

	"github.com/sharetree/sharetree/internal/access"
)

var causes = map[access.Cause]string{
	access.ByNoEntry: "no entry", access.ByEntry: "entry", access.ByOwnHidden: "own HIDDEN",
	access.ByRestriction: "restriction", access.BySiteAdmin: "site admin", access.ByOwnership: "owner",
	access.ByKeeping: "keeper", access.ByDisabledAccount: "disabled", access.ByLink: "link",
	access.BySideFile: "side file",
}

func TestTheCauseOfALevel(t *testing.T) {
	check(t, func(q question) any { return causes[q.v.Explain().Cause] }, []row{
		{"being disabled comes first",
			"@admin disabled", "admin /alice/dir/", "disabled"},
		{"a site admin needs no other reason",
			"", "admin /admin/", "site admin"},
		{"the owner has it by owning",
			"", "alice /alice/dir/", "owner"},
		{"another keeper has it by keeping",
			"/alice/dir/ bob=OWNER", "alice /alice/dir/", "keeper"},
		{"an entry gives it",
			"/alice/ bob=READ", "bob /alice/dir/", "entry"},
		{"nothing reaches past inheritance off",
			"/alice/ bob=READ; /alice/dir/ noInherit", "bob /alice/dir/", "no entry"},
		{"the user's own HIDDEN is told apart",
			"/alice/ bob=HIDDEN", "bob /alice/dir/", "own HIDDEN"},
		{"the root's HIDDEN is not a signed-out caller's own",
			"", "anonymous /alice/dir/", "entry"},
		{"an own HIDDEN that is beaten is not the cause",
			"/alice/ bob=HIDDEN; /alice/dir/ anonymous=READ", "bob /alice/dir/", "entry"},
		{"a restriction is the cause if it lowers the level",
			"/alice/ bob=WRITE bob<=READ", "bob /alice/dir/", "restriction"},
		{"otherwise it is not",
			"/alice/ bob=READ bob<=READ", "bob /alice/dir/", "entry"},
		{"a link is the cause if it raises the level",
			"/alice/ bob=READ link=WRITE", "bob+link /alice/dir/", "link"},
		{"a link that adds nothing is not",
			"/alice/ bob=READ link=READ", "bob+link /alice/dir/", "entry"},
		{"a side file is hidden for its original's sake",
			"/alice/ bob=READ; /alice/f bob=HIDDEN; /alice/f~", "bob /alice/f~", "side file"},
	})
}

func TestTheStepsOfAnExplanation(t *testing.T) {
	// A star marks a decisive step.
	check(t, func(q question) any {
		return inOrder(q.v.Explain().Steps, func(s access.Step) string {
			return map[bool]string{true: "*"}[s.Decisive] + q.showPlaced(s.PlacedEntry)
		})
	}, []row{
		{"steps come nearest first, overridden ones too",
			"/alice/ bob=WRITE; /alice/dir/ bob=READ",
			"bob /alice/dir/", "*/alice/dir/ bob=READ; /alice/ bob=WRITE; / anonymous=HIDDEN"},
		{"each entry that gives the level is decisive",
			"@team bob=READ; /alice/ noInherit anonymous=READ bob=WRITE team=WRITE",
			"bob /alice/", "/alice/ anonymous=READ; */alice/ bob=WRITE; */alice/ team=WRITE"},
		{"other people's entries and expired ones are left out",
			"/alice/ carol=READ bob=READ(expired)", "bob /alice/", "*/ anonymous=HIDDEN"},
		{"the user's own HIDDEN ends the steps",
			"/alice/ bob=WRITE; /alice/dir/ anonymous=READ bob=HIDDEN", "bob /alice/dir/", "*/alice/dir/ bob=HIDDEN"},
		{"ownership is shown past inheritance off",
			"/alice/dir/ noInherit", "alice /alice/dir/", "*/alice/ alice=ADMIN"},
		{"under a restriction no entry is decisive",
			"/alice/ noInherit bob=WRITE bob<=READ", "bob /alice/", "/alice/ bob=WRITE"},
	})
}

func TestLettingIn(t *testing.T) {
	check(t, func(q question) any { return sorted(q.v.LettingIn(), q.showPlaced) }, []row{
		{"each identity's nearest entry lets in",
			"/alice/ anonymous=READ bob=WRITE; /alice/dir/ bob=READ",
			"bob /alice/dir/", "/alice/ anonymous=READ; /alice/dir/ bob=READ"},
		{"filesOnly lets in to a directory's files",
			"/alice/ bob=READ(filesOnly)", "bob /alice/dir/", "/alice/ bob=READ(filesOnly)"},
		{"a role of HIDDEN does not",
			"@team bob=HIDDEN", "bob /team/dir/", ""},
		{"an OWNER entry is listed once",
			"/alice/dir/ bob=OWNER", "bob /alice/dir/", "/alice/dir/ bob=OWNER"},
		{"a restriction to HIDDEN leaves only ownership",
			"/alice/ anonymous=READ bob<=HIDDEN; /alice/dir/ bob=OWNER", "bob /alice/dir/", "/alice/dir/ bob=OWNER"},
		{"nothing lets a disabled user in",
			"@alice disabled", "alice /alice/dir/", ""},
	})
}
