// Package password hashes and checks passwords with argon2id.
package password

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"

	"github.com/sharetree/sharetree/internal/lib/fault"
)

// Lengths of a password.
const (
	MinAccountLength = 8
	MaxBytes         = 1024
)

// Cost is the work that one hash takes.
type Cost struct {
	MemoryKiB uint32
	Passes    uint32
}

// DefaultCost is OWASP's recommendation for argon2id.
var DefaultCost = Cost{MemoryKiB: 19 * 1024, Passes: 2}

const (
	// atOnce bounds the memory that hashing takes; maxWait bounds the queue behind it.
	atOnce  = 2
	maxWait = 10 * time.Second
	format  = "$argon2id$v=19$m=%d,t=%d,p=1$"
)

// Hasher makes and checks hashes, a few at a time.
type Hasher struct {
	cost  Cost
	slots chan struct{}
}

// NewHasher returns a hasher whose new hashes have the given cost.
func NewHasher(cost Cost) *Hasher { return &Hasher{cost: cost, slots: make(chan struct{}, atOnce)} }

// Check refuses a password that is too short or too long.
func Check(password string, minLength int) error {
	switch {
	case password == "":
		return fault.Invalid("a password cannot be empty")
	case utf8.RuneCountInString(password) < minLength:
		return fault.Invalid("a password needs at least %d characters", minLength)
	case len(password) > MaxBytes:
		return fault.New(fault.LimitExceeded, "a password can be at most %d bytes long", MaxBytes)
	}
	return nil
}

// Hash checks a new password and returns its hash in the PHC string format.
func (h *Hasher) Hash(ctx context.Context, password string, minLength int) (string, error) {
	if err := Check(password, minLength); err != nil {
		return "", err
	}
	salt := make([]byte, 16)
	rand.Read(salt)
	key, err := h.derive(ctx, password, salt, h.cost)
	if err != nil {
		return "", err
	}
	return encodeHash(h.cost, salt, key), nil
}

func encodeHash(cost Cost, salt, key []byte) string {
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf(format, cost.MemoryKiB, cost.Passes) + encode(salt) + "$" + encode(key)
}

// Matches reports whether the password is the one that was hashed.
// An empty hash matches nothing but takes as long, so that timing does not tell whether there was one.
func (h *Hasher) Matches(ctx context.Context, hash, password string) (bool, error) {
	if len(password) > MaxBytes {
		return false, nil
	}
	cost := h.cost
	salt := make([]byte, 16)
	var want []byte
	if hash != "" {
		var err error
		if cost, salt, want, err = parse(hash); err != nil {
			return false, fmt.Errorf("read a stored password hash: %w", err)
		}
	}
	key, err := h.derive(ctx, password, salt, cost)
	return err == nil && subtle.ConstantTimeCompare(key, want) == 1, err
}

func parse(hash string) (cost Cost, salt, key []byte, err error) {
	var rest string
	if _, err := fmt.Sscanf(hash, format+"%s", &cost.MemoryKiB, &cost.Passes, &rest); err != nil {
		return cost, nil, nil, err
	}
	encodedSalt, encodedKey, _ := strings.Cut(rest, "$")
	salt, saltErr := base64.RawStdEncoding.DecodeString(encodedSalt)
	key, keyErr := base64.RawStdEncoding.DecodeString(encodedKey)
	if saltErr != nil || keyErr != nil || cost.Passes == 0 || encodeHash(cost, salt, key) != hash {
		return cost, nil, nil, errors.New("it is damaged")
	}
	return cost, salt, key, nil
}

func (h *Hasher) derive(ctx context.Context, password string, salt []byte, cost Cost) ([]byte, error) {
	select {
	case h.slots <- struct{}{}:
		defer func() { <-h.slots }()
	case <-time.After(maxWait):
		return nil, &fault.Error{
			Code: fault.LimitExceeded, Message: "too many passwords are being checked; try again shortly",
			RetryAfter: maxWait,
		}
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	// Keyboards differ in how they spell accents.
	return argon2.IDKey([]byte(norm.NFC.String(password)), salt, cost.Passes, cost.MemoryKiB, 1, 32), nil
}
