package blob_test

import (
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/blob"
)

func TestContentIsWrittenOnceAndDeleted(t *testing.T) {
	disk, err := blob.OpenDisk(filepath.Join(t.TempDir(), "new", "blobs"))
	require.NoError(t, err)
	content, err := blob.Write(t.Context(), disk, iotest.OneByteReader(strings.NewReader("abc")))
	require.NoError(t, err)
	require.Equal(t, blob.Content{Key: content.Key, Size: 3, SHA256: "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}, content)
	twin, err := blob.Write(t.Context(), disk, strings.NewReader("abc"))
	require.NoError(t, err)
	require.NotEqual(t, content.Key, twin.Key)

	require.ErrorIs(t, disk.Put(t.Context(), content.Key, strings.NewReader("other")), fs.ErrExist)
	file, err := disk.Open(t.Context(), content.Key)
	require.NoError(t, err)
	require.NoError(t, iotest.TestReader(file, []byte("abc")))
	require.NoError(t, file.Close())

	for range 2 {
		require.NoError(t, disk.Delete(t.Context(), content.Key))
	}
	_, err = disk.Open(t.Context(), content.Key)
	require.ErrorIs(t, err, fs.ErrNotExist)
}

func TestFailedWriteLeavesNothing(t *testing.T) {
	dir, broken := t.TempDir(), errors.New("broken")
	disk, err := blob.OpenDisk(dir)
	require.NoError(t, err)
	_, err = blob.Write(t.Context(), disk, io.MultiReader(strings.NewReader("half"), iotest.ErrReader(broken)))
	require.ErrorIs(t, err, broken)
	left, err := filepath.Glob(filepath.Join(dir, "*", "*"))
	require.NoError(t, err)
	require.Empty(t, left)
}
