package access_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
)

var actions = map[string]access.Action{
	"See": access.See, "Open": access.Open, "ReadComments": access.ReadComments, "AddComment": access.AddComment,
	"Edit": access.Edit, "AddChildren": access.AddChildren, "ReadVersions": access.ReadVersions,
	"Rename": access.Rename, "Move": access.Move, "Trash": access.Trash, "Share": access.Share,
	"ManageAccess": access.ManageAccess, "SetCreatorOwns": access.SetCreatorOwns, "Transfer": access.Transfer,
	"SeeInTrash": access.SeeInTrash, "Restore": access.Restore, "Purge": access.Purge,
}

// checkActions answers with the outcome that all the named actions share, or else with each different one.
func checkActions(q question) any {
	return strings.Join(slices.Compact(shown(q.args, func(name string) string {
		require.Contains(q.t, actions, name)
		return outcome(q.v.Check(actions[name]))
	})), " ")
}

func TestTheLevelThatEachActionNeeds(t *testing.T) {
	for _, c := range []struct {
		rule, state, actions string
		needs                access.Level
	}{
		{"looking needs READ", "", "See Open ReadComments", access.Read},
		{"commenting needs COMMENT", "", "AddComment", access.Comment},
		{"writing and versions need WRITE", "", "Edit AddChildren ReadVersions", access.Write},
		{"organizing needs ADMIN", "", "Rename Move Trash", access.Admin},
		{"a creator renames and trashes with WRITE", "creator:bob", "Rename Trash", access.Write},
		{"so does any writer where writers organize", "writersCanOrganize:on", "Rename Trash", access.Write},
		{"moving a directory always needs ADMIN", "creator:bob writersCanOrganize:on", "Move", access.Admin},
		{"sharing needs ADMIN", "", "Share ManageAccess", access.Admin},
		{"sharing needs WRITE where writers share", "writersCanShare:on", "Share", access.Write},
		{"managing access needs ADMIN even there", "writersCanShare:on", "ManageAccess", access.Admin},
		{"transferring and creatorOwns need more than ADMIN", "", "Transfer SetCreatorOwns", access.Owner},
		{"restoring needs ADMIN", "trashed", "SeeInTrash Restore", access.Admin},
		{"a creator restores with WRITE", "trashed creator:bob", "SeeInTrash Restore", access.Write},
		{"purging needs OWNER", "trashed", "Purge", access.Owner},
	} {
		var rows []row
		for level := access.Hidden; level <= access.Owner; level++ {
			want := "ok"
			if level == access.Hidden {
				want = "NOT_FOUND"
			} else if level < c.needs {
				want = "FORBIDDEN"
			}
			given := fmt.Sprintf("/alice/dir/ bob=%s %s", level, c.state)
			rows = append(rows, row{c.rule + "/" + level.String(), given, "bob /alice/dir/ " + c.actions, want})
		}
		check(t, checkActions, rows)
	}
}

func TestCheck(t *testing.T) {
	check(t, checkActions, []row{
		{"a writer moves a file that they created",
			"/alice/dir/file bob=WRITE creator:bob", "bob /alice/dir/file Move", "ok"},
		{"a writer does not move another's file",
			"/alice/dir/file bob=WRITE creator:carol", "bob /alice/dir/file Move", "FORBIDDEN"},
		{"a writer moves any file where writers organize",
			"/alice/ bob=WRITE writersCanOrganize:on", "bob /alice/dir/file Move", "ok"},
		{"a link never gives the right to share",
			"/alice/dir/ link=WRITE writersCanShare:on", "bob+link /alice/dir/ Share", "FORBIDDEN"},
		{"a keeper who is not the owner may change creatorOwns",
			"/alice/dir/ bob=OWNER", "alice /alice/dir/ SetCreatorOwns", "ok"},
		{"a site admin may change creatorOwns",
			"", "admin /alice/dir/ SetCreatorOwns", "ok"},
		{"not even a site admin reorganizes a home",
			"", "admin /alice/ Rename Move Trash Transfer", "FORBIDDEN"},
		{"nobody reorganizes the root or creates in it",
			"", "admin / Rename Move Trash Transfer AddChildren", "FORBIDDEN"},
		{"a home can be filled and shared",
			"", "alice /alice/ AddChildren Share", "ok"},
		{"what is trashed is absent for other purposes",
			"/alice/dir/ trashed", "alice /alice/dir/ See Edit Transfer", "NOT_FOUND"},
		{"what is inside it cannot be restored alone",
			"/alice/dir/ trashed", "alice /alice/dir/sub/ See Restore", "NOT_FOUND"},
		{"what was trashed by itself is listed, even there",
			"/alice/dir/ trashed; /alice/dir/file trashed", "alice /alice/dir/file SeeInTrash", "ok"},
		{"only what is in the trash can leave it",
			"", "alice /alice/dir/ SeeInTrash Restore Purge", "INVALID_INPUT"},
	})
}

