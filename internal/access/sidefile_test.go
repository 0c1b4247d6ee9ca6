package access_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/sharetree/sharetree/internal/access"
)

func TestIsNamedAfter(t *testing.T) {
	for _, c := range []struct {
		rule, side, sibling string
		want                bool
	}{
		{"a swap file spells its original", ".plan.md.swp", "plan.md", true},
		{"it spells no other name", ".plan.md.swp", "plan.txt", false},
		{"a side file of a side file spells the first original", "._plan.md~", "plan.md", true},
		{"a backup may drop the extension", "plan.bak", "plan.dwg", true},
		{"it drops nothing more", "plan.bak", "plans.dwg", false},
		{"Word's lock may drop two characters", "~$nthly report.docx", "monthly report.docx", true},
		{"they are characters, not bytes", "~$é report.docx", "été report.docx", true},
		{"it does not drop three", "~$thly report.docx", "monthly report.docx", false},
		{"only Word's lock drops any", "plan.md~", "a", false},
	} {
		t.Run(c.rule, func(t *testing.T) {
			assert.Equal(t, c.want, access.SideFileNamed(c.side).IsNamedAfter(c.sibling))
		})
	}
}

func TestLevelOnASideFile(t *testing.T) {
	check(t, levelOf, []row{
		{"it follows its directory if its original is visible",
			"/alice/ bob=WRITE; /alice/f carol=HIDDEN; /alice/f~", "bob /alice/f~", "WRITE"},
		{"so it does if there is no original",
			"/alice/ bob=WRITE; /alice/f~", "bob /alice/f~", "WRITE"},
		{"it is hidden with its original",
			"/alice/ bob=WRITE; /alice/f bob=HIDDEN; /alice/f~", "bob /alice/f~", "HIDDEN"},
		{"it is hidden while its original is locked",
			"/alice/ bob=WRITE; /alice/f password; /alice/f~", "bob /alice/f~", "HIDDEN"},
		{"the original's token shows it",
			"/alice/ bob=WRITE; /alice/f password; /alice/f~", "bob+token:/alice/f /alice/f~", "WRITE"},
		{"a lock on their directory does not hide it",
			"/alice/ bob=WRITE password; /alice/f carol=HIDDEN; /alice/f~", "bob /alice/f~", "WRITE"},
		{"not even owning it shows it",
			"/alice/f bob=HIDDEN; /alice/f~ bob=OWNER", "bob /alice/f~", "HIDDEN"},
		{"all beneath it is hidden too",
			"/alice/ bob=WRITE; /alice/f bob=HIDDEN; /alice/f.sb-1/x~ bob=READ", "bob /alice/f.sb-1/x~", "HIDDEN"},
		{"a name without the extension is enough",
			"/alice/ bob=WRITE; /alice/f.dwg bob=HIDDEN; /alice/f.bak", "bob /alice/f.bak", "HIDDEN"},
		{"a shortened name is enough",
			"/alice/ bob=WRITE; /alice/minutes1.doc bob=HIDDEN; /alice/~$nutes1.doc",
			"bob /alice/~$nutes1.doc", "HIDDEN"},
		{"a name that only starts alike is not",
			"/alice/ bob=WRITE; /alice/f2.dwg bob=HIDDEN; /alice/f.bak", "bob /alice/f.bak", "WRITE"},
		{"nor is a name in the trash that it was never tied to",
			"/alice/ bob=WRITE; /alice/f.dwg bob=HIDDEN trashed; /alice/f.bak", "bob /alice/f.bak", "WRITE"},
		{"it stays hidden after its original moves",
			"/alice/ bob=WRITE; /alice/dir/file bob=HIDDEN; /alice/f~ original:/alice/dir/file",
			"bob /alice/f~", "HIDDEN"},
		{"it stays hidden while its original is being purged",
			"/alice/ bob=WRITE; /alice/f bob=HIDDEN purged; /alice/f~ original:/alice/f", "bob /alice/f~", "HIDDEN"},
		{"once that is purged, an admin does not see it",
			"/alice/ bob=ADMIN; /alice/f~ originalGone", "bob /alice/f~", "HIDDEN"},
		{"the directory's keeper does",
			"/alice/f~ originalGone", "alice /alice/f~", "OWNER"},
		{"so does a site admin",
			"/alice/f~ originalGone", "admin /alice/f~", "OWNER"},
	})
}

func TestLevelOnADraft(t *testing.T) {
	const given = "/alice/ bob=WRITE carol=WRITE; /alice/f bob=HIDDEN; "
	const ask = "bob /alice/x.tmp"
	check(t, levelOf, []row{
		{"it is hidden from whoever cannot see a file beside it", given + "/alice/x.tmp draftBy:carol", ask, "HIDDEN"},
		{"others see it", given + "/alice/x.tmp draftBy:alice", "carol /alice/x.tmp", "WRITE"},
		{"its writer sees it", given + "/alice/x.tmp draftBy:bob", ask, "WRITE"},
		{"a file that its writer cannot see does not count",
			given + "/alice/f carol=HIDDEN; /alice/x.tmp draftBy:carol", ask, "WRITE"},
		{"a locked file counts, since its writer may have the password",
			"/alice/ bob=WRITE; /alice/f password; /alice/x.tmp draftBy:alice", ask, "HIDDEN"},
		{"a hidden directory does not count",
			"/alice/ bob=WRITE; /alice/dir/ bob=HIDDEN; /alice/x.tmp draftBy:alice", ask, "WRITE"},
		{"in time it is a file like any other", given + "/alice/x.tmp oldDraftBy:carol", ask, "WRITE"},
		{"in the trash it stays a draft", given + "/alice/x.tmp oldDraftBy:carol trashed", ask, "HIDDEN"},
		{"its writer ends that by sharing it", given + "/alice/x.tmp draftBy:carol dave=READ(by:carol)", ask, "WRITE"},
		{"another's grant does not", given + "/alice/x.tmp draftBy:carol dave=READ", ask, "HIDDEN"},
		{"nor does the writer's own entry", given + "/alice/x.tmp draftBy:carol carol=OWNER(by:carol)", ask, "HIDDEN"},
		{"a temporary name alone makes no draft", given + "/alice/x.tmp", ask, "WRITE"},
	})
}
