package model_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const project = "/storage/team/project/"

// backDoors is what mallory, an admin of the project, leaves behind.
type backDoors struct {
	*servertest.Server
	links, invitations []string
	trashed            string
}

func plant(t *testing.T, appoint func(alice *servertest.Client)) *backDoors {
	d := &backDoors{Server: servertest.Start(t)}
	d.Users("alice", "mallory", "second", "third", "fourth", "honest")
	alice, mallory := d.As("alice"), d.As("mallory")
	change(alice, "createGroup", "handle", "team")
	alice.Create(project, project+"live/", project+"live/f", project+"old/", project+"old/f")
	change(alice, "setPermission", "path", project, "entity", "honest")
	appoint(alice)

	change(mallory, "createGroup", "handle", "cabal")
	change(mallory, "addGroupMember", "group", "cabal", "member", "third")
	for _, dir := range []string{project + "live/", project + "old/"} {
		for _, entity := range []string{"mallory", "second", "cabal"} {
			change(mallory, "setPermission", "path", dir, "entity", entity, "permission", admin)
		}
		change(mallory, "setVisibility", "path", dir+"f", "visibility", raw("PUBLIC"))
		link := mallory.Must(mutation(call("createShareLink", "path", dir), "token")).Get("result.token").String()
		require.Empty(t, d.Anonymous().With("share-link-token", link).Get(dir).Code())
		invite := func() string {
			return mallory.Must(mutation(call("invite", "path", dir, "email", "x@example.org"), "token")).
				Get("result.token").String()
		}
		change(d.As("fourth"), "acceptInvitation", "token", invite())
		d.links, d.invitations = append(d.links, link), append(d.invitations, invite())
	}
	d.trashed = idOf(mallory, project+"old/")
	change(mallory, "deleteResource", "path", d.trashed)
	return d
}

func inBoth(entries ...string) (all []string) {
	for _, e := range entries {
		all = append(all, project+"live/"+e, project+"old/"+e)
	}
	return sorted(all)
}

func (d *backDoors) oust(t *testing.T, field string, arguments ...any) {
	alice := d.As("alice")
	preview := alice.Must(mutation(call(field, append(arguments, "dryRun", true)...), outcomeRows)).Get("result")
	assert.Equal(t, inBoth(" second ADMIN", " cabal ADMIN", " fourth READ", "f anonymous READ"),
		entriesIn(t, preview.Get("granted")))
	assert.Subset(t, entriesIn(t, preview.Get("remaining")), inBoth(" cabal ADMIN", "f anonymous READ"))

	outcome := alice.Must(mutation(call(field, append(arguments, "revokeGranted", true)...), outcomeRows)).Get("result")
	assert.Empty(t, entriesIn(t, outcome.Get("granted")))
	assert.Empty(t, entriesIn(t, outcome.Get("remaining")))
	assert.Subset(t, entriesIn(t, outcome.Get("removed")),
		inBoth(" mallory ADMIN", " second ADMIN", " cabal ADMIN", " fourth READ", "f anonymous READ"))

	change(alice, "restoreResource", "id", d.trashed)
	for _, path := range append(inBoth("", "f"), project) {
		for _, who := range []string{"mallory", "second", "third", "fourth", "anonymous"} {
			assert.Equal(t, notFound, d.As(who).Get(path).Code(), "%s on %s", who, path)
		}
		assert.Empty(t, d.As("honest").Get(path).Code(), path)
	}

	// What was withdrawn stays so, even if its maker comes back.
	change(alice, "setPermission", "path", project, "entity", "mallory", "permission", admin)
	for i, dir := range inBoth("") {
		assert.Equal(t, notFound, d.Anonymous().With("share-link-token", d.links[i]).Get(dir).Code())
		assert.Equal(t, notFound,
			d.As("second").Do(mutation(call("acceptInvitation", "token", d.invitations[i]), "__typename")).Code())
	}
}

