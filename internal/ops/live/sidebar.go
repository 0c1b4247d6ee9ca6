package live

import (
	"context"
	"crypto/sha256"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/ops/browse"
	"github.com/sharetree/sharetree/internal/store"
)

// SidebarUpdate tells that the sidebar, or one of the shared lists in it, has changed.
type SidebarUpdate struct {
	Navigation []browse.Section
	// Changed are the shared lists whose content differs.
	Changed []browse.Section
	State   *store.AccessState
}

// sidebar is a digest of each shared list, by its entity. The label is part of it.
type sidebar map[access.EntityID]list

type list struct {
	label  string
	digest [sha256.Size]byte
}

type sidebarFollower struct {
	// delivered is the sidebar as the subscriber knows it. current is the sidebar at the last refresh.
	delivered, current sidebar
}

// Sidebar tells when the caller's navigation or shared lists change. convert makes a message of each change.
func Sidebar[Out any](ctx context.Context, hub *Hub, convert func(*SidebarUpdate) Out) (<-chan Out, error) {
	_, view, err := store.Read(ctx)
	if err == nil {
		err = view.RequireSignIn()
	}
	if err != nil {
		return nil, err
	}
	now := sidebarOf(&view.AccessState)
	f := &sidebarFollower{delivered: now, current: now}
	return follow(ctx, hub, &view.AccessState, f, convert), nil
}

func sidebarOf(state *store.AccessState) sidebar {
	lists := sidebar{}
	for _, section := range browse.Navigation(state.Judge) {
		if section.Path != "" {
			continue
		}
		var lines []string
		for share := range browse.Shares(state.Judge, section.Entity.ID, math.MaxInt64) {
			lines = append(lines, fmt.Sprintln(share.Resource, share.At.Level, share.At.Locked, share.At.Path()))
		}
		slices.Sort(lines)
		lists[section.Entity.ID] = list{section.Label, sha256.Sum256([]byte(strings.Join(lines, "")))}
	}
	return lists
}

func (*sidebarFollower) interest(state *store.AccessState) interest { return interestOf(state, nil) }

func (f *sidebarFollower) refresh(_ context.Context, view *store.View, _ int64) error {
	f.current = sidebarOf(&view.AccessState)
	return nil
}

func (f *sidebarFollower) next(_ context.Context, view *store.View) (change *SidebarUpdate, _ error) {
	if maps.Equal(f.delivered, f.current) {
		return change, nil
	}
	change = &SidebarUpdate{Navigation: browse.Navigation(view.Judge), State: &view.AccessState}
	for _, section := range change.Navigation {
		if id := section.Entity.ID; section.Path == "" && f.delivered[id].digest != f.current[id].digest {
			change.Changed = append(change.Changed, section)
		}
	}
	return change, nil
}

func (f *sidebarFollower) sent() { f.delivered = f.current }
