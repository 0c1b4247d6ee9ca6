package graphql

import (
	"context"
	"errors"
	"io"
	"mime/multipart"
	"os"
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"github.com/sharetree/sharetree/graph/model"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/ops/content"
)

const maxUploadsPerRequest = 1000

// uploads are the files of a GraphQL multipart request. Each stays on the wire until a mutation is allowed to use it.
type uploads struct {
	files  *content.Files
	parts  *multipart.Reader
	byName map[string]*content.Upload
	// passed holds the names of the parts that the reader has reached.
	passed map[string]io.Reader
	ahead  int64
}

func readMultipart(files *content.Files, body *bodyReader, params *graphql.RawParams) (*uploads, error) {
	parts, err := body.request.MultipartReader()
	if err != nil {
		return nil, malformed("the multipart body cannot be read: %v", err)
	}
	var places map[string][]string
	for _, field := range []struct {
		name string
		into any
	}{{"operations", params}, {"map", &places}} {
		part, err := parts.NextPart()
		if errors.Is(err, os.ErrDeadlineExceeded) {
			return nil, unreadable(err, field.name)
		} else if err != nil || part.FormName() != field.name {
			return nil, malformed("a multipart request starts with the fields operations and map, in that order")
		}
		if err := body.decode(field.name, part, field.into); err != nil {
			return nil, err
		}
	}
	if len(places) > maxUploadsPerRequest {
		return nil, fault.New(fault.LimitExceeded, "a request can have at most %d files", maxUploadsPerRequest)
	}
	u := &uploads{files: files, parts: parts, byName: map[string]*content.Upload{}, passed: map[string]io.Reader{}}
	for name, paths := range places {
		u.byName[name] = &content.Upload{Open: func(ctx context.Context) (io.Reader, error) {
			return u.open(ctx, name)
		}}
		for _, path := range paths {
			// No argument takes a list of files, so a file is always a variable of its own.
			variable, ok := strings.CutPrefix(path, "variables.")
			if _, declared := params.Variables[variable]; !ok || !declared {
				return nil, malformed("the map names %.80q, which is not one of the variables", path)
			}
			params.Variables[variable] = model.UploadVariable{Upload: u.byName[name]}
		}
	}
	return u, nil
}

// open reads on to a file's part. Files that come before it are stored on the way, for a later mutation to use.
func (u *uploads) open(ctx context.Context, name string) (io.Reader, error) {
	for u.passed[name] == nil {
		part, err := u.parts.NextPart()
		if errors.Is(err, io.EOF) {
			return nil, fault.Invalid("the request has no part for the file %.80q", name)
		} else if err != nil {
			return nil, unreadable(err, "the multipart body cannot be read")
		}
		other := u.byName[part.FormName()]
		if other == nil || u.passed[part.FormName()] != nil {
			return nil, fault.Invalid("the part %.80q is repeated, or is not in the map", part.FormName())
		}
		u.passed[part.FormName()] = part
		if part.FormName() != name {
			// A file that is refused fails the mutation that uses it, not this one.
			if err := u.files.ReceiveAhead(ctx, other, &u.ahead); fault.Is(err, fault.Internal) {
				return nil, err
			}
		}
	}
	return u.passed[name], nil
}

func (u *uploads) finish(ctx context.Context) {
	if u != nil {
		for _, upload := range u.byName {
			u.files.Finish(ctx, upload)
		}
	}
}
