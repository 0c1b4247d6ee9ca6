package files

import (
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/sharetree/sharetree/internal/ops/content"
	"github.com/sharetree/sharetree/internal/store/blob"
)

// maxRanges bounds the requests to a bucket that one download can cause.
const maxRanges = 100

// withoutExcessRanges drops a Range of too many parts, as HTTP allows, so that the whole file is sent.
func withoutExcessRanges(r *http.Request) *http.Request {
	if strings.Count(r.Header.Get("Range"), ",") < maxRanges {
		return r
	}
	r = r.Clone(r.Context())
	r.Header.Del("Range")
	return r
}

// spansSent returns the bytes that http.ServeContent will send in answer to a request.
func spansSent(r *http.Request, download *content.Download) []blob.Span {
	if r.Method == http.MethodHead {
		return nil
	}
	switch answer := rehearse(r.Header, download); {
	case answer.status == http.StatusOK:
		return blob.Whole(download.Size)
	case answer.status != http.StatusPartialContent:
		return nil
	}
	var spans []blob.Span
	for one := range strings.SplitSeq(strings.TrimPrefix(r.Header.Get("Range"), "bytes="), ",") {
		sent := rehearse(http.Header{"Range": {"bytes=" + one}}, download).header.Get("Content-Range")
		var first, last int64
		if _, err := fmt.Sscanf(sent, "bytes %d-%d/", &first, &last); err == nil && first <= last {
			spans = append(spans, blob.Span{Start: first, End: last + 1})
		}
	}
	return spans
}

// rehearse has http.ServeContent answer a HEAD, so that ranges and conditions have no second interpreter.
func rehearse(asked http.Header, download *content.Download) *rehearsal {
	// With a type given, it reads nothing.
	answer := &rehearsal{header: http.Header{"Etag": {download.ETag}, "Content-Type": nil}}
	request := &http.Request{Method: http.MethodHead, Header: asked}
	standIn := io.NewSectionReader(strings.NewReader(""), 0, download.Size)
	http.ServeContent(answer, request, "", download.Modified.Time(), standIn)
	return answer
}

// rehearsal is a response that goes nowhere.
type rehearsal struct {
	header http.Header
	status int
}

func (r *rehearsal) Header() http.Header            { return r.header }
func (r *rehearsal) WriteHeader(status int)         { r.status = status }
func (r *rehearsal) Write(body []byte) (int, error) { return len(body), nil }
