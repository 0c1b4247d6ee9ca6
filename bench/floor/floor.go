// Package floor is gqlgen answering the ordinary page from memory: the least that a gqlgen server can take.
package floor

//go:generate go tool gqlgen generate

import (
	"context"
	"fmt"
	"net/http"
	"time"

	"github.com/99designs/gqlgen/graphql/handler"
	"github.com/99designs/gqlgen/graphql/handler/lru"
	"github.com/99designs/gqlgen/graphql/handler/transport"
	"github.com/vektah/gqlparser/v2/ast"
)

type resolver struct{ dir *Resource }

func (r resolver) Query() QueryResolver                                { return r }
func (r resolver) Resource(context.Context, string) (*Resource, error) { return r.dir, nil }

// Handler answers every path with one directory of the given size.
func Handler(children int) http.Handler {
	dir := &Resource{Children: &ResourceConnection{}}
	for i := range children {
		dir.Children.Nodes = append(dir.Children.Nodes, &Resource{
			ID: fmt.Sprintf("res~%022d", i), Name: fmt.Sprintf("report-summary-%d.pdf", 100000+i),
			Kind: ResourceKindFile,
			Size: new(1000 + i), MimeType: new("application/pdf"),
			UpdatedAt: time.Now().UTC().Truncate(time.Microsecond),
			Level:     PermissionLevelRead, Owner: &User{Handle: "owner"},
		})
	}
	server := handler.New(NewExecutableSchema(Config{Resolvers: resolver{dir}}))
	server.AddTransport(transport.POST{})
	server.SetQueryCache(lru.New[*ast.QueryDocument](100))
	return server
}
