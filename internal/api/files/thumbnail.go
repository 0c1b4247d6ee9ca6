package files

import (
	"bytes"
	"net/http"
	"strings"
	"time"

	"github.com/sharetree/sharetree/internal/ops/lookup"
)

func (h *Handler) thumbnail(w http.ResponseWriter, r *http.Request, file *lookup.Item) error {
	content, err := h.Files.Open(r.Context(), file, "")
	if err != nil {
		return err
	}
	defer content.Close() //nolint:errcheck // It was only read.
	etag := strings.TrimSuffix(content.ETag, `"`) + `-small"`
	var picture []byte
	// A browser that has it already needs only the 304.
	if r.Header.Get("If-None-Match") != etag {
		made, err := h.Thumbnails.Of(r.Context(), etag, content)
		if err != nil {
			return err
		}
		setContentHeaders(w.Header(), file.Row.Name, made.MediaType, true)
		picture = made.Bytes
	}
	setValidator(w.Header(), etag)
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(picture))
	return nil
}
