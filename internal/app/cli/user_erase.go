package cli

import (
	"context"

	"github.com/dustin/go-humanize/english"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/ops/activity"
)

type userEraseCommand struct {
	User  string   `arg:"" help:"The deleted user's former handle, or their id."`
	Email []string `placeholder:"ADDRESS" help:"An address of theirs. The log does not always tell whose an address was."`
	storeFlags
}

func (c *userEraseCommand) Validate() error { return c.validate() }

func (c *userEraseCommand) Run(ctx context.Context, t terminal) error {
	return operateExisting(ctx, c.config(), func(ctx context.Context, _ *server.Server) error {
		changed, err := activity.EraseUser(ctx, c.User, c.Email)
		if err == nil {
			t.printf("Erased them from %s.\n", english.Plural(changed, "event", ""))
		}
		return err
	})
}
