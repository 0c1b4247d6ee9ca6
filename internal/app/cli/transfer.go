package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/dustin/go-humanize/english"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/app/transfer"
	"github.com/sharetree/sharetree/internal/lib/progress"
)

// runTransfer shows a transfer's progress, names what it leaves out, and sums it up. done is "Imported" or "Exported".
func runTransfer(
	ctx context.Context, t terminal, config server.Config, done string, work func(context.Context, *transfer.Job) error,
) error {
	job := &transfer.Job{Progress: progress.Start(t.log), Report: func(n transfer.Notice) {
		prefix := "Note on"
		if n.LeftOut {
			prefix = "Left out"
		}
		// Quoting keeps a name from breaking the line or sending control codes to the terminal.
		t.printf("%s %q: %s\n", prefix, n.Path, n.Reason)
	}}
	err := operateExisting(ctx, config, func(ctx context.Context, s *server.Server) error {
		job.Content = s.Files
		return work(ctx, job)
	})
	job.Progress.Stop()
	if err != nil && ctx.Err() != nil {
		return errors.New("interrupted; it is safe to run the same command again")
	} else if err != nil {
		return err
	}
	t.printf("%s %s (%s) and %s", done, english.Plural(int(job.Files), "file", ""), progress.Size(job.Bytes),
		english.Plural(int(job.Directories), "directory", "directories"))
	if job.Unchanged > 0 {
		t.printf("; %s there already", english.Plural(int(job.Unchanged), "file was", "files were"))
	}
	t.printf(".\n")
	if job.LeftOut > 0 {
		return fmt.Errorf("%s left out, as named above", english.Plural(int(job.LeftOut), "item was", "items were"))
	}
	return nil
}

type importCommand struct {
	Dir             string `arg:"" help:"The directory on disk whose contents to bring in."`
	Path            string `arg:"" help:"The directory that they go in, such as /storage/alice/archive. It is created if need be."`
	RecreateDeleted bool   `help:"Bring in again what an earlier import brought and someone has deleted since."`
	storeFlags

	KeepVersions int      `group:"Limits" placeholder:"N" help:"Versions to keep of a file that gets a new one, as for the server (default: all)."`
	Quota        byteSize `group:"Limits" placeholder:"SIZE" help:"Quota of a home that has none of its own, as for the server (default: no limit)."`
	MaxUpload    byteSize `group:"Limits" default:"256GiB" placeholder:"SIZE" help:"Largest file, as for the server (default: 256GiB)."`
}

func (c *importCommand) Validate() error {
	if c.KeepVersions < 0 {
		return errors.New("--keep-versions cannot be negative")
	}
	return c.validate()
}

func (c *importCommand) Run(ctx context.Context, t terminal) error {
	config := c.config()
	config.KeepVersions = c.KeepVersions
	config.DefaultQuota = int64(c.Quota)
	config.MaxUpload = int64(c.MaxUpload)
	return runTransfer(ctx, t, config, "Imported", func(ctx context.Context, job *transfer.Job) error {
		options := transfer.ImportOptions{RecreateDeleted: c.RecreateDeleted, DataDir: c.Data}
		return job.Import(ctx, c.Dir, c.Path, options)
	})
}

type exportCommand struct {
	Path string `arg:"" help:"The directory whose contents to write out, such as /storage/alice, or one file. /storage is every home."`
	Dir  string `arg:"" help:"The directory on disk that they go in. It is created if need be, and nothing in it is replaced."`
	storeFlags
}

func (c *exportCommand) Validate() error { return c.validate() }

func (c *exportCommand) Run(ctx context.Context, t terminal) error {
	return runTransfer(ctx, t, c.config(), "Exported", func(ctx context.Context, job *transfer.Job) error {
		return job.Export(ctx, c.Path, c.Dir)
	})
}
