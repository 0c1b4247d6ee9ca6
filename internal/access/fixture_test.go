package access_test

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/habits"
	"github.com/sharetree/sharetree/internal/store/index"
)

// A set-up is a list of statements with semicolons between them. Paths leave out /storage, a directory's ends with
// a slash, and naming one creates it.
//
//	/alice/dir/ bob=WRITE carol<=READ   an entry and a restriction
//	/alice/dir/ link=READ invite=READ   a share link and an invitation
//	/alice/dir/ noInherit password      anything else about a resource: see world.mark
//	@team bob=WRITE club=READ           members and their roles
//	@club owner:bob; @bob disabled      anything else about an entity
//
// A grant takes options, as in bob=READ(until:5,by:carol,via:team+dave): see world.grant. Its maker is the user who
// stands for its home or group unless "by" names another, and its chain is the maker and those in "via".
//
// Every set-up starts with the cast below, their homes, the built-in entries and commonTree.
const commonTree = "/alice/dir/file; /alice/dir/sub/; /alice/other/; /team/dir/file"

// cast is in the order of ids. admin is a site admin, tom owns the group team, and cleo the group club.
var cast = strings.Fields("nobody system anonymous authenticated admin alice bob carol dave erin tom cleo team club")

// now is the instant of every question, so until:5 is still to come.
const now access.Instant = 1

type world struct {
	*index.World
	t        *testing.T
	nodes    map[string]*access.Node
	entities map[access.EntityID]*index.Entity
	lastID   int64
}

func build(t *testing.T, setUp string) *world {
	w := &world{t: t, nodes: map[string]*access.Node{}, entities: map[access.EntityID]*index.Entity{}}
	w.addCast()
	for statement := range strings.SplitSeq(commonTree+";"+setUp, ";") {
		words := strings.Fields(statement)
		if len(words) == 0 {
			continue
		}
		if handle, isEntity := strings.CutPrefix(words[0], "@"); isEntity {
			w.describeEntity(w.entities[w.id(handle)], words[1:])
		} else {
			w.describeResource(words[0], words[1:])
		}
	}
	for _, e := range w.entities {
		if e.Kind == index.Group {
			w.describeEntity(e, []string{cast[e.Owner] + "=ADMIN"})
		}
	}
	update := index.Update{Nodes: map[access.ResourceID]*access.Node{}, Entities: w.entities}
	for _, n := range w.nodes {
		update.Nodes[n.ID] = n
	}
	w.World = index.Empty().With(index.Revision{}, update).World(now)
	return w
}

func (w *world) addCast() {
	bySystem := access.MadeBy(access.System)
	w.nodes["/"] = &access.Node{ID: access.Root, Name: "storage", Dir: true, Entries: []access.Entry{
		{Resource: access.Root, Entity: access.Anonymous, Origin: bySystem},
	}}
	owners := map[string]string{"team": "tom", "club": "cleo"}
	for _, handle := range cast[1:] {
		e := &index.Entity{ID: w.id(handle), Kind: index.User, Handle: handle, SiteAdmin: handle == "admin"}
		w.entities[e.ID] = e
		if e.ID <= access.Authenticated {
			e.Kind = index.Builtin
			continue
		}
		if owner := owners[handle]; owner != "" {
			e.Kind, e.Owner = index.Group, w.id(owner)
		}
		home := w.node("/" + handle + "/")
		home.HomeOf = e.ID
		home.Entries = []access.Entry{
			{Resource: home.ID, Entity: e.ID, Level: access.Admin, BuiltIn: true, Origin: bySystem},
		}
	}
}

// node returns the resource at a path, which it creates if need be.
func (w *world) node(at string) *access.Node {
	if w.nodes[at] == nil {
		dir, name := path.Split(strings.TrimSuffix(at, "/"))
		n := &access.Node{Parent: w.node(dir).ID, Name: name, NameKey: name, Dir: strings.HasSuffix(at, "/")}
		n.ID = access.ResourceID(len(w.nodes) + 1)
		if habits.IsSideOrTemporary(name) {
			n.Side = access.SideFileNamed(name)
		}
		w.nodes[at] = n
	}
	return w.nodes[at]
}

func (w *world) describeEntity(e *index.Entity, words []string) {
	for _, word := range words {
		if owner, found := strings.CutPrefix(word, "owner:"); found {
			e.Owner = w.id(owner)
		} else if word == "disabled" {
			e.Disabled = true
		} else {
			g := w.grant(word, &access.Node{}, e.Owner).Entry
			m := access.Membership{ID: g.ID, Group: e.ID, Member: g.Entity, Role: g.Level, Origin: g.Origin}
			w.entities[m.Member].Memberships = append(w.entities[m.Member].Memberships, m)
		}
	}
}

func (w *world) describeResource(at string, words []string) {
	n := w.node(at)
	home, _, _ := strings.Cut(at[1:], "/")
	keeper := w.entities[w.id(cmp.Or(home, "admin"))]
	for _, word := range words {
		if user, level, found := strings.Cut(word, "<="); found {
			r := access.Restriction{Resource: n.ID, User: w.id(user), AtMost: w.level(level)}
			n.Restrictions = append(n.Restrictions, r)
		} else if !strings.Contains(word, "=") {
			w.mark(n, word)
		} else if g := w.grant(word, n, cmp.Or(keeper.Owner, keeper.ID)); g.Link != nil {
			n.Links = append(n.Links, *g.Link)
		} else if g.Invitation != nil {
			n.Invitations = append(n.Invitations, *g.Invitation)
		} else {
			*n = *n.WithEntries(*g.Entry)
		}
	}
}

