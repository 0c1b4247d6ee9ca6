package model_test

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func TestScenarios(t *testing.T) {
	files, err := filepath.Glob("testdata/*.txt")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(file)
			require.NoError(t, err)
			p := &player{
				t: t, server: servertest.Start(t), trashed: map[string]string{}, unlocks: map[string][]string{},
			}
			played := 0
			for i, line := range strings.Split(string(text), "\n") {
				line = strings.TrimSpace(line)
				if line == "" || strings.HasPrefix(line, "#") {
					continue
				}
				step, err := parseStep(line)
				require.NoError(t, err, "%s:%d: %s", file, i+1, line)
				p.who = step.who
				if got := verbs[step.verb].play(p, step.args); got != step.want {
					t.Errorf("%s:%d: %s\n\tgot %s", file, i+1, line, got)
				}
				played++
			}
			require.NotZero(t, played)
		})
	}
}

func TestBrokenScenarioLinesAreRefused(t *testing.T) {
	for _, line := range []string{
		"alice", "alice ls a", "alice: dance", "alice: ls", "alice: ls a b", `alice: ls "a`, "alice: ls a =>",
		"a: inherit a of",
	} {
		_, err := parseStep(line)
		assert.Error(t, err, line)
	}
}

type step struct {
	who, verb, want string
	args            []string
}

var word = regexp.MustCompile(`^(?:"([^"]*)"|'([^']*)'|([^\s"']+))(?:\s+|$)`)

func parseStep(line string) (step, error) {
	rest, want, stated := strings.Cut(line, " =>")
	want = strings.TrimSpace(want)
	if stated && want == "" {
		return step{}, errors.New("no answer after =>")
	}
	var words []string
	for rest != "" {
		match := word.FindStringSubmatch(rest)
		if match == nil {
			return step{}, fmt.Errorf("cannot read %s", rest)
		}
		words, rest = append(words, match[1]+match[2]+match[3]), rest[len(match[0]):]
	}
	if len(words) < 2 || !strings.HasSuffix(words[0], ":") {
		return step{}, errors.New("a line starts with who: verb")
	}
	s := step{who: strings.TrimSuffix(words[0], ":"), verb: words[1], args: words[2:], want: cmp.Or(want, "ok")}
	v, known := verbs[s.verb]
	switch last := words[len(words)-1]; {
	case !known:
		return step{}, fmt.Errorf("no verb %s", s.verb)
	case len(s.args) < v.least || len(s.args) > v.most:
		return step{}, fmt.Errorf("%s takes %d to %d arguments", s.verb, v.least, v.most)
	case (s.verb == "inherit" || s.verb == "setting") && last != "on" && last != "off",
		s.verb == "leave" && len(s.args) > 2 && last != "keep" && last != "revokeGranted":
		return step{}, fmt.Errorf("%s does not take %s", s.verb, last)
	}
	return s, nil
}

type player struct {
	t       *testing.T
	server  *servertest.Server
	who     string
	trashed map[string]string
	unlocks map[string][]string
}

func (p *player) client() *servertest.Client {
	if tokens := p.unlocks[p.who]; len(tokens) > 0 {
		return p.server.As(p.who).With("asset-file-token", strings.Join(tokens, ","))
	}
	return p.server.As(p.who)
}

// run answers with the first error, or else with what show makes of the result.
func (p *player) run(document string, show func(gjson.Result) string) string {
	response := p.client().Do(document)
	if response.Status != http.StatusOK {
		return response.Body
	}
	if response.JSON("errors").Exists() {
		return cmp.Or(response.Code(), response.Body)
	}
	return show(response.JSON("data.result"))
}

func (p *player) change(field string, arguments ...any) string {
	return p.run(mutation(call(field, arguments...), "__typename"), func(gjson.Result) string { return "ok" })
}

func (p *player) ask(path, selection string, show func(gjson.Result) string) string {
	return p.run("{ result: "+call("resource", "path", absolute(path))+"{"+selection+"}}", show)
}

