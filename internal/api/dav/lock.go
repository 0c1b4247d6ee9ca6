package dav

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/sharetree/sharetree/ent"
	entlock "github.com/sharetree/sharetree/ent/lock"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/ops/drive"
	"github.com/sharetree/sharetree/internal/store"
)

const (
	maxLockTime     = time.Hour
	maxLocksOnOne   = 100
	maxLockOwnerXML = 4 << 10
)

// lock is a lock in force, with the resource that it is set on.
type lock struct {
	*ent.Lock
	on *access.Verdict
}

// covers reports whether the lock holds on a resource.
func (l lock) covers(v *access.Verdict) bool {
	return l.ResourceID == v.Node.ID || l.Deep && v.Within(l.ResourceID)
}

// locksIn returns the locks in a scope. One on something hidden from the caller is not there, and one whose user may no longer write is void.
func locksIn(ctx context.Context, scope rule.Scope) ([]lock, error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return nil, err
	}
	rows, err := view.DB.Lock.Query().Where(entlock.ExpiresAtGT(view.Viewer.Now)).Order(entlock.ByID()).All(rule.Within(ctx, scope))
	if err != nil {
		return nil, fmt.Errorf("read locks: %w", err)
	}
	var locks []lock
	for _, row := range rows {
		v, err := view.Guard.Verdict(ctx, row.ResourceID)
		if err != nil {
			return nil, err
		}
		if v.For(view.ViewerFor(row.UserID)).Can(access.Edit) {
			locks = append(locks, lock{row, v})
		}
	}
	return locks, nil
}

// ancestorScope is the scope of some resources and the directories above them.
func ancestorScope(verdicts ...*access.Verdict) rule.Scope {
	ids := map[access.ResourceID]bool{}
	for _, v := range verdicts {
		for at := range v.Up() {
			ids[at.Node.ID] = true
		}
	}
	return rule.Scope{IDs: slices.AppendSeq([]access.ResourceID{}, maps.Keys(ids))}
}

// lockTarget is something that a request changes: a resource, which may be nil, and perhaps all beneath it.
type lockTarget struct {
	at      *access.Verdict
	beneath bool
}

func (s lockTarget) locks(ctx context.Context) ([]lock, error) {
	if s.at == nil {
		return nil, nil
	}
	locks, err := locksIn(ctx, ancestorScope(s.at))
	locks = slices.DeleteFunc(locks, func(l lock) bool { return !l.covers(s.at) })
	if err != nil || !s.beneath || !s.at.Node.Dir {
		return locks, err
	}
	inside, err := locksIn(ctx, rule.Scope{Under: s.at.Node.ID})
	return append(locks, slices.DeleteFunc(inside, func(l lock) bool { return l.ResourceID == s.at.Node.ID })...), err
}

var (
	errLocked       = statusError{http.StatusLocked, "lock-token-submitted", fault.New(fault.Conflict, "it is locked")}
	errLockConflict = statusError{http.StatusLocked, "no-conflicting-lock", fault.New(fault.Conflict, "it is locked")}
	errNoSuchLock   = statusError{http.StatusConflict, "lock-token-matches-request-uri", fault.New(fault.Conflict, "there is no such lock")}
)

// held reports whether the request has a lock's token and comes from its user.
func (h ifHeader) held(l lock) bool { return l.UserID == l.on.Viewer.ID && h.submits(l.Token) }

