package compat_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func TestAHomeThatIsOverItsLimitAfterAnUpgradeStillWorks(t *testing.T) {
	config, _ := format1(t)
	config.Limits = store.Limits{HomeItems: 3}
	_, anonymous := serve(t, config)
	alice := anonymous.SignIn("alice", servertest.Password)
	growing := alice.Do(`mutation { createDirectory(path: "/storage/alice/more") { id } }`)
	require.Equal(t, "LIMIT_EXCEEDED", growing.Code())
	mutate(alice, `writeFile(path: %q, text: "third") { id }`, plan)
	mutate(alice, `setPermission(path: %q, entity: "bob", permission: HIDDEN) { __typename }`, plan)
	mutate(alice, `renameResource(path: "/storage/alice/Projects/", name: "Work") { id }`)
}

func TestAUserWhoWasDeletedBeforeAnUpgradeCanBeErased(t *testing.T) {
	config, _ := format1(t)
	_, anonymous := serve(t, config)
	root := anonymous.SignIn("root", servertest.Password)
	const log = "{ auditLog(first: 1000) { nodes { path before after } } }"
	require.Contains(t, root.Must(log).Raw, "gone")
	mutate(root, `eraseUser(user: "gone")`)
	require.NotContains(t, root.Must(log).Raw, "gone")
}
