package access

import "iter"

// Role is a subject's place in one group.
type Role struct {
	Level Level
	// Owns is set for the group's owner, who stands for the group wherever it is a keeper.
	Owns bool
}

// Subject is someone whose level can be worked out: a user, anonymous, authenticated,
// or a group taken as "any member".
type Subject struct {
	ID        EntityID
	SiteAdmin bool
	Disabled  bool
	IsGroup   bool
	// Groups holds every group that the subject is in, directly or not.
	Groups map[EntityID]Role
}

// SignedIn reports whether the subject is anyone but anonymous.
func (s *Subject) SignedIn() bool { return s.ID != Anonymous }

func (s *Subject) inPerson() bool { return !s.ID.Public() && !s.IsGroup }

// Is reports whether the entity is one of the subject's identities.
func (s *Subject) Is(entity EntityID) bool {
	if entity.Public() {
		return entity == Anonymous || s.SignedIn()
	}
	return entity == s.ID || s.In(entity)
}

// In reports whether the subject is a member of the group, directly or not.
func (s *Subject) In(group EntityID) bool {
	_, member := s.Groups[group]
	return member
}

// Identities yields every entity for which Is holds.
func (s *Subject) Identities() iter.Seq[EntityID] {
	return func(yield func(EntityID) bool) {
		if !yield(Anonymous) || s.SignedIn() && !yield(Authenticated) || !s.ID.Public() && !yield(s.ID) {
			return
		}
		for group := range s.Groups {
			if !yield(group) {
				return
			}
		}
	}
}

// StandsFor reports whether the subject is the entity or owns it.
func (s *Subject) StandsFor(entity EntityID) bool { return entity == s.ID || s.Groups[entity].Owns }

// Manages reports whether the subject may change the group's membership.
func (s *Subject) Manages(group EntityID) bool { return s.SiteAdmin || s.Groups[group].Level >= Admin }

// Worth returns what an entry for one of the subject's identities counts as on a file or a directory.
func (s *Subject) Worth(e *Entry, onDirectory bool) Level {
	switch {
	case e.FilesOnly && onDirectory:
		return Hidden
	case e.Entity != s.ID && (e.BuiltIn || e.Level == Owner):
		return s.Groups[e.Entity].Level
	}
	return e.Level
}

// Viewer is a subject making one request.
type Viewer struct {
	*Subject
	Now Instant
	// Unlocked holds the resources whose password the request has a token for.
	Unlocked map[ResourceID]bool
	// IgnoresLocks is for asking what someone else may do, which does not depend on their tokens.
	IgnoresLocks bool
	// Link is the share link that the request carries, or nil.
	Link *Link
}

// Link is a share link whose expiry and password have been checked.
type Link struct {
	Resource ResourceID
	Level    Level
	Maker    *Subject
}