// withPrecondition returns a context whose changes are made only if the If header holds and the request has the locks on their subjects.
// That is checked now, before any content is read, and again in the change's own transaction, where also runs.
func (r *request) withPrecondition(ctx context.Context, also store.TxFunc, subjects ...lockTarget) (context.Context, error) {
	header, err := parseIf(r.Header.Get("If"))
	if err != nil {
		return ctx, err
	}
	check := func(ctx context.Context) error {
		if err := header.check(ctx, r.at); err != nil {
			return err
		}
		for _, s := range subjects {
			locks, err := s.locks(ctx)
			if err != nil {
				return err
			}
			for _, l := range locks {
				sharesIt := func(other lock) bool { return other.Shared && other.covers(l.on) && header.held(other) }
				if !header.held(l) && (!l.Shared || !slices.ContainsFunc(locks, sharesIt)) {
					return errLocked
				}
			}
		}
		return nil
	}
	if err := check(ctx); err != nil {
		return ctx, err
	}
	return store.AtStart(ctx, func(ctx context.Context, tx *store.Tx) error {
		if err := check(ctx); err != nil || also == nil {
			return err
		}
		return also(ctx, tx)
	}), nil
}

// dropLocks ends the caller's locks on a subtree that is leaving its address.
func dropLocks(ctx context.Context, tx *store.Tx, root *access.Verdict) error {
	locks, err := lockTarget{root, true}.locks(ctx)
	for _, l := range locks {
		if err == nil && l.on.Within(root.Node.ID) && l.UserID == tx.Viewer.ID {
			err = tx.DB.Lock.DeleteOneID(l.ID).Exec(ctx)
		}
	}
	return err
}

func (r *request) lockExpiry(now access.Instant) access.Instant {
	term := maxLockTime
	first, _, _ := strings.Cut(r.Header.Get("Timeout"), ",")
	if seconds, err := strconv.ParseUint(strings.TrimPrefix(strings.TrimSpace(first), "Second-"), 10, 32); err == nil {
		term = min(max(time.Duration(seconds), 1)*time.Second, term) //nolint:durationcheck // It is a count of seconds.
	}
	return access.At(now.Time().Add(term))
}

func (r *request) lock(ctx context.Context) error {
	info, err := r.readXML("lockinfo")
	if err != nil {
		return err
	}
	if info == nil {
		return r.refresh(ctx)
	}
	depth, owner := strings.ToLower(cmp.Or(r.Header.Get("Depth"), "infinity")), ""
	if element := info.child("owner"); element != nil {
		owner = element.String()
	}
	if depth != "0" && depth != "infinity" || info.child("locktype").child("write") == nil || len(owner) > maxLockOwnerXML {
		return fault.Invalid("a lock is a write lock of depth 0 or infinity, whose owner is at most %d bytes", maxLockOwnerXML)
	}
	item, err := r.at.find(ctx)
	status := http.StatusOK
	if err == nil && item == nil {
		// Locking an address with nothing at it reserves it with an empty file.
		status = http.StatusCreated
		item, _, err = r.write(ctx, drive.UploadOf(strings.NewReader("")), drive.Conditions{IfNoneMatch: "*"})
	} else if err == nil {
		ctx, err = r.withPrecondition(ctx, nil)
	}
	if err != nil {
		return err
	}
	wanted := &ent.Lock{Shared: info.child("lockscope").child("shared") != nil, Deep: depth != "0", OwnerXML: owner}
	var made lock
	if err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) (err error) {
		made, err = r.takeLock(ctx, tx, item.ID(), wanted)
		return err
	}); err != nil {
		return err
	}
	r.w.Header().Set("Lock-Token", "<"+made.Token+">")
	r.writeLock(status, made, item.Verdict)
	return nil
}

func (r *request) takeLock(ctx context.Context, tx *store.Tx, id string, wanted *ent.Lock) (lock, error) {
	v, err := drive.Authorize(ctx, tx.View, id, access.Edit)
	if err != nil {
		return lock{}, err
	}
	others, err := lockTarget{v, wanted.Deep}.locks(ctx)
	switch {
	case err != nil:
		return lock{}, err
	case slices.ContainsFunc(others, func(other lock) bool { return !other.Shared || !wanted.Shared }):
		return lock{}, errLockConflict
	case len(others) >= maxLocksOnOne:
		return lock{}, fault.New(fault.LimitExceeded, "a resource can have at most %d shared locks", maxLocksOnOne)
	}
	if _, err := tx.DB.Lock.Delete().Where(entlock.ResourceID(v.Node.ID), entlock.ExpiresAtLTE(tx.Viewer.Now)).Exec(ctx); err != nil {
		return lock{}, err
	}
	row, err := tx.DB.Lock.Create().SetResourceID(v.Node.ID).SetUserID(tx.Viewer.ID).SetToken(uuid.New().URN()).
		SetShared(wanted.Shared).SetDeep(wanted.Deep).SetOwnerXML(wanted.OwnerXML).SetExpiresAt(r.lockExpiry(tx.Viewer.Now)).Save(ctx)
	return lock{row, v}, err
}

