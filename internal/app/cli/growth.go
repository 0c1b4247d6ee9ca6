package cli

import (
	"errors"
	"fmt"
	"time"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/store"
)

// maxAuditDays keeps the period well within a time.Duration.
const maxAuditDays = 36_500

// growthFlags bound the index and the audit log.
type growthFlags struct {
	MaxHomeItems  int `default:"1000000" placeholder:"N" help:"Directories, shared or trashed files, entries and links that one home may hold; 0 is no limit (default: 1000000)."`
	MaxUserItems  int `default:"500000" placeholder:"N" help:"Such items and memberships that one user may make, in all homes; 0 is no limit (default: 500000)."`
	MaxUserGroups int `default:"1000" placeholder:"N" help:"Groups that one user may make; 0 is no limit (default: 1000)."`
	KeepAuditDays int `placeholder:"DAYS" help:"Delete events from the audit log after this many days (default: keep all)."`
}

func (f growthFlags) validate() error {
	switch {
	case f.MaxHomeItems < 0:
		return errors.New("--max-home-items cannot be negative")
	case f.MaxUserItems < 0:
		return errors.New("--max-user-items cannot be negative")
	case f.MaxUserGroups < 0:
		return errors.New("--max-user-groups cannot be negative")
	case f.KeepAuditDays < 0 || f.KeepAuditDays > maxAuditDays:
		return fmt.Errorf("--keep-audit-days must be from 1 to %d, or 0 to keep all", maxAuditDays)
	}
	return nil
}

func (f growthFlags) apply(config *server.Config) {
	config.Limits = store.Limits{HomeItems: f.MaxHomeItems, UserItems: f.MaxUserItems, UserGroups: f.MaxUserGroups}
	config.KeepEvents = time.Duration(f.KeepAuditDays) * 24 * time.Hour
}