func TestCheckUnderAPassword(t *testing.T) {
	check(t, checkActions, []row{
		{"a locked resource can be seen",
			"/alice/dir/ bob=READ password", "bob /alice/dir/ See", "ok"},
		{"a locked resource can be seen in the trash",
			"/alice/dir/ password trashed", "alice /alice/dir/ SeeInTrash", "ok"},
		{"a password binds the owner",
			"/alice/dir/ password", "alice /alice/dir/ Open AddChildren Share", "PASSWORD_REQUIRED"},
		{"a password binds a site admin",
			"/alice/dir/ password", "admin /alice/dir/ Open", "PASSWORD_REQUIRED"},
		{"a token opens all beneath",
			"/alice/dir/ bob=READ password", "bob+token:/alice/dir/ /alice/dir/file Open", "ok"},
		{"a token gives no level",
			"/alice/dir/ password", "bob+token:/alice/dir/ /alice/dir/ Open", "NOT_FOUND"},
		{"hidden comes before locked",
			"/alice/dir/ password", "bob /alice/dir/ Open", "NOT_FOUND"},
		{"locked comes before forbidden",
			"/alice/dir/ bob=READ password", "bob /alice/dir/ Trash", "PASSWORD_REQUIRED"},
		{"nothing can be seen in a locked directory",
			"/alice/dir/ password", "alice /alice/dir/sub/ See", "PASSWORD_REQUIRED"},
		{"beneath a hidden locked directory, a share is seen and locked",
			"/alice/dir/ password; /alice/dir/file bob=READ", "bob /alice/dir/file See Open", "ok PASSWORD_REQUIRED"},
		{"the nearest password applies",
			"/alice/dir/ password; /alice/dir/file password",
			"alice+token:/alice/dir/ /alice/dir/file Open", "PASSWORD_REQUIRED"},
		{"an inner token does not pass a locked directory",
			"/alice/dir/ password; /alice/dir/file password",
			"alice+token:/alice/dir/file /alice/dir/file Open", "PASSWORD_REQUIRED"},
	})
}

func TestCheckComments(t *testing.T) {
	check(t, checkActions, []row{
		{"a public entry shows comments",
			"/alice/dir/ anonymous=READ", "anonymous /alice/dir/ ReadComments", "ok"},
		{"a public entry can leave comments out",
			"/alice/dir/ anonymous=WRITE(noComments)",
			"bob /alice/dir/ ReadComments AddComment", "NOT_FOUND FORBIDDEN"},
		{"a link shows comments",
			"/alice/dir/ link=COMMENT", "bob+link /alice/dir/ ReadComments AddComment", "ok"},
		{"a link can leave comments out",
			"/alice/dir/ link=WRITE(noComments)",
			"bob+link /alice/dir/ ReadComments AddComment", "NOT_FOUND FORBIDDEN"},
		{"a link to elsewhere shows none",
			"/alice/dir/ anonymous=READ(noComments); /alice/other/ link=READ",
			"bob+link /alice/dir/ ReadComments", "NOT_FOUND"},
		{"one way in that shows them is enough",
			"/alice/dir/ anonymous=READ(noComments) bob=READ", "bob /alice/dir/ ReadComments", "ok"},
	})
}

func TestAMissingResourceAnswersLikeAHiddenOne(t *testing.T) {
	w := build(t, "")
	var missing *access.Verdict
	for name, action := range actions {
		assert.Same(t, fault.ErrNotFound, missing.Check(action), name)
		assert.Same(t, fault.ErrNotFound, w.verdict(w.viewer("bob"), "/alice/dir/").Check(action), name)
	}
	assert.False(t, missing.Administers())
}

func TestCheckBeneath(t *testing.T) {
	check(t, func(q question) any { return outcome(q.v.CheckBeneath()) }, []row{
		{"a missing path is not found",
			"", "alice /alice/dir/", "NOT_FOUND"},
		{"in a locked directory it needs the password",
			"/alice/dir/ password", "alice /alice/dir/", "PASSWORD_REQUIRED"},
		{"so it does under a hidden child of one",
			"/alice/dir/ bob=READ password; /alice/dir/sub/ bob=HIDDEN", "bob /alice/dir/sub/", "PASSWORD_REQUIRED"},
		{"a hidden directory does not tell of its lock",
			"/alice/dir/ password", "bob /alice/dir/", "NOT_FOUND"},
		{"nothing is beneath a locked file",
			"/alice/dir/file password", "alice /alice/dir/file", "NOT_FOUND"},
	})
}

func TestCheckRevoke(t *testing.T) {
	check(t, func(q question) any { return outcome(q.v.CheckRevoke()) }, []row{
		{"an admin revokes in the trash, and under the resource's own password",
			"/alice/dir/ bob=ADMIN trashed password", "bob /alice/dir/", "ok"},
		{"but not behind a locked directory",
			"/alice/dir/ bob=ADMIN password", "bob /alice/dir/file", "PASSWORD_REQUIRED"},
		{"a writer may not",
			"/alice/dir/ bob=WRITE", "bob /alice/dir/", "FORBIDDEN"},
		{"and is not told of what is in the trash",
			"/alice/dir/ bob=WRITE trashed", "bob /alice/dir/", "NOT_FOUND"},
		{"hidden is missing",
			"", "bob /alice/dir/", "NOT_FOUND"},
	})
}

