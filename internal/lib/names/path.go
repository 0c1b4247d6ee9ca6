package names

import (
	"net/url"
	"path"
	"strconv"
	"strings"

	"github.com/sharetree/sharetree/internal/lib/fault"
)

// RootPath is the directory that holds every home.
const RootPath = "/storage/"

// MaxDepth is how many directories may lie between /storage/ and a file, the home included.
const MaxDepth = 128

// ErrTooDeep refuses what would go past MaxDepth.
var ErrTooDeep = fault.New(fault.LimitExceeded, "directories can be nested at most %d deep", MaxDepth)

// Path is a parsed absolute path.
type Path struct {
	// Names are the steps from /storage/.
	Names []string
	// Dir is set when the path ended with a slash.
	Dir bool
}

// IsPath tells a path from an id.
func IsPath(ref string) bool { return strings.HasPrefix(ref, "/") }

// ParsePath checks a path and every name in it.
func ParsePath(text string) (Path, error) {
	if strings.EqualFold(text, RootPath) || strings.EqualFold(text+"/", RootPath) {
		return Path{Dir: true}, nil
	}
	if len(text) < len(RootPath) || !strings.EqualFold(text[:len(RootPath)], RootPath) {
		return Path{}, fault.Invalid("a path starts with %s", RootPath)
	}
	rest, dir := strings.CutSuffix(text[len(RootPath):], "/")
	if strings.Count(rest, "/") > MaxDepth {
		return Path{}, ErrTooDeep
	}
	parsed := Path{Names: strings.Split(rest, "/"), Dir: dir}
	for i, name := range parsed.Names {
		var err error
		if parsed.Names[i], err = Clean(name); err != nil {
			return Path{}, err
		}
	}
	return parsed, nil
}

// EscapePath makes a path safe to use in a URL.
func EscapePath(text string) string { return (&url.URL{Path: text}).EscapedPath() }

// Numbered returns the nth alternative to a name that is taken, such as "notes (2).txt".
func Numbered(name string, n int) string { return Marked(name, strconv.Itoa(n)) }

// Marked puts a short mark in brackets before a name's extension, and keeps the whole within MaxBytes.
func Marked(name, mark string) string {
	extension := path.Ext(name)
	if extension == name || len(extension) > 16 {
		extension = ""
	}
	stem := strings.TrimSuffix(name, extension)
	suffix := " (" + mark + ")" + extension
	return strings.ToValidUTF8(stem[:min(len(stem), MaxBytes-len(suffix))], "") + suffix
}
