package account

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/lib/sheet"
)

// Roster is the people in a spreadsheet.
type Roster struct {
	People []Person
	Errors []Remark
	// Notes tell what was assumed or passed over.
	Notes []string
}

// Remark is about one row of a roster, by the number that a spreadsheet shows.
type Remark struct {
	Row  int
	Text string
}

// Person is one row. A cell that is wrong is left empty.
type Person struct {
	Row                 int
	Handle, Email, Name string
	SiteAdmin           bool
	Memberships         []RosterMembership
}

// RosterMembership is one of a person's groups. Typed is the group's handle in the case that it was written in.
type RosterMembership struct {
	Group, Typed string
	Role         access.Level
}

// columns maps a heading's letters to its column.
var columns = map[string]string{
	"handle": "handle", "username": "handle", "login": "handle",
	"email": "email", "emailaddress": "email", "mail": "email",
	"name": "name", "fullname": "name", "displayname": "name",
	"firstname": "first name", "givenname": "first name",
	"lastname": "last name", "surname": "last name", "familyname": "last name",
	"groups": "groups", "group": "groups",
	"admin": "admin", "siteadmin": "admin",
}

func columnsOf(headings []string) []string {
	found := make([]string, len(headings))
	for i, heading := range headings {
		letters := strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) {
				return unicode.ToLower(r)
			}
			return -1
		}, heading)
		found[i] = columns[letters]
	}
	return found
}

func isHeader(cells []string) bool {
	found := columnsOf(cells)
	// Letters alone would take the row "login, e@mail" for a header.
	return slices.Contains(found, "handle") && slices.Contains(found, "email") &&
		!strings.Contains(cells[slices.Index(found, "email")], "@")
}

// ReadRoster reads a CSV file of users. encoding is for a file that is neither Unicode nor Windows-1252.
func ReadRoster(r io.Reader, encoding string) (*Roster, error) {
	table, err := sheet.Read(r, encoding, isHeader)
	if errors.Is(err, sheet.ErrNoHeader) {
		return nil, fmt.Errorf("%w with the columns handle and email; the others are name, groups and admin", err)
	} else if err != nil {
		return nil, err
	}
	roster := &Roster{}
	layout := columnsOf(table.Header.Cells)
	for i, column := range layout {
		if heading := table.Header.Cells[i]; column == "" && heading != "" {
			roster.Notes = append(roster.Notes, fmt.Sprintf("The column %q is not used.", heading))
		} else if column != "" && column != "groups" && slices.Index(layout, column) < i {
			roster.addError(table.Header.Number, "two columns give the %s; remove one", column)
		}
	}
	for _, row := range table.Rows {
		if row.Err != nil {
			roster.addError(row.Number, "%v", row.Err)
		} else if !slices.Equal(row.Cells, table.Header.Cells) {
			roster.add(row, layout)
		}
	}
	if table.Guessed {
		roster.Notes = append(roster.Notes,
			"The file is not Unicode, so it is read as Windows-1252. If names look wrong, give its --encoding.")
	}
	if len(roster.People)+len(roster.Errors) == 0 {
		return nil, errors.New("it has no rows beneath its header")
	}
	return roster, nil
}

func (r *Roster) addError(row int, format string, args ...any) {
	r.Errors = append(r.Errors, Remark{row, fmt.Sprintf(format, args...)})
}

func (r *Roster) add(row sheet.Row, layout []string) {
	p, cells := Person{Row: row.Number}, map[string]string{}
	for i, cell := range row.Cells {
		switch {
		case cell == "":
		case i >= len(layout):
			r.addError(p.Row, "%.80q is past the last column; quote a cell that holds the separator", cell)
		case layout[i] == "":
		case strings.ContainsRune(cell, unicode.ReplacementChar):
			r.addError(p.Row, `%.80q has bytes that are not text in the file's encoding; `+
				`save it as "CSV UTF-8", or give its --encoding`, cell)
		case layout[i] == "groups":
			p.Memberships = append(p.Memberships, r.memberships(p.Row, cell)...)
		default:
			cells[layout[i]] = cell
		}
	}
	checked := func(column, text string, check func(string) (string, error)) string {
		value, err := check(text)
		if text == "" {
			r.addError(p.Row, "the %s is missing", column)
		} else if err != nil {
			r.addError(p.Row, "the %s %.80q: %v", column, text, err)
		}
		return value
	}
	p.Handle = checked("handle", cells["handle"], names.Handle)
	p.Email = checked("email", cells["email"], names.Email)
	if name := cmp.Or(cells["name"], strings.TrimSpace(cells["first name"]+" "+cells["last name"])); name != "" {
		// A cell may be wrapped over several lines.
		name = norm.NFC.String(strings.Join(strings.FieldsFunc(name, func(r rune) bool {
			return unicode.IsSpace(r) && r != '\u3000'
		}), " "))
		p.Name = checked("name", name, func(text string) (string, error) { return names.Label("a name", text) })
	}
	switch strings.ToLower(cells["admin"]) {
	case "yes", "y", "true", "1", "x":
		p.SiteAdmin = true
	case "", "no", "n", "false", "0":
	default:
		r.addError(p.Row, "admin must be yes or no, not %.80q", cells["admin"])
	}
	r.People = append(r.People, p)
}

// memberships reads a list such as "design, sales:WRITE".
func (r *Roster) memberships(row int, cell string) (memberships []RosterMembership) {
	for item := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune(",;|\n", r) }) {
		typed, role, _ := strings.Cut(item, ":")
		typed = strings.TrimSpace(typed)
		role = strings.TrimSpace(role)
		if typed+role == "" {
			continue
		}
		handle, err := names.Handle(typed)
		if err != nil {
			r.addError(row, "the group %.80q: %v", typed, err)
		}
		level, known := roles[strings.ToUpper(role)]
		if !known {
			r.addError(row, "the role %.80q is not HIDDEN, READ, COMMENT, WRITE or ADMIN", role)
		} else if err == nil {
			memberships = append(memberships, RosterMembership{Group: handle, Typed: typed, Role: level})
		}
	}
	return memberships
}

// roles maps the text of a role to its level. No text means READ, as it does for addGroupMember.
var roles = map[string]access.Level{
	"": access.Read, "HIDDEN": access.Hidden, "READ": access.Read, "COMMENT": access.Comment, "WRITE": access.Write,
	"ADMIN": access.Admin,
}
