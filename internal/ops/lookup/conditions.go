package lookup

import (
	"slices"
	"strings"

	"github.com/sharetree/sharetree/internal/lib/fault"
)

// Conditions are HTTP's preconditions on a write: lists of entity tags, or "*". An empty one is not tested.
type Conditions struct{ IfMatch, IfNoneMatch string }

// Check tests the conditions against a file's tag, which is empty where there is no file.
func (c Conditions) Check(etag string) error {
	matches := func(list, weak string) bool {
		return etag != "" && slices.ContainsFunc(strings.Split(list, ","), func(tag string) bool {
			tag = strings.TrimPrefix(strings.TrimSpace(tag), weak)
			return tag == "*" || tag == etag || `"`+tag+`"` == etag
		})
	}
	switch {
	case c.IfMatch != "" && !matches(c.IfMatch, ""):
		return fault.New(fault.PreconditionFailed, "the file has changed since you read it, or is not there")
	case c.IfNoneMatch != "" && matches(c.IfNoneMatch, "W/"):
		return fault.New(fault.PreconditionFailed, "the file is already there")
	}
	return nil
}
