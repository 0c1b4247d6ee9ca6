package access_test

import (
	"fmt"
	"testing"
)

func levelOf(q question) any { return q.v.Level }

func TestLevelOfKeepers(t *testing.T) {
	check(t, levelOf, []row{
		{"a site admin has OWNER, whatever is set",
			"/alice/dir/ admin=HIDDEN admin<=HIDDEN", "admin /alice/dir/file", "OWNER"},
		{"a user owns what is in their home",
			"", "alice /alice/dir/file", "OWNER"},
		{"system owns the home itself, so its user has ADMIN",
			"", "alice /alice/", "ADMIN"},
		{"a user owns a directory right inside their home",
			"", "alice /alice/dir/", "OWNER"},
		{"an OWNER entry holds beneath",
			"/alice/dir/ bob=OWNER", "bob /alice/dir/file", "OWNER"},
		{"the home's user keeps ADMIN on what another owns there",
			"/alice/dir/ bob=OWNER", "alice /alice/dir/file", "ADMIN"},
		{"the owner of a directory above keeps ADMIN",
			"/alice/dir/ bob=OWNER; /alice/dir/file carol=OWNER", "bob /alice/dir/file", "ADMIN"},
		{"a group's owner stands for the group",
			"", "tom /team/dir/file", "OWNER"},
		{"nothing locks a keeper out",
			"/alice/dir/ bob=OWNER; /alice/dir/file carol=OWNER bob=HIDDEN bob<=HIDDEN noInherit",
			"bob /alice/dir/file", "ADMIN"},
		{"creating something gives no level",
			"/alice/dir/file creator:bob", "bob /alice/dir/file", "HIDDEN"},
		{"a disabled user has nothing, even at home",
			"@alice disabled", "alice /alice/dir/file", "HIDDEN"},
		{"nobody sees what is purged",
			"/alice/dir/ purged", "admin /alice/dir/file", "HIDDEN"},
	})
}

func TestLevelFromTheNearestEntry(t *testing.T) {
	check(t, levelOf, []row{
		{"with no entry, a resource is hidden",
			"", "bob /alice/dir/file", "HIDDEN"},
		{"an entry holds beneath",
			"/alice/ bob=COMMENT", "bob /alice/dir/sub/", "COMMENT"},
		{"an entry does not hold above",
			"/alice/dir/file bob=WRITE", "bob /alice/dir/", "HIDDEN"},
		{"another user's entry gives nothing",
			"/alice/dir/ carol=WRITE", "bob /alice/dir/", "HIDDEN"},
		{"the nearest entry wins, even if it is lower",
			"/alice/ bob=WRITE; /alice/dir/ bob=READ", "bob /alice/dir/file", "READ"},
		{"a nearer entry opens part of what is hidden",
			"/alice/dir/ bob=HIDDEN; /alice/dir/file bob=READ", "bob /alice/dir/file", "READ"},
		{"an entry counts until it expires",
			"/alice/dir/ bob=WRITE(until:2)", "bob /alice/dir/", "WRITE"},
		{"an expired entry gives way to the one above",
			"/alice/ bob=READ; /alice/dir/ bob=WRITE(expired)", "bob /alice/dir/", "READ"},
		{"an expired HIDDEN entry hides nothing",
			"/alice/ bob=READ; /alice/dir/ bob=HIDDEN(expired)", "bob /alice/dir/", "READ"},
		{"inheritance off keeps out the entries above",
			"/alice/ bob=WRITE; /alice/dir/ noInherit", "bob /alice/dir/file", "HIDDEN"},
		{"the entries where inheritance is off still count",
			"/alice/ bob=WRITE; /alice/dir/ noInherit authenticated=READ", "bob /alice/dir/file", "READ"},
		{"a site admin can open the whole site",
			"/ anonymous=READ", "anonymous /alice/dir/file", "READ"},
	})
}

