// Package demo fills an empty store with a small, made-up organization.
package demo

import (
	"context"
	"crypto/rand"
	"strings"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/ops/account"
	"github.com/sharetree/sharetree/internal/ops/comments"
	"github.com/sharetree/sharetree/internal/ops/content"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/ops/sharing"
	"github.com/sharetree/sharetree/internal/ops/tree"
	"github.com/sharetree/sharetree/internal/store"
)

// SignIn is one of the sample's users. The password is random.
type SignIn struct{ Handle, Password, Role string }

var people = []struct{ handle, name, role string }{
	{"admin", "Site Admin", "site admin"},
	{"alice", "Alice", "owns the group Acme, and shares Launch with it"},
	{"bob", "Bob", "writer in Acme; the budget in Launch is hidden from him"},
	{"carol", "Carol", "in Design, a group inside Acme"},
	{"dave", "Dave", "outside Acme; may comment on one file"},
}

// Fill adds the sample to a store with no users, as the operator. To any other store it does nothing.
func Fill(ctx context.Context, s *server.Server) ([]SignIn, error) {
	if _, view, err := store.Read(ctx); err != nil || account.HasUsers(view.Index) {
		return nil, err
	}
	var signIns []SignIn
	ids := map[string]access.EntityID{}
	for _, person := range people {
		secret := strings.ToLower(rand.Text()[:12])
		user, err := s.Accounts.CreateUser(ctx, account.NewUser{
			Handle: person.handle, Name: person.name, Email: person.handle + "@example.com", Password: secret,
			SiteAdmin: person.handle == "admin",
		})
		if err != nil {
			return nil, err
		}
		ids[person.handle] = user.ID
		signIns = append(signIns, SignIn{person.handle, secret, person.role})
	}
	for _, step := range script(s.Files) {
		ctx, leave := s.Store.Enter(ctx, store.Caller{Operator: true, ActAs: ids[step.user]})
		err := step.do(ctx)
		leave()
		if err != nil {
			return nil, err
		}
	}
	return signIns, nil
}

type step struct {
	user string
	do   func(context.Context) error
}

// script lists what the sample's users do, in order.
func script(files *content.Files) []step {
	group := func(user, handle, name string) step {
		return step{user, func(ctx context.Context) error {
			_, err := account.CreateGroup(ctx, handle, name)
			return err
		}}
	}
	add := func(user, group, member string, role access.Level) step {
		return step{user, func(ctx context.Context) error {
			_, err := sharing.AddMember(ctx, group, member, role, sharing.Preview{})
			return err
		}}
	}
	mkdir := func(user, path string) step {
		return step{user, func(ctx context.Context) error {
			_, err := tree.CreateDirectory(ctx, "/storage/"+path)
			return err
		}}
	}
	write := func(user, path, text string) step {
		return step{user, func(ctx context.Context) error {
			upload := content.UploadOf(strings.NewReader(text))
			defer files.Finish(ctx, upload)
			_, _, err := files.Write(ctx, "/storage/"+path, upload, lookup.Conditions{})
			return err
		}}
	}
	share := func(user, path, entity string, level access.Level) step {
		return step{user, func(ctx context.Context) error {
			terms := sharing.EntryTerms{Level: level}
			ref := "/storage/" + path
			_, err := sharing.SetPermission(ctx, ref, entity, terms, sharing.Revocation{}, sharing.Preview{})
			return err
		}}
	}
	return []step{
		group("alice", "acme", "Acme"),
		group("carol", "design", "Design"),
		add("alice", "acme", "bob", access.Write),
		add("alice", "acme", "design", access.Read),

		write("alice", "acme/Handbook.md", "# Handbook\n\nEveryone in Acme can read this. Writers can change it.\n"),
		mkdir("alice", "acme/People"),
		write("alice", "acme/People/Reviews.md",
			"# Reviews\n\nThis directory is hidden from the group, so only its owner sees it.\n"),
		share("alice", "acme/People", "acme", access.Hidden),

		mkdir("alice", "alice/Launch"),
		mkdir("alice", "alice/Launch/Press"),
		write("alice", "alice/Launch/Plan.md", "# Launch plan\n\n1. Finish the brochure\n"),
		write("alice", "alice/Launch/Budget.csv", "item,cost\nvenue,4000\nprinting,650\n"),
		write("alice", "alice/Launch/Press/Announcement.md", "# Announcement\n\nA first draft.\n"),
		write("alice", "alice/Notes.txt", "Shared with nobody.\n"),
		share("alice", "alice/Launch", "acme", access.Write),
		share("alice", "alice/Launch/Budget.csv", "bob", access.Hidden),
		share("alice", "alice/Launch/Press/Announcement.md", "dave", access.Comment),
		write("bob", "alice/Launch/Plan.md", "# Launch plan\n\n1. Finish the brochure\n2. Book the venue\n"),
		{"dave", func(ctx context.Context) error {
			const path = "/storage/alice/Launch/Press/Announcement.md"
			_, err := comments.AddComment(ctx, path, "Could it start with the date?")
			return err
		}},

		mkdir("carol", "design/Logos"),
		write("carol", "design/Logos/Mark.svg", `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">`+
			`<circle cx="32" cy="32" r="28" fill="#0b7a5c"/></svg>`),
		share("carol", "design/Logos", "alice", access.Read),
	}
}
