package password

import (
	"encoding/base64"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
)

// A stored hash that is accepted is spelled as Hash spells it, and has a cost that argon2 does not panic on.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"$argon2id$v=19$m=8,t=1,p=1$c2FsdA$a2V5", "$argon2id$v=19$m=8,t=0,p=1$c2FsdA$a2V5",
		"$argon2id$v=19$m=8,t=1,p=1$c2FsdA", "",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, hash string) {
		cost, salt, key, err := parse(hash)
		if err == nil {
			encode := base64.RawStdEncoding.EncodeToString
			require.Equal(t, hash, fmt.Sprintf(format, cost.MemoryKiB, cost.Passes)+encode(salt)+"$"+encode(key))
			require.Positive(t, cost.Passes)
		}
	})
}