// changeLock runs a change on the lock that covers the request's resource and passes a test. It fails with missing if there is none.
func (r *request) changeLock(
	ctx context.Context, test func(lock) bool, missing error, change func(context.Context, *store.Tx, *lock) error,
) (changed lock, at *access.Verdict, err error) {
	err = store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		item, err := r.at.require(ctx)
		if err != nil {
			return err
		}
		locks, err := lockTarget{at: item.Verdict}.locks(ctx)
		i := slices.IndexFunc(locks, test)
		if err != nil || i < 0 {
			return cmp.Or(err, missing)
		}
		changed, at = locks[i], item.Verdict
		return change(ctx, tx, &changed)
	})
	return changed, at, err
}

func (r *request) refresh(ctx context.Context) error {
	header, err := parseIf(r.Header.Get("If"))
	if err != nil {
		return err
	}
	l, at, err := r.changeLock(ctx, header.held, errIfFailed, func(ctx context.Context, tx *store.Tx, l *lock) (err error) {
		l.Lock, err = l.Update().SetExpiresAt(r.lockExpiry(tx.Viewer.Now)).Save(ctx)
		return err
	})
	if err == nil {
		r.writeLock(http.StatusOK, l, at)
	}
	return err
}

// unlock ends one of the caller's locks or, for an admin of its resource, anyone's.
func (r *request) unlock(ctx context.Context) error {
	token := strings.Trim(r.Header.Get("Lock-Token"), "<> ")
	_, _, err := r.changeLock(ctx, func(l lock) bool { return l.Token == token }, errNoSuchLock, func(ctx context.Context, tx *store.Tx, l *lock) error {
		return tx.DB.Lock.DeleteOneID(l.ID).Exec(ctx)
	})
	if err == nil {
		r.w.WriteHeader(http.StatusNoContent)
	}
	return err
}

func (r *request) writeLock(status int, l lock, seenFrom *access.Verdict) {
	startXML(r.w, status)
	// A client that has gone cannot be told.
	_, _ = io.WriteString(r.w, `<D:prop xmlns:D="DAV:"><D:lockdiscovery>`+l.describe(r.at, seenFrom)+`</D:lockdiscovery></D:prop>`)
}

// describe writes the lock as it is seen from a resource that it covers.
func (l lock) describe(at place, from *access.Verdict) string {
	scope, depth := "exclusive", "0"
	if l.Shared {
		scope = "shared"
	}
	if l.Deep {
		depth = "infinity"
	}
	// A lock above the top of a share has no address here, so the top stands for it.
	root := place{steps: at.steps[:max(len(at.steps)-from.Depth()+l.on.Depth(), 1)]}
	left := l.ExpiresAt.Time().Sub(from.Viewer.Now.Time()).Round(time.Second)
	return fmt.Sprintf("<D:activelock><D:locktype><D:write/></D:locktype><D:lockscope><D:%s/></D:lockscope><D:depth>%s</D:depth>%s"+
		"<D:timeout>Second-%.0f</D:timeout><D:locktoken><D:href>%s</D:href></D:locktoken><D:lockroot><D:href>%s</D:href></D:lockroot></D:activelock>",
		scope, depth, l.OwnerXML, left.Seconds(), l.Token, escape(root.href(l.on.Node.Dir)))
}