func TestOustingAnAdminClosesEveryBackDoor(t *testing.T) {
	t.Parallel()
	byEntry := func(alice *servertest.Client) {
		change(alice, "setPermission", "path", project, "entity", "mallory", "permission", admin)
	}
	t.Run("removePermission", func(t *testing.T) {
		plant(t, byEntry).oust(t, "removePermission", "path", project, "entity", "mallory", "recursive", true)
	})
	t.Run("HIDDEN", func(t *testing.T) {
		plant(t, byEntry).oust(t, "setPermission", "path", project, "entity", "mallory", "permission", hidden,
			"recursive", true)
	})
	t.Run("removeGroupMember", func(t *testing.T) {
		d := plant(t, func(alice *servertest.Client) {
			change(alice, "addGroupMember", "group", "team", "member", "mallory", "role", admin)
		})
		for _, member := range []string{"second", "cabal"} {
			change(d.As("mallory"), "addGroupMember", "group", "team", "member", member, "role", admin)
		}
		d.oust(t, "removeGroupMember", "group", "team", "member", "mallory")
	})
}

func TestOustingReachesOuterGroupsPastAPlantedMembership(t *testing.T) {
	t.Parallel()
	s := servertest.Start(t)
	s.Users("alice", "mallory", "second", "third")
	alice, mallory := s.As("alice"), s.As("mallory")
	for _, handle := range []string{"company", "team"} {
		change(alice, "createGroup", "handle", handle)
	}
	alice.Create("/storage/company/plans")
	change(alice, "addGroupMember", "group", "company", "member", "team", "role", admin)
	change(alice, "addGroupMember", "group", "team", "member", "mallory", "role", admin)

	// Her own group keeps her in the team, and so in the company, until that membership has gone too.
	change(mallory, "createGroup", "handle", "cabal")
	change(mallory, "addGroupMember", "group", "team", "member", "cabal")
	change(mallory, "setPermission", "path", "/storage/company/plans", "entity", "cabal")
	change(mallory, "setPermission", "path", "/storage/company/plans", "entity", "second")
	change(mallory, "addGroupMember", "group", "company", "member", "third")

	change(alice, "removeGroupMember", "group", "team", "member", "mallory", "revokeGranted", true)
	for _, who := range []string{"mallory", "second", "third"} {
		assert.Equal(t, "HIDDEN", levelOf(s.As(who), "/storage/company/plans"), who)
	}
}

func TestOustingAGroupEndsTheMembershipsThatItsUsersGaveThemselves(t *testing.T) {
	t.Parallel()
	s := servertest.Start(t)
	s.Users("alice", "mallory", "honest", "guest")
	alice := s.As("alice")
	change(alice, "createGroup", "handle", "team")
	change(alice, "createGroup", "handle", "contractors")
	change(alice, "addGroupMember", "group", "team", "member", "contractors", "role", admin)
	change(alice, "addGroupMember", "group", "contractors", "member", "mallory")
	change(alice, "addGroupMember", "group", "contractors", "member", "honest")
	change(alice, "addGroupMember", "group", "team", "member", "honest")
	change(s.As("honest"), "addGroupMember", "group", "team", "member", "guest")
	change(s.As("mallory"), "addGroupMember", "group", "team", "member", "mallory", "role", admin)

	change(alice, "removeGroupMember", "group", "team", "member", "contractors", "revokeGranted", true)
	// honest stays, as a reader, but could add a guest only as one of the contractors.
	for who, want := range map[string]string{"mallory": "HIDDEN", "honest": "READ", "guest": "HIDDEN"} {
		assert.Equal(t, want, levelOf(s.As(who), "/storage/team/"), who)
	}
}

func TestRemainingShowsOwnershipThatARestrictionCannotBind(t *testing.T) {
	t.Parallel()
	s := servertest.Start(t)
	s.Users("alice", "bob")
	alice := s.As("alice")
	alice.Create("/storage/alice/d/", "/storage/alice/d/his", "/storage/alice/d/shared")
	change(alice, "transferOwnership", "path", "/storage/alice/d/his", "to", "bob")
	change(alice, "setPermission", "path", "/storage/alice/d/shared", "entity", "bob")
	outcome := alice.Must(mutation(call("setRestriction", "path", "/storage/alice/d/", "user", "bob", "reason", "left"),
		outcomeRows))
	require.Equal(t, []string{"/storage/alice/d/his bob OWNER"}, entriesIn(t, outcome.Get("result.remaining")))
}
