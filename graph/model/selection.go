package model

import (
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/ops/tree"
)

type SelectionPayload struct {
	IDs     []string
	Refused []*RefusedItem
	Renamed []*RenamedItem
}

type RefusedItem struct {
	Index   int
	Code    fault.Code
	Message string
}

type RenamedItem struct {
	Index int
	Name  string
}

// Selection wraps the outcomes that an operation returned.
func Selection(outcomes []tree.Outcome, err error) (*SelectionPayload, error) {
	if err != nil {
		return nil, err
	}
	p := &SelectionPayload{}
	for i, outcome := range outcomes {
		if outcome.Refusal != nil {
			refusal := fault.Public(outcome.Refusal)
			p.Refused = append(p.Refused, &RefusedItem{i, refusal.Code, refusal.Message})
			continue
		}
		p.IDs = append(p.IDs, outcome.ID)
		if outcome.NewName != "" {
			p.Renamed = append(p.Renamed, &RenamedItem{i, outcome.NewName})
		}
	}
	return p, nil
}
