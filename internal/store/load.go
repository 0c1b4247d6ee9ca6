package store

import (
	"context"
	"database/sql"
	"fmt"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/database"
	"github.com/sharetree/sharetree/internal/index"
)

// The privacy layer judges by what these queries read, so they run beneath it.

// touched lists what changed in some revisions. A nil *touched stands for everything.
type touched struct {
	Resources []access.ResourceID `json:"resources,omitempty"`
	Entities  []access.EntityID   `json:"entities,omitempty"`
}

func readUpdate(ctx context.Context, tx *database.Tx, only *touched) (index.Update, error) {
	update := index.Update{Nodes: map[access.ResourceID]*access.Node{}, Entities: map[access.EntityID]*index.Entity{}}
	var resources []access.ResourceID
	var entities []access.EntityID
	if only != nil {
		resources, entities = only.Resources, only.Entities
	}
	if only == nil || len(resources) > 0 {
		if err := readNodes(ctx, tx, resources, update.Nodes); err != nil {
			return update, fmt.Errorf("read resources into the index: %w", err)
		}
	}
	if only == nil || len(entities) > 0 {
		if err := readEntities(ctx, tx, entities, update.Entities); err != nil {
			return update, fmt.Errorf("read entities into the index: %w", err)
		}
	}
	return update, nil
}

// among is the condition that a column is one of the ids, or no condition if there are none.
func among[ID ~int64](tx *database.Tx, column string, ids []ID) (string, []any) {
	if len(ids) == 0 {
		return "true", nil
	}
	return database.InSQL(tx, column, ids)
}

func readNodes(ctx context.Context, tx *database.Tx, ids []access.ResourceID, nodes map[access.ResourceID]*access.Node) error {
	for _, id := range ids {
		nodes[id] = nil
	}
	var n access.Node
	where, args := among(tx, "id", ids)
	err := tx.Each(ctx, `SELECT id, coalesce(parent_id, 0), created_by, coalesce(home_of, 0), name, name_key, password_hash,
		NOT is_file, trashed_at <> 0, clear_at <> 0, no_inherit, writers_can_organize, writers_can_share, creator_owns
		FROM resources WHERE indexed AND `+where, args,
		[]any{
			(*int64)(&n.ID), (*int64)(&n.Parent), (*int64)(&n.CreatedBy), (*int64)(&n.HomeOf), &n.Name, &n.NameKey, &n.Password,
			&n.Dir, &n.Trashed, &n.Void, &n.NoInherit, &n.WritersCanOrganize, &n.WritersCanShare, &n.CreatorOwns,
		},
		func() {
			if n.NameKey == n.Name {
				n.NameKey = n.Name // One string in memory serves both.
			}
			nodes[n.ID] = new(n)
		})
	if err != nil {
		return err
	}

	// A rule on a resource that is not indexed would go unenforced, so it stops the store instead.
	var orphan access.ResourceID
	nodeOf := func(id access.ResourceID) *access.Node {
		if nodes[id] == nil {
			orphan = id
			return &access.Node{}
		}
		return nodes[id]
	}
	var e access.Entry
	where, args = among(tx, "resource_id", ids)
	err = tx.Each(ctx, `SELECT id, resource_id, entity_id, granted_by, expires_at, level, files_only
		FROM entries WHERE `+where+` ORDER BY resource_id, entity_id`, args,
		[]any{&e.ID, (*int64)(&e.Resource), (*int64)(&e.Entity), (*int64)(&e.GrantedBy), (*int64)(&e.ExpiresAt), &e.Level, &e.FilesOnly},
		func() {
			node := nodeOf(e.Resource)
			e.BuiltIn = e.Entity == node.HomeOf
			node.Entries = append(node.Entries, e)
		})
	if err != nil {
		return err
	}
	var r access.Restriction
	err = tx.Each(ctx, `SELECT id, resource_id, user_id, at_most, reason FROM restrictions WHERE `+where+` ORDER BY id`, args,
		[]any{&r.ID, &r.Resource, &r.User, &r.AtMost, &r.Reason},
		func() {
			node := nodeOf(r.Resource)
			node.Restrictions = append(node.Restrictions, r)
		})
	if err == nil && orphan != 0 {
		return fmt.Errorf("resource %d has rules but is not marked as indexed", orphan)
	}
	return err
}

func readEntities(ctx context.Context, tx *database.Tx, ids []access.EntityID, entities map[access.EntityID]*index.Entity) error {
	var (
		e      index.Entity
		handle sql.NullString
	)
	where, args := among(tx, "id", ids)
	err := tx.Each(ctx, `SELECT id, kind, handle, name, coalesce(owner_id, 0), site_admin, disabled, claim, claim_role FROM entities WHERE `+where, args,
		[]any{&e.ID, &e.Kind, &handle, &e.Name, &e.Owner, &e.SiteAdmin, &e.Disabled, &e.Claim.Value, &e.Claim.Role},
		func() {
			e.Handle, e.Deleted = handle.String, !handle.Valid
			entities[e.ID] = new(e)
		})
	if err != nil {
		return err
	}
	var m index.Membership
	where, args = among(tx, "member_id", ids)
	return tx.Each(ctx, `SELECT group_id, member_id, added_by, role FROM memberships WHERE `+where+` ORDER BY member_id, group_id`, args,
		[]any{&m.Group, &m.Member, &m.AddedBy, &m.Role},
		func() { entities[m.Member].Memberships = append(entities[m.Member].Memberships, m) })
}
