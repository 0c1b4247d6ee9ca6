package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/dustin/go-humanize/english"

	"github.com/sharetree/sharetree/internal/app/maintenance"
	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/lib/progress"
)

// runJob shows a job's progress, prints the damage that it finds, and sums it up.
func runJob(t terminal, skipDamaged bool, summary string, work func(*maintenance.Job) error) error {
	job := &maintenance.Job{
		Progress:    progress.Start(t.log),
		SkipDamaged: skipDamaged,
		Report:      func(d maintenance.Damage) { t.printf("%s\n", d) },
	}
	err := work(job)
	job.Progress.Stop()
	switch {
	case errors.Is(err, context.Canceled):
		return errors.New("interrupted; it is safe to run the same command again")
	case err != nil:
		return err
	case job.Damaged > 0 && !skipDamaged:
		return fmt.Errorf("the store is damaged: found %s", english.Plural(job.Damaged, "problem", ""))
	case job.Damaged > 0:
		t.printf("The content named above was left out.\n")
	}
	t.printf("%s: %s.\n", summary, pieces(job.Content))
	return nil
}

func pieces(content progress.Amount) string {
	return english.Plural(int(content.Count), "piece", "") + " of content, " + progress.Size(content.Bytes)
}

// operateExisting is operate for commands that would make no sense on a new store.
func operateExisting(
	ctx context.Context, config server.Config, work func(context.Context, *server.Server) error,
) error {
	if err := maintenance.RequireStore(config); err != nil {
		return err
	}
	return operate(ctx, config, work)
}

type damageFlags struct {
	SkipDamaged bool `help:"Finish even if some content is missing or altered, and leave that content out."`
}

type backupCommand struct {
	Dir string `arg:"" help:"A new or empty directory, or that of an interrupted backup."`
	damageFlags
	storeFlags
}

func (c *backupCommand) Validate() error { return c.validate() }

func (c *backupCommand) Run(ctx context.Context, t terminal) error {
	return runJob(t, c.SkipDamaged, "Backed up to "+c.Dir, func(job *maintenance.Job) error {
		return operateExisting(ctx, c.config(), func(ctx context.Context, s *server.Server) error {
			return job.Backup(ctx, s, c.Dir)
		})
	})
}

type restoreCommand struct {
	Dir string `arg:"" help:"The backup, which is left as it is."`
	damageFlags
	storeFlags
}

func (c *restoreCommand) Validate() error { return c.validate() }

func (c *restoreCommand) Run(ctx context.Context, t terminal) error {
	return runJob(t, c.SkipDamaged, "Restored from "+c.Dir, func(job *maintenance.Job) error {
		return job.Restore(ctx, c.Dir, c.config())
	})
}

type checkCommand struct{ storeFlags }

func (c *checkCommand) Validate() error { return c.validate() }

func (c *checkCommand) Run(ctx context.Context, t terminal) error {
	return runJob(t, false, "The store is sound", func(job *maintenance.Job) error {
		return job.Check(ctx, c.config())
	})
}

type gcCommand struct{ storeFlags }

func (c *gcCommand) Validate() error { return c.validate() }

func (c *gcCommand) Run(ctx context.Context, t terminal) error {
	return runJob(t, false, "Deleted what was unused", func(job *maintenance.Job) error {
		return operateExisting(ctx, c.config(), func(ctx context.Context, s *server.Server) (err error) {
			job.Progress.Step("Finishing interrupted purges", progress.Amount{})
			purgeErr := s.AsOperator(ctx, s.Cleaner.DeleteDue)
			uploadsErr := s.AsOperator(ctx, s.Uploads.DeleteAbandoned)
			if err := errors.Join(purgeErr, uploadsErr); err != nil {
				return err
			}
			job.Content, err = maintenance.DeleteUnusedContent(ctx, s, job.Progress)
			return err
		})
	})
}