func TestLevelFromSeveralIdentities(t *testing.T) {
	check(t, levelOf, []row{
		{"the highest identity wins over a nearer one",
			"@team bob=READ; /alice/ team=WRITE; /alice/dir/ bob=READ", "bob /alice/dir/", "WRITE"},
		{"a group's lower entry takes nothing away",
			"@team bob=READ; /alice/ bob=WRITE; /alice/dir/ team=READ", "bob /alice/dir/", "WRITE"},
		{"a user's own HIDDEN beats their group's entry above",
			"@team bob=READ; /alice/ team=WRITE; /alice/dir/ bob=HIDDEN", "bob /alice/dir/file", "HIDDEN"},
		{"a user's own HIDDEN beats the entries beside it",
			"@team bob=READ; /alice/dir/ bob=HIDDEN team=WRITE anonymous=READ", "bob /alice/dir/", "HIDDEN"},
		{"a group's entry beneath a user's own HIDDEN counts",
			"@team bob=READ; /alice/ bob=HIDDEN; /alice/dir/ team=WRITE", "bob /alice/dir/", "WRITE"},
		{"a group's HIDDEN cancels that group's entry",
			"@team bob=READ; /alice/ team=WRITE; /alice/dir/ team=HIDDEN", "bob /alice/dir/", "HIDDEN"},
		{"a group's HIDDEN cancels nothing else",
			"@team bob=READ; /alice/ bob=READ; /alice/dir/ team=HIDDEN", "bob /alice/dir/", "READ"},
		{"a group's HIDDEN does not end the walk for the group itself",
			"/alice/ anonymous=READ; /alice/dir/ team=HIDDEN", "team /alice/dir/", "READ"},
		{"HIDDEN for authenticated leaves what anonymous has",
			"/alice/dir/ anonymous=READ authenticated=HIDDEN", "authenticated /alice/dir/", "READ"},
		{"a group's entry counts in full, whatever the role",
			"@team bob=HIDDEN; /alice/dir/ team=ADMIN", "bob /alice/dir/", "ADMIN"},
		{"a group's entry reaches the members of a group in it",
			"@team club=READ; @club bob=READ; /alice/dir/ team=WRITE", "bob /alice/dir/", "WRITE"},
		{"a group's home gives each member their role",
			"@team bob=COMMENT", "bob /team/dir/file", "COMMENT"},
		{"a group's OWNER entry gives each member their role",
			"@team bob=WRITE; /alice/dir/ team=OWNER", "bob /alice/dir/file", "WRITE"},
		{"the role in an outer group is that of the inner group",
			"@team club=READ; @club bob=ADMIN", "bob /team/dir/", "READ"},
		{"with two ways into a group, the higher role counts",
			"@team club=WRITE bob=READ; @club bob=READ", "bob /team/dir/", "WRITE"},
		{"authenticated is every user",
			"/alice/dir/ authenticated=COMMENT", "bob /alice/dir/", "COMMENT"},
		{"authenticated is nobody who is signed out",
			"/alice/dir/ authenticated=COMMENT", "anonymous /alice/dir/", "HIDDEN"},
		{"anonymous includes users",
			"/alice/dir/ anonymous=WRITE", "bob /alice/dir/", "WRITE"},
		{"signed out, READ is the most",
			"/alice/dir/ anonymous=WRITE", "anonymous /alice/dir/", "READ"},
		{"filesOnly opens the files",
			"/alice/dir/ bob=READ(filesOnly)", "bob /alice/dir/file", "READ"},
		{"filesOnly opens no directory",
			"/alice/dir/ bob=READ(filesOnly)", "bob /alice/dir/sub/", "HIDDEN"},
		{"filesOnly on a directory still overrides the entry above",
			"/alice/ bob=WRITE; /alice/dir/ bob=READ(filesOnly)", "bob /alice/dir/", "HIDDEN"},
	})
}

func TestLevelUnderARestriction(t *testing.T) {
	check(t, levelOf, []row{
		{"a restriction caps what a group gives",
			"@team bob=READ; /alice/dir/ team=ADMIN bob<=COMMENT", "bob /alice/dir/", "COMMENT"},
		{"a restriction gives nothing",
			"/alice/dir/ bob=READ bob<=WRITE", "bob /alice/dir/", "READ"},
		{"a restriction binds only its user",
			"/alice/dir/ bob=WRITE carol<=READ", "bob /alice/dir/", "WRITE"},
		{"neither a nearer entry nor inheritance off lifts it",
			"/alice/ bob<=READ; /alice/dir/ noInherit bob=ADMIN", "bob /alice/dir/file", "READ"},
		{"the lowest ceiling wins from above",
			"/alice/ bob=ADMIN bob<=READ; /alice/dir/ bob<=WRITE", "bob /alice/dir/", "READ"},
		{"the lowest ceiling wins from beneath",
			"/alice/ bob=ADMIN bob<=WRITE; /alice/dir/ bob<=READ", "bob /alice/dir/", "READ"},
		{"it does not bind an owner",
			"/alice/ bob<=HIDDEN; /alice/dir/ bob=OWNER", "bob /alice/dir/", "OWNER"},
	})
}

