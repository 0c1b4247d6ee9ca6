// Package habits knows, as tables, how editors and sync tools name the files that they write while they save.
// Its functions take name keys, which are in lower case.
package habits

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// sideNames contain the name of a sibling, which is each pattern's one group.
var sideNames = patterns(
	`~\$(.+)`,                      // Microsoft Office's lock
	`\.~lock\.(.+)#`,               // LibreOffice's lock
	`\._(.+)`,                      // macOS's resource fork
	`(.+)\.sb-[0-9a-z-]+`,          // macOS's directory for a save
	`\.(.+)\.(?:sw[a-px]|un~)`,     // vim's swap and undo files
	`(\..+)\.(?:sw[a-px]|un~)`,     // the same for a name that starts with a dot
	`\.(.+)\.kate-swp`,             // Kate's swap file
	`\.#(.+)`,                      // Emacs's lock
	`#(.+)#`,                       // Emacs's automatic save
	`(.+)\.~\d+~`,                  // GNU's numbered backup
	`(.+)~`,                        // the backup of vim, Emacs and gedit
	`(.+)___jb_(?:tmp|old|bak)___`, // JetBrains
	`(.+)~rf[0-9a-f]+\.tmp`,        // Windows's ReplaceFile
	`(.+)\.[0-9a-z]{8}\.partial`,   // rclone
	`\.~(.+)`,                      // WPS Office's lock
	`(.+):zone\.identifier`,        // Windows's mark on a download
	`(.+)\.(?:bak|old|orig|save|lock|swp|crswap|crdownload|part|partial|filepart|tmp[0-9.]*)`, // many programs
)

// stemNames contain the name of a sibling without its extension.
var stemNames = patterns(
	`backup of (.+)\.wbk`, // Word
	`(.+)\.bak`,           // AutoCAD and many more
)

// temporaryNames contain no sibling's name.
var temporaryNames = patterns(
	`.+\.te?mp`,                 // Word, LibreOffice and many more
	`[0-9a-f]{8}`,               // Excel
	`\.goutputstream-[0-9a-z]+`, // GNOME
	`\..+\.[0-9a-z]{6}`,         // rsync
	`sed[0-9a-z]{6}`,            // sed -i
	`\.(?:smbdelete|fuse_hidden|nfs)[0-9a-z.]+`, // what a file system renames an open file to
)

func patterns(texts ...string) []*regexp.Regexp {
	compiled := make([]*regexp.Regexp, len(texts))
	for i, text := range texts {
		compiled[i] = regexp.MustCompile("^" + text + "$")
	}
	return compiled
}

// maxOriginals bounds the work for a name made to match again and again.
const maxOriginals = 16

// NamedAfter returns the names of the siblings that a name contains. A side file of a side file contains both.
func NamedAfter(key string) []string {
	keys := []string{key}
	for i := 0; i < len(keys) && len(keys) <= maxOriginals; i++ {
		for _, pattern := range sideNames {
			if match := pattern.FindStringSubmatch(keys[i]); match != nil && !slices.Contains(keys, match[1]) {
				keys = append(keys, match[1])
			}
		}
	}
	return keys[1:]
}

// IsSide reports whether a name contains that of a sibling, as the name of a lock or a backup does.
func IsSide(key string) bool { return matchesAny(sideNames, key) || matchesAny(stemNames, key) }

// Stem returns what a backup's name has of a sibling's without its extension, or "" for any other name.
func Stem(key string) string {
	for _, pattern := range stemNames {
		if match := pattern.FindStringSubmatch(key); match != nil {
			return match[1]
		}
	}
	return ""
}

// Shortened returns what is left of a name in Word's lock, or "" for any other name.
// Word drops up to two characters from the start, as long as six remain before the extension.
func Shortened(key string) string {
	rest, isLock := strings.CutPrefix(strings.TrimPrefix(key, "._"), "~$")
	if !isLock || utf8.RuneCountInString(strings.TrimSuffix(rest, path.Ext(rest))) < 6 {
		return ""
	}
	return rest
}

// IsTemporary reports whether programs use such a name for a draft of any file.
func IsTemporary(key string) bool { return matchesAny(temporaryNames, key) }

// IsSideOrTemporary reports whether a name is a side file's or a temporary one, and so is not meant to last.
func IsSideOrTemporary(key string) bool { return IsSide(key) || IsTemporary(key) }

func matchesAny(patterns []*regexp.Regexp, key string) bool {
	return slices.ContainsFunc(patterns, func(pattern *regexp.Regexp) bool { return pattern.MatchString(key) })
}

// caseSensitiveAgents take two spellings of one name for two files, and so delete one as a spare copy of the other.
var caseSensitiveAgents = []string{"rclone/"}

// IsCaseSensitive reports whether a User-Agent is that of such a client.
func IsCaseSensitive(userAgent string) bool {
	return slices.ContainsFunc(caseSensitiveAgents, func(prefix string) bool {
		return strings.HasPrefix(userAgent, prefix)
	})
}