func (p *player) list(column, field string, arguments ...any) string {
	return p.run("{ result: "+call(field, append(arguments, "first", 1000)...)+"{totalCount nodes {"+column+"}}}",
		func(r gjson.Result) string {
			return listing(rows(p.t, r, column), "/storage/", "")
		})
}

// listing prints a list, with replacements in each item.
func listing(items []string, oldAndNew ...string) string {
	for i := range items {
		items[i] = strings.NewReplacer(oldAndNew...).Replace(items[i])
	}
	return cmp.Or(strings.Join(sorted(items), " "), "nothing")
}

func absolute(path string) string { return "/storage/" + strings.TrimLeft(path, "/") }

func optional(args []string, i int, fallback string) string {
	if i < len(args) {
		return args[i]
	}
	return fallback
}

// flagged adds the scenario's arguments from the ith on as true Booleans.
func flagged(args []string, i int, arguments ...any) []any {
	for _, name := range args[min(i, len(args)):] {
		arguments = append(arguments, name, true)
	}
	return arguments
}

type verb struct {
	least, most int
	play        func(p *player, args []string) string
}

// onPath is a mutation that takes a path and then the named text arguments.
func onPath(field string, names ...string) verb {
	return verb{1 + len(names), 1 + len(names), func(p *player, a []string) string {
		arguments := []any{"path", absolute(a[0])}
		for i, name := range names {
			if name == "into" {
				a[i+1] = absolute(a[i+1])
			}
			arguments = append(arguments, name, a[i+1])
		}
		return p.change(field, arguments...)
	}}
}

func inTrash(field string) verb {
	return verb{1, 1, func(p *player, a []string) string {
		return p.change(field, "id", cmp.Or(p.trashed[a[0]], "never-trashed"))
	}}
}

func question(selection, values string) verb {
	return verb{1, 1, func(p *player, a []string) string {
		return p.ask(a[0], selection, func(r gjson.Result) string {
			return strings.Join(servertest.Strings(r.Get(values)), " ")
		})
	}}
}