func TestCheckSetPassword(t *testing.T) {
	check(t, func(q question) any { return outcome(q.v.CheckSetPassword()) }, []row{
		{"an admin sets a password",
			"/alice/dir/ bob=ADMIN", "bob /alice/dir/", "ok"},
		{"a writer does not",
			"/alice/dir/ bob=WRITE writersCanShare:on", "bob /alice/dir/", "FORBIDDEN"},
		{"an admin needs the old password",
			"/alice/dir/ bob=ADMIN password", "bob /alice/dir/", "PASSWORD_REQUIRED"},
		{"a keeper does not need it",
			"/alice/dir/ password", "alice /alice/dir/", "ok"},
		{"a site admin does not need it",
			"/alice/dir/ password", "admin /alice/dir/", "ok"},
		{"a keeper cannot set one in the trash",
			"/alice/dir/ trashed", "alice /alice/dir/", "NOT_FOUND"},
	})
}

func TestCheckMove(t *testing.T) {
	check(t, func(q question) any { return outcome(q.v.CheckMove(q.otherPath())) }, []row{
		{"an admin moves to where they can write",
			"/alice/dir/ bob=ADMIN; /alice/other/ bob=WRITE", "bob /alice/dir/file /alice/other/", "ok"},
		{"READ on the destination is too little",
			"/alice/dir/ bob=ADMIN; /alice/other/ bob=READ", "bob /alice/dir/file /alice/other/", "FORBIDDEN"},
		{"WRITE on the source is too little",
			"/alice/ bob=WRITE", "bob /alice/dir/file /alice/other/", "FORBIDDEN"},
		{"a hidden destination comes before a forbidden source",
			"/alice/dir/ bob=READ", "bob /alice/dir/file /alice/other/", "NOT_FOUND"},
		{"an admin cannot take it home",
			"/alice/dir/ bob=ADMIN", "bob /alice/dir/file /bob/", "FORBIDDEN"},
		{"an admin cannot hand it to a keeper above",
			"/alice/ bob=ADMIN; /alice/dir/ carol=OWNER", "bob /alice/dir/file /alice/other/", "FORBIDDEN"},
		{"an admin cannot add a keeper, even if the owner stays",
			"/alice/dir/file carol=OWNER bob=ADMIN", "bob /alice/dir/file /bob/", "FORBIDDEN"},
		{"the owner may give it away",
			"/bob/ alice=WRITE", "alice /alice/dir/file /bob/", "ok"},
		{"a directory does not go into itself",
			"", "alice /alice/dir/ /alice/dir/", "INVALID_INPUT"},
		{"a directory does not go beneath itself",
			"", "alice /alice/dir/ /alice/dir/sub/", "INVALID_INPUT"},
		{"nothing goes into a file",
			"", "alice /alice/other/ /alice/dir/file", "INVALID_INPUT"},
		{"a move into its own parent succeeds",
			"", "alice /alice/dir/file /alice/dir/", "ok"},
	})
}

func TestCheckChangeComment(t *testing.T) {
	// The further words are "edits" or "deletes", and the comment's author.
	check(t, func(q question) any {
		return outcome(q.v.CheckChangeComment(q.id(q.args[1]), q.args[0] == "deletes"))
	}, []row{
		{"an author edits their comment",
			"/alice/dir/ bob=COMMENT", "bob /alice/dir/ edits bob", "ok"},
		{"an author who can no longer comment does not",
			"/alice/dir/ bob=READ", "bob /alice/dir/ edits bob", "FORBIDDEN"},
		{"not even the owner edits another's",
			"", "alice /alice/dir/ edits bob", "FORBIDDEN"},
		{"an admin deletes another's",
			"/alice/dir/ carol=ADMIN", "carol /alice/dir/ deletes bob", "ok"},
		{"a writer does not",
			"/alice/dir/ carol=WRITE", "carol /alice/dir/ deletes bob", "FORBIDDEN"},
		{"a comment on what is hidden is absent",
			"", "carol /alice/dir/ deletes bob", "NOT_FOUND"},
	})
}

func TestRefusalsComeInAFixedOrder(t *testing.T) {
	order := []error{fault.ErrSignedOut, fault.ErrNotFound, fault.ErrLocked, fault.Denied("no"), fault.Invalid("bad")}
	for i, first := range order {
		for _, later := range order[i:] {
			assert.Same(t, first, access.FirstRefusal(nil, later, first))
			assert.Same(t, first, access.FirstRefusal(first, later, nil))
		}
	}
	assert.NoError(t, access.FirstRefusal(nil, nil))
}
