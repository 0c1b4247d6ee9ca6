package dav

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/ops/content"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/ops/mount"
)

const (
	maxLockTime     = time.Hour
	maxLockOwnerXML = 4 << 10
)

// lockTarget is something that a request changes, and so needs the locks on: a resource, and perhaps all beneath it.
type lockTarget struct {
	at      *access.Verdict
	beneath bool
}

var (
	errLocked       = statusError{http.StatusLocked, "lock-token-submitted", fault.New(fault.Conflict, "it is locked")}
	errLockConflict = statusError{http.StatusLocked, "no-conflicting-lock", mount.ErrLockConflict}
	errNoSuchLock   = statusError{http.StatusConflict, "lock-token-matches-request-uri", mount.ErrNoSuchLock}
)

// held reports whether the request has a lock's token and comes from its user.
func (h ifHeader) held(l mount.Lock) bool { return l.User == l.On.Viewer.ID && h.submits(l.Token) }

// precondition returns the test that the If header holds, and that the request has the locks on what it changes.
// It tries that test once now, so that a refusal comes before any content is read.
func (r *request) precondition(ctx context.Context, targets ...lockTarget) (mount.Precondition, error) {
	header, err := parseIf(r.Header.Get("If"))
	if err != nil {
		return nil, err
	}
	check := func(ctx context.Context) error {
		if err := header.check(ctx, r.at); err != nil {
			return err
		}
		for _, target := range targets {
			if err := header.checkHolds(ctx, target); err != nil {
				return err
			}
		}
		return nil
	}
	return check, check(ctx)
}

// checkHolds makes sure that the request has every lock on a target. Of several shared locks, one is enough.
func (h ifHeader) checkHolds(ctx context.Context, target lockTarget) error {
	locks, err := mount.LocksOn(ctx, target.at, target.beneath)
	if err != nil {
		return err
	}
	for _, l := range locks {
		sharesIt := func(other mount.Lock) bool { return other.Shared && other.Covers(l.On) && h.held(other) }
		if !h.held(l) && (!l.Shared || !slices.ContainsFunc(locks, sharesIt)) {
			return errLocked
		}
	}
	return nil
}

// lockLifetime reads the first choice in the Timeout header.
func (r *request) lockLifetime() time.Duration {
	first, _, _ := strings.Cut(r.Header.Get("Timeout"), ",")
	seconds, err := strconv.ParseUint(strings.TrimPrefix(strings.TrimSpace(first), "Second-"), 10, 32)
	if err != nil {
		return maxLockTime
	}
	return min(time.Duration(max(seconds, 1))*time.Second, maxLockTime)
}

func (r *request) lock(ctx context.Context) error {
	info, err := r.readXML("lockinfo")
	if err != nil {
		return err
	}
	if info == nil {
		return r.refresh(ctx)
	}
	depth := strings.ToLower(cmp.Or(r.Header.Get("Depth"), "infinity"))
	owner := ""
	if element := info.child("owner"); element != nil {
		owner = element.String()
	}
	if depth != "0" && depth != "infinity" || info.child("locktype").child("write") == nil ||
		len(owner) > maxLockOwnerXML {
		return fault.Invalid("a lock is a write lock of depth 0 or infinity, whose owner is at most %d bytes",
			maxLockOwnerXML)
	}
	item, err := r.at.find(ctx)
	if err != nil {
		return err
	}
	status := http.StatusOK
	precondition := func(context.Context) error { return nil }
	if item == nil {
		// Locking an address with nothing at it reserves it with an empty file.
		status = http.StatusCreated
		item, _, err = r.write(ctx, content.UploadOf(strings.NewReader("")), lookup.Conditions{IfNoneMatch: "*"})
	} else {
		precondition, err = r.precondition(ctx)
	}
	if err != nil {
		return err
	}
	terms := mount.LockTerms{
		Shared: info.child("lockscope").child("shared") != nil, Deep: depth != "0", OwnerXML: owner,
	}
	made, err := mount.TakeLock(ctx, item.ID(), terms, r.lockLifetime(), precondition)
	if errors.Is(err, mount.ErrLockConflict) {
		return errLockConflict
	} else if err != nil {
		return err
	}
	r.w.Header().Set("Lock-Token", "<"+made.Token+">")
	r.writeLock(status, made, item.Verdict)
	return nil
}

func (r *request) refresh(ctx context.Context) error {
	header, err := parseIf(r.Header.Get("If"))
	if err != nil {
		return err
	}
	item, err := r.at.require(ctx)
	if err != nil {
		return err
	}
	l, err := mount.RefreshLock(ctx, item.ID(), header.held, r.lockLifetime())
	if errors.Is(err, mount.ErrNoSuchLock) {
		return errIfFailed
	} else if err != nil {
		return err
	}
	r.writeLock(http.StatusOK, l, item.Verdict)
	return nil
}

func (r *request) unlock(ctx context.Context) error {
	item, err := r.at.require(ctx)
	if err != nil {
		return err
	}
	err = mount.Unlock(ctx, item.ID(), strings.Trim(r.Header.Get("Lock-Token"), "<> "))
	if errors.Is(err, mount.ErrNoSuchLock) {
		return errNoSuchLock
	} else if err != nil {
		return err
	}
	r.w.WriteHeader(http.StatusNoContent)
	return nil
}

func (r *request) writeLock(status int, l mount.Lock, seenFrom *access.Verdict) {
	startXML(r.w, status)
	// A client that has gone cannot be told.
	_, _ = io.WriteString(r.w,
		`<D:prop xmlns:D="DAV:"><D:lockdiscovery>`+describeLock(l, r.at, seenFrom)+`</D:lockdiscovery></D:prop>`)
}

// describeLock writes a lock as it is seen from a resource that it covers.
func describeLock(l mount.Lock, at place, from *access.Verdict) string {
	scope, depth := "exclusive", "0"
	if l.Shared {
		scope = "shared"
	}
	if l.Deep {
		depth = "infinity"
	}
	// A lock above the top of a share has no address here, so the top stands for it.
	root := place{steps: at.steps[:max(len(at.steps)-from.Depth()+l.On.Depth(), 1)]}
	left := l.ExpiresAt.Time().Sub(from.Viewer.Now.Time()).Round(time.Second)
	return fmt.Sprintf("<D:activelock><D:locktype><D:write/></D:locktype>"+
		"<D:lockscope><D:%s/></D:lockscope>"+
		"<D:depth>%s</D:depth>%s"+
		"<D:timeout>Second-%.0f</D:timeout><D:locktoken><D:href>%s</D:href></D:locktoken>"+
		"<D:lockroot><D:href>%s</D:href></D:lockroot></D:activelock>",
		scope, depth, l.OwnerXML, left.Seconds(), l.Token, escape(root.href(l.On.Node.Dir)))
}
