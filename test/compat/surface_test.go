package compat_test

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/cli"
	"github.com/sharetree/sharetree/internal/app/server"
)

var (
	commandInHelp = regexp.MustCompile(`(?m)^  ([a-z][a-z0-9-]*(?: [a-z][a-z0-9-]*)*)`)
	flagInHelp    = regexp.MustCompile(`(?m)^ {2,6}(?:-[a-z], )?(--[a-z0-9-]+)|\$(SHARETREE_\w+)`)
)

func help(t *testing.T, command string) string {
	var out strings.Builder
	require.Zero(t, cli.Main(append(strings.Fields(command), "--help"), strings.NewReader(""), &out, io.Discard),
		command)
	return out.String()
}

// surface lists the commands with their flags and variables, the routes, and the migrations with their checksums.
func surface(t *testing.T) (facts []string) {
	_, commands, _ := strings.Cut(help(t, ""), "Commands:")
	for _, command := range commandInHelp.FindAllStringSubmatch(commands, -1) {
		for _, flag := range flagInHelp.FindAllStringSubmatch(help(t, command[1]), -1) {
			facts = append(facts, "command "+command[1]+" "+flag[1]+flag[2])
		}
	}
	s, _ := serve(t, server.Config{DataDir: t.TempDir()})
	for pattern := range s.Routes(t.Context()) {
		facts = append(facts, "route "+pattern)
	}
	files, err := filepath.Glob("../../migrations/*/*.sql")
	require.NoError(t, err)
	for _, file := range files {
		name := strings.TrimPrefix(filepath.ToSlash(file), "../../migrations/")
		facts = append(facts, fmt.Sprintf("migration %s %x", name, sha256.Sum256([]byte(read(t, file)))))
	}
	slices.Sort(facts)
	return slices.Compact(facts)
}

func TestFlagsRoutesAndMigrationsStay(t *testing.T) {
	const released = "testdata/surface.txt"
	current := surface(t)
	require.Subset(t, current, []string{"command user add --email", "command serve SHARETREE_ADDR", "route /graphql"})
	gone := lost(strings.FieldsFunc(read(t, released), func(r rune) bool { return r == '\n' }), current)
	require.Empty(t, gone, "these were released, and may not be removed or changed")
	if *update {
		require.NoError(t, os.WriteFile(released, []byte(strings.Join(current, "\n")+"\n"), 0o644))
	}
}