func (w *world) mark(n *access.Node, word string) {
	name, value, _ := strings.Cut(word, ":")
	position := map[string]access.Switch{"on": access.On, "off": access.Off}[value]
	switch name {
	case "noInherit":
		n.NoInherit = true
	case "password":
		n.Password = cmp.Or(value, "secret")
	case "trashed":
		n.Trashed = true
	case "purged":
		n.Trashed, n.MarkedForDeletion = true, true
	case "creator":
		n.CreatedBy = w.id(value)
	case "writersCanOrganize":
		n.WritersCanOrganize = position
	case "writersCanShare":
		n.WritersCanShare = position
	case "creatorOwns":
		n.CreatorOwns = position
	case "draftBy":
		n.Side.DraftBy, n.Side.DraftUntil = w.id(value), now+1
	case "oldDraftBy":
		n.Side.DraftBy, n.Side.DraftUntil = w.id(value), now
	case "original":
		n.Side.Original = w.node(value).ID
	case "originalGone":
		n.Side.Original = 9999
	default:
		require.Fail(w.t, "unknown word in the set-up", word)
	}
}

// grant reads holder=LEVEL(options). The holders "link" and "invite" make a share link and an invitation.
func (w *world) grant(word string, on *access.Node, maker access.EntityID) access.Grant {
	head, options, _ := strings.Cut(strings.TrimSuffix(word, ")"), "(")
	holder, level, _ := strings.Cut(head, "=")
	w.lastID++
	e := access.Entry{ID: w.lastID, Resource: on.ID, Level: w.level(level)}
	link, invitation := access.ShareLink{Secret: "seen"}, access.Invitation{Email: "guest@example.com"}
	var via []access.EntityID
	for option := range strings.SplitSeq(options, ",") {
		switch name, value, _ := strings.Cut(option, ":"); name {
		case "":
		case "by":
			maker = w.id(value)
		case "via":
			for handle := range strings.SplitSeq(value, "+") {
				via = append(via, w.id(handle))
			}
		case "until":
			instant, err := strconv.Atoi(value)
			require.NoError(w.t, err)
			e.ExpiresAt = access.Instant(instant)
		case "expired":
			e.ExpiresAt = now
		case "filesOnly":
			e.FilesOnly = true
		case "byRole":
			e.ByRole = true
		case "noComments":
			e.HidesComments = true
		case "uploadOnly":
			link.UploadOnly = true
		case "password":
			link.PasswordHash = "hash"
		case "unseen":
			link.Secret = "unseen"
		case "to":
			invitation.Email = value + "@example.com"
		case "toOldAddressOf":
			invitation.Addressee = w.id(value)
		default:
			require.Fail(w.t, "unknown option in the set-up", word)
		}
	}
	e.GrantedBy, e.Origin = maker, access.Origin{Maker: maker, Chain: access.ChainOf(append(via, maker)...)}
	switch holder {
	case "link":
		link.ID, link.Resource, link.Level, link.Origin = e.ID, e.Resource, e.Level, e.Origin
		link.ExpiresAt, link.HidesComments = e.ExpiresAt, e.HidesComments
		return access.Grant{Link: &link}
	case "invite":
		invitation.ID, invitation.Resource, invitation.Level, invitation.Origin = e.ID, e.Resource, e.Level, e.Origin
		invitation.ExpiresAt = e.ExpiresAt
		return access.Grant{Invitation: &invitation}
	}
	e.Entity = w.id(holder)
	return access.Grant{Entry: &e}
}

func (w *world) id(handle string) access.EntityID {
	require.Contains(w.t, cast, handle)
	return access.EntityID(slices.Index(cast, handle))
}

func (w *world) level(name string) access.Level {
	levels := []string{"HIDDEN", "READ", "COMMENT", "WRITE", "ADMIN", "OWNER"}
	require.Contains(w.t, levels, name)
	return access.Level(slices.Index(levels, name))
}

// viewer reads "bob", "bob+link" (he carries the set-up's link) or "bob+token:/alice/dir/" (he has unlocked that).
func (w *world) viewer(who string) *access.Viewer {
	handle, carries, _ := strings.Cut(who, "+")
	viewer := &access.Viewer{Subject: w.Subject(w.id(handle)), Tree: w.Snapshot, Now: now}
	if at, found := strings.CutPrefix(carries, "token:"); found {
		viewer.Unlocked = map[access.ResourceID]bool{w.nodes[at].ID: true}
	} else if carries != "" {
		require.Equal(w.t, "link", carries)
		viewer.Link = &access.CarriedLink{ShareLink: w.link(), MadeBy: w.Subject(w.link().Maker)}
	}
	return viewer
}

// link returns the set-up's only link.
func (w *world) link() *access.ShareLink {
	var links []access.ShareLink
	for _, n := range w.nodes {
		links = append(links, n.Links...)
	}
	require.Len(w.t, links, 1)
	return &links[0]
}

func (w *world) verdict(viewer *access.Viewer, at string) *access.Verdict {
	require.NotNil(w.t, w.nodes[at], "the set-up has no %s", at)
	return w.Judge(viewer).At(w.nodes[at].ID)
}
