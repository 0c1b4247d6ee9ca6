package sheet

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Limits of a file that is read.
const (
	MaxBytes = 16 << 20
	MaxRows  = 10_000
	// headerWithin is how many rows that are not blank may come before the header.
	headerWithin = 50
)

// Table is a header and the rows beneath it that are not blank.
type Table struct {
	Header Row
	Rows   []Row
	// Guessed is set where the file did not tell its encoding, and was taken for Windows-1252.
	Guessed bool
}

// Row has its cells trimmed, and ends with its last cell that is not empty.
type Row struct {
	// Number is the one that a spreadsheet shows: blank rows count, and line breaks in a cell do not.
	Number int
	Cells  []string
	// Err is set, in place of the cells, where the row cannot be split.
	Err error
}

// ErrNoHeader is for a file in which no row is the header.
var ErrNoHeader = errors.New("it has no header row")

var separatorLine = regexp.MustCompile(`(?i)^"?sep=([^"\n])"?[,;\t ]*\n`)

// Read reads a table whose separator is the one that makes a header of one of its first rows. encoding may be empty.
func Read(r io.Reader, encoding string, isHeader func(cells []string) bool) (*Table, error) {
	raw, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if err != nil {
		return nil, err
	} else if len(raw) > MaxBytes {
		return nil, fmt.Errorf("it is larger than %d MiB", MaxBytes>>20)
	}
	text, guessed, err := decode(raw, encoding)
	if err != nil {
		return nil, err
	}
	separators := ",;\t|"
	// Excel obeys this line, and does not show it.
	if line := separatorLine.FindStringSubmatch(text); line != nil {
		text = text[len(line[0]):]
		separators = line[1] + separators
	}
	for _, separator := range separators {
		var table *Table
		above := 0
		for row := range rows(text, separator) {
			if table != nil {
				table.Rows = append(table.Rows, row)
				if len(table.Rows) > MaxRows {
					return nil, fmt.Errorf("it has more than %d rows; split it", MaxRows)
				}
				continue
			}
			if isHeader(row.Cells) {
				table = &Table{Header: row, Guessed: guessed}
				continue
			}
			above++
			if above > headerWithin {
				break
			}
		}
		if table != nil {
			return table, nil
		}
	}
	return nil, ErrNoHeader
}

var errQuote = errors.New(`a quoted cell does not end where it should; write a quotation mark inside one as ""`)

// rows yields the rows that are not blank.
func rows(text string, separator rune) iter.Seq[Row] {
	newReader := func(text string) *csv.Reader {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma = separator
		reader.FieldsPerRecord = -1
		reader.TrimLeadingSpace = !unicode.IsSpace(separator)
		return reader
	}
	return func(yield func(Row) bool) {
		for reader, number := newReader(text), 0; ; {
			start := reader.InputOffset()
			cells, err := reader.Read()
			source := text[start:reader.InputOffset()]
			if errors.Is(err, io.EOF) || source == "" {
				return
			}
			// The reader passes over empty lines, each of which is a row.
			number += 1 + len(source) - len(strings.TrimLeft(source, "\n"))
			if errors.Is(err, csv.ErrBareQuote) {
				// Leniency is kept to one row: an open quote would swallow the rest of the file.
				lenient := newReader(source)
				lenient.LazyQuotes = true
				cells, err = lenient.Read()
			}
			row := Row{Number: number, Cells: trim(cells)}
			if err != nil {
				row.Cells, row.Err = nil, errQuote
			}
			if (row.Err != nil || len(row.Cells) > 0) && !yield(row) {
				return
			}
		}
	}
}

func trim(cells []string) []string {
	for i, cell := range cells {
		cells[i] = strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' })
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return slices.Clip(cells)
}
