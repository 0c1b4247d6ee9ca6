package transfer

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"os"
	"syscall"

	"github.com/sharetree/sharetree/internal/lib/fault"
)

// local is a file or directory on disk, as it was when it was listed.
type local struct {
	fs.FileInfo
	root *os.Root
	path string
}

var errChanging = fault.Invalid("it changed while it was being read; run the command again")

func unreadable(err error) error { return fault.Invalid("it cannot be read: %v", withoutPath(err)) }

// checkKind refuses all but files and directories.
func (l local) checkKind() error {
	switch mode := l.Mode(); {
	case mode.IsRegular() || mode.IsDir():
		return nil
	case mode&fs.ModeSymlink != 0:
		return fault.Invalid("it is a symbolic link, and those are not followed")
	case mode&fs.ModeDevice != 0:
		return fault.Invalid("it is a device")
	case mode&fs.ModeNamedPipe != 0:
		return fault.Invalid("it is a named pipe")
	case mode&fs.ModeSocket != 0:
		return fault.Invalid("it is a socket")
	}
	return fault.Invalid("it is neither a file nor a directory")
}

// open refuses whatever has taken the listed file's place, such as a link, and does not wait on a pipe.
func (l local) open() (*os.File, error) {
	file, err := l.root.OpenFile(l.path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return nil, unreadable(err)
	}
	if now, err := file.Stat(); err != nil || !os.SameFile(now, l.FileInfo) || now.Mode().Type() != l.Mode().Type() {
		_ = file.Close() // Nothing was written.
		return nil, errChanging
	}
	return file, nil
}

func (l local) list() ([]fs.DirEntry, error) {
	dir, err := l.open()
	if err != nil {
		return nil, err
	}
	defer dir.Close() //nolint:errcheck // It was only read.
	entries, err := dir.ReadDir(-1)
	if err != nil {
		return nil, unreadable(err)
	}
	return entries, nil
}

// reader reads a local file. Its failures are refusals, and it fails at the end if the file was written meanwhile.
type reader struct {
	ctx    context.Context
	listed local
	file   *os.File
}

func (r *reader) Read(p []byte) (n int, err error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	if r.file == nil {
		if r.file, err = r.listed.open(); err != nil {
			return 0, err
		}
	}
	n, err = r.file.Read(p)
	if err == nil {
		return n, nil
	} else if !errors.Is(err, io.EOF) {
		return n, unreadable(err)
	}
	defer r.close()
	now, err := r.file.Stat()
	if err != nil || now.Size() != r.listed.Size() || !now.ModTime().Equal(r.listed.ModTime()) {
		return n, errChanging
	}
	return n, io.EOF
}

func (r *reader) close() {
	if r.file != nil {
		_ = r.file.Close() // It was only read.
	}
}

// hash returns the file's SHA-256 as the store spells it.
func (l local) hash(ctx context.Context) (string, error) {
	content := &reader{ctx: ctx, listed: l}
	sum := sha256.New()
	defer content.close()
	_, err := io.Copy(sum, content)
	return hex.EncodeToString(sum.Sum(nil)), err
}