var verbs = map[string]verb{
	"user": {1, 20, func(p *player, a []string) string {
		for _, handle := range a {
			if got := p.change("createUser", "handle", handle, "email", handle+"@example.com", "password",
				servertest.Password); got != "ok" {
				return got
			}
		}
		return "ok"
	}},
	"group": {1, 1, func(p *player, a []string) string { return p.change("createGroup", "handle", a[0]) }},
	"join": {2, 3, func(p *player, a []string) string {
		return p.change("addGroupMember", "group", a[0], "member", a[1], "role", raw(optional(a, 2, "READ")))
	}},
	"leave": {2, 4, func(p *player, a []string) string {
		return p.change("removeGroupMember", "group", a[0], "member", a[1],
			"revokePermissions", !slices.Contains(a[2:], "keep"), "revokeGranted",
			slices.Contains(a[2:], "revokeGranted"))
	}},
	"ways": {2, 2, func(p *player, a []string) string {
		return p.list("kind", "waysIn", "path", absolute(a[0]), "entity", a[1], "includeLetIn", true)
	}},
	"detach": {1, 1, func(p *player, a []string) string {
		return p.change("setInheritance", "path", absolute(a[0]), "inherit", false, "keepEntries", true)
	}},
	"mkdir":      onPath("createDirectory"),
	"rename":     onPath("renameResource", "name"),
	"mv":         onPath("moveResource", "into"),
	"cp":         onPath("copyResource", "into"),
	"comment":    onPath("addComment", "body"),
	"chown":      onPath("transferOwnership", "to"),
	"unrestrict": onPath("removeRestriction", "user"),
	"drop":       onPath("leaveShare"),
	"restore":    inTrash("restoreResource"),
	"purge":      inTrash("purgeResource"),
	"put": {1, 2, func(p *player, a []string) string {
		return p.change("writeFile", "path", absolute(a[0]), "text", optional(a, 1, "x"))
	}},
	"rm": {1, 1, func(p *player, a []string) string {
		return p.run(mutation(call("deleteResource", "path", absolute(a[0])), "id"), func(r gjson.Result) string {
			p.trashed[a[0]] = r.Get("id").String()
			return "ok"
		})
	}},
	"set": {2, 6, func(p *player, a []string) string {
		return p.change("setPermission",
			flagged(a, 3, "path", absolute(a[0]), "entity", a[1], "permission", raw(optional(a, 2, "READ")))...)
	}},
	"unset": {2, 4, func(p *player, a []string) string {
		return p.change("removePermission", flagged(a, 2, "path", absolute(a[0]), "entity", a[1])...)
	}},
	"visibility": {2, 3, func(p *player, a []string) string {
		return p.change("setVisibility", flagged(a, 2, "path", absolute(a[0]), "visibility", raw(a[1]))...)
	}},
	"inherit": {2, 2, func(p *player, a []string) string {
		return p.change("setInheritance", "path", absolute(a[0]), "inherit", a[1] == "on")
	}},
	"restrict": {2, 3, func(p *player, a []string) string {
		return p.change("setRestriction", "path", absolute(a[0]), "user", a[1], "atMost", raw(optional(a, 2, "HIDDEN")),
			"reason", "policy")
	}},
	"setting": {3, 3, func(p *player, a []string) string {
		return p.change("updateDirectorySettings", "path", absolute(a[0]), "settings",
			raw(fmt.Sprintf("{%s: %t}", a[1], a[2] == "on")))
	}},
	"password": {1, 2, func(p *player, a []string) string {
		if len(a) == 1 {
			return p.change("setResourcePassword", "path", absolute(a[0]), "password", nil)
		}
		return p.change("setResourcePassword", "path", absolute(a[0]), "password", a[1])
	}},
	"unlock": {2, 2, func(p *player, a []string) string {
		return p.run(mutation(call("unlockResource", "path", absolute(a[0]), "password", a[1]), "token"),
			func(r gjson.Result) string {
				p.unlocks[p.who] = append(p.unlocks[p.who], r.Get("token").String())
				return "ok"
			})
	}},
	"level":    question("level", "level"),
	"owner":    question("owner { handle }", "owner.handle"),
	"crumbs":   question("breadcrumbs { name }", "breadcrumbs.#.name"),
	"versions": question("versions { totalCount }", "versions.totalCount"),
	"ls": {1, 1, func(p *player, a []string) string {
		return p.ask(a[0], "children(first: 1000) { totalCount nodes { name kind } }", func(r gjson.Result) string {
			return listing(rows(p.t, r.Get("children"), "name", "kind"), " DIRECTORY", "/", " FILE", "")
		})
	}},
	"perms": {1, 1, func(p *player, a []string) string {
		return p.ask(a[0], "permissions { totalCount nodes { entity { handle } permission inherited } }",
			func(r gjson.Result) string {
				return listing(rows(p.t, r.Get("permissions"), "entity.handle", "permission", "inherited"), " true",
					"^",
					" false", "", " ", "=")
			})
	}},
	"cat": {1, 1, func(p *player, a []string) string {
		response := p.client().Get(absolute(a[0]))
		return cmp.Or(response.Code(), response.Body)
	}},
	"trash":  {0, 0, func(p *player, _ []string) string { return p.list("name", "trash") }},
	"search": {1, 1, func(p *player, a []string) string { return p.list("path", "search", "text", a[0]) }},
	"shared": {0, 1, func(p *player, a []string) string {
		if len(a) == 1 {
			return p.list("path", "sharedWithGroup", "group", a[0])
		}
		return p.list("path", "sharedWithMe")
	}},
	"nav": {0, 0, func(p *player, _ []string) string {
		return p.run("{ result: navigation { kind group { handle } } }", func(r gjson.Result) string {
			return listing(servertest.Strings(r.Get(`#(kind=="SHARED_WITH_GROUP")#.group.handle`)))
		})
	}},
}
