package habits_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/sharetree/sharetree/internal/lib/habits"
)

func TestWhatANameSpells(t *testing.T) {
	for name, originals := range map[string][]string{
		"~$plan.xlsx": {"plan.xlsx"}, ".~lock.plan.odt#": {"plan.odt", "lock.plan.odt#"}, "plan.sb-1a2b-xyz": {"plan"},
		"plan.txt~": {"plan.txt"},
		".env.swp":  {"env", ".env"}, "._plan.txt~": {"plan.txt~", "._plan.txt", "plan.txt"},
		"plan.docx~rf1a2b.tmp": {"plan.docx", "plan.docx~rf1a2b"},
		"plan.txt":             {}, "~": {}, ".gitignore": {},
	} {
		assert.ElementsMatch(t, originals, habits.NamedAfter(name), name)
		assert.Equal(t, len(originals) > 0, habits.IsSide(name), name)
	}
	assert.Less(t, len(habits.NamedAfter(strings.Repeat("._", 60)+strings.Repeat("~", 120))), 40)
}

func TestWordShortensOnlyLongNames(t *testing.T) {
	for name, rest := range map[string]string{"~$laries.docx": "laries.docx", "~$plan.docx": "", "salaries.docx": ""} {
		assert.Equal(t, rest, habits.Shortened(name), name)
	}
}

func TestTemporaryNames(t *testing.T) {
	for name, temporary := range map[string]bool{
		"~wrd0001.tmp": true, "3a7c1000": true, ".goutputstream-k2m9z1": true, "3a7c10001": false,
		"template.docx": false,
	} {
		assert.Equal(t, temporary, habits.IsTemporary(name), name)
	}
}
