package names

import (
	"mime"
	"path"
	"strings"
)

// mediaTypes settles the common extensions, for which Go would ask the operating system and get varying answers.
var mediaTypes = map[string]string{
	".txt": "text/plain", ".log": "text/plain", ".md": "text/markdown", ".csv": "text/csv",
	".tsv":  "text/tab-separated-values",
	".yaml": "application/yaml", ".yml": "application/yaml", ".xml": "application/xml", ".rtf": "application/rtf",
	".go": "text/plain", ".py": "text/plain", ".rs": "text/plain", ".ts": "text/plain", ".c": "text/plain",
	".sh": "text/plain", ".sql": "text/plain", ".toml": "text/plain", ".ini": "text/plain",
	".heic": "image/heic", ".bmp": "image/bmp", ".tif": "image/tiff", ".tiff": "image/tiff",
	".mp3": "audio/mpeg", ".m4a": "audio/mp4", ".wav": "audio/wav", ".ogg": "audio/ogg", ".flac": "audio/flac",
	".mp4": "video/mp4", ".mov": "video/quicktime", ".webm": "video/webm", ".mkv": "video/x-matroska",
	".zip": "application/zip", ".gz": "application/gzip", ".tar": "application/x-tar",
	".doc": "application/msword", ".xls": "application/vnd.ms-excel", ".ppt": "application/vnd.ms-powerpoint",
	".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	".pptx": "application/vnd.openxmlformats-officedocument.presentationml.presentation",
	".odt":  "application/vnd.oasis.opendocument.text",
	".ods":  "application/vnd.oasis.opendocument.spreadsheet",
	".odp":  "application/vnd.oasis.opendocument.presentation",
}

// MediaType returns a file's type. It goes by the name alone, so it tells nothing about locked content.
func MediaType(name string) string {
	extension := strings.ToLower(path.Ext(name))
	if known, ok := mediaTypes[extension]; ok {
		return known
	}
	if known, _, _ := strings.Cut(mime.TypeByExtension(extension), ";"); known != "" {
		return strings.ToLower(known)
	}
	return "application/octet-stream"
}