func TestLevelsForListingAndSearch(t *testing.T) {
	check(t, func(q question) any { return fmt.Sprintf("listed %s, named %s", q.v.Listed, q.v.Named) }, []row{
		{"an entry by name counts for both",
			"/alice/dir/ bob=WRITE", "bob /alice/dir/file", "listed WRITE, named WRITE"},
		{"a filesOnly entry counts for neither",
			"/alice/dir/ bob=READ(filesOnly)", "bob /alice/dir/file", "listed HIDDEN, named HIDDEN"},
		{"a public entry is not by name",
			"/alice/dir/ authenticated=WRITE bob=READ", "bob /alice/dir/file", "listed WRITE, named READ"},
		{"a link is not by name",
			"/alice/dir/ link=READ", "bob+link /alice/dir/file", "listed READ, named HIDDEN"},
		{"a restriction caps both",
			"/alice/dir/ bob=WRITE bob<=READ", "bob /alice/dir/file", "listed READ, named READ"},
	})
}

func TestByName(t *testing.T) {
	check(t, func(q question) any { return q.v.ByName() }, []row{
		{"a site admin sees by name",
			"", "admin /alice/dir/", "true"},
		{"a group's member sees by name",
			"@team bob=READ", "bob /team/dir/", "true"},
		{"the public does not",
			"/alice/dir/ authenticated=READ", "bob /alice/dir/", "false"},
		{"a link's holder does not",
			"/alice/dir/ link=READ", "bob+link /alice/dir/", "false"},
		{"an entry that gives nothing does not count",
			"@team bob=HIDDEN; /team/dir/ anonymous=READ", "bob /team/dir/", "false"},
		{"an entry that is restricted to nothing does not count",
			"/alice/dir/ bob=READ bob<=HIDDEN", "bob /alice/dir/", "false"},
	})
}

func TestOwner(t *testing.T) {
	check(t, func(q question) any { return handle(q.v.Owner()) }, []row{
		{"system owns the root",
			"", "bob /", "system"},
		{"system owns each home",
			"", "bob /alice/", "system"},
		{"a group owns what a member creates in its home",
			"/team/dir/file creator:bob", "bob /team/dir/file", "team"},
		{"the nearest OWNER entry names the owner",
			"/alice/dir/ bob=OWNER; /alice/dir/sub/ carol=OWNER; /alice/dir/sub/x noInherit",
			"bob /alice/dir/sub/x", "carol"},
	})
}

func TestSettings(t *testing.T) {
	check(t, func(q question) any { return fmt.Sprintf("%+v", q.v.Settings) }, []row{
		{"settings are off by default",
			"", "bob /alice/dir/", "{WritersCanOrganize:false WritersCanShare:false CreatorOwns:false}"},
		{"settings are inherited",
			"/alice/ writersCanOrganize:on writersCanShare:on creatorOwns:on",
			"bob /alice/dir/sub/", "{WritersCanOrganize:true WritersCanShare:true CreatorOwns:true}"},
		{"the nearest wins, for each setting by itself",
			"/alice/ writersCanOrganize:on writersCanShare:on; /alice/dir/ writersCanShare:off creatorOwns:on",
			"bob /alice/dir/sub/", "{WritersCanOrganize:true WritersCanShare:false CreatorOwns:true}"},
	})
}

func TestPlainFiles(t *testing.T) {
	check(t, func(q question) any { return q.v.PlainFiles().Level }, []row{
		{"files with no rules follow their directory",
			"/alice/dir/ bob=WRITE; /alice/dir/file bob=HIDDEN", "bob /alice/dir/", "WRITE"},
		{"filesOnly opens them in a hidden directory",
			"/alice/dir/ bob=READ(filesOnly)", "bob /alice/dir/", "READ"},
	})
}

func TestMarkedForDeletion(t *testing.T) {
	check(t, func(q question) any { return q.v.MarkedForDeletion() }, []row{
		{"the mark holds beneath",
			"/alice/dir/ purged", "alice /alice/dir/sub/", "true"},
		{"the trash is not marked",
			"/alice/dir/ trashed", "alice /alice/dir/sub/", "false"},
	})
}

func TestJudgingAChildLeavesItsDirectoryAlone(t *testing.T) {
	check(t, func(q question) any { return q.v.Parent.PlainFiles().Level }, []row{
		{"one file's entry does not reach the files that are judged after it",
			"/alice/dir/ bob=READ; /alice/dir/file bob=WRITE", "bob /alice/dir/file", "READ"},
	})
}
