// Command openfga serves the workload from OpenFGA, imported as a library, on PostgreSQL.
// It is a program of its own so that a run without it does not have to compile it.
//
//	openfga ADDRESS POSTGRES_URL SIZE
package main

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"os"
	"slices"
	"strconv"
	"time"

	openfgav1 "github.com/openfga/api/proto/openfga/v1"
	"github.com/openfga/language/pkg/go/transformer"
	"github.com/openfga/openfga/pkg/logger"
	"github.com/openfga/openfga/pkg/server"
	"github.com/openfga/openfga/pkg/storage/migrate"
	"github.com/openfga/openfga/pkg/storage/postgres"
	"github.com/openfga/openfga/pkg/storage/sqlcommon"

	"github.com/sharetree/sharetree/bench/peers"
	"github.com/sharetree/sharetree/bench/workload"
)

// The tuning: groups are flattened beforehand, there is one grant relation, and the pool is large.
// Its caches stay off, since they would give stale answers.
const (
	model = `model
  schema 1.1
type user
type group
  relations
    define member: [user]
type resource
  relations
    define parent: [resource]
    define reader: [user, group#member]
    define hidden: [user]
    define read: reader or (read from parent but not hidden)`
	connections = 40
	perWrite    = 1000
)

func main() {
	if len(os.Args) != 4 {
		log.Fatal("usage: openfga ADDRESS POSTGRES_URL SIZE")
	}
	size, err := strconv.Atoi(os.Args[3])
	if err == nil {
		err = run(context.Background(), os.Args[1], os.Args[2], size)
	}
	log.Fatal(err)
}

func run(ctx context.Context, address, url string, size int) error {
	err := migrate.RunMigrations(migrate.MigrationConfig{
		Engine: "postgres", URI: url, Timeout: time.Minute, PingTimeout: time.Minute, Logger: logger.NewNoopLogger(),
	})
	if err != nil {
		return err
	}
	datastore, err := postgres.New(url, sqlcommon.NewConfig(
		sqlcommon.WithMaxOpenConns(connections), sqlcommon.WithMinOpenConns(connections),
		sqlcommon.WithMaxTuplesPerWrite(perWrite)))
	if err != nil {
		return err
	}
	engine, err := server.NewServerWithOpts(server.WithDatastore(datastore))
	if err != nil {
		return err
	}
	p := peer{engine: engine}
	if err := p.load(ctx, workload.Generate(size)); err != nil {
		return err
	}
	if err := peers.Analyze(ctx, url); err != nil {
		return err
	}
	mux := http.NewServeMux()
	mux.Handle("POST /check", peers.JSON(p.check))
	return peers.Serve(address, mux)
}

type peer struct {
	engine       *server.Server
	store, model string
}

func (p *peer) load(ctx context.Context, w *workload.Workload) error {
	store, err := p.engine.CreateStore(ctx, &openfgav1.CreateStoreRequest{Name: "bench"})
	if err != nil {
		return err
	}
	parsed := transformer.MustTransformDSLToProto(model)
	written, err := p.engine.WriteAuthorizationModel(ctx, &openfgav1.WriteAuthorizationModelRequest{
		StoreId: store.GetId(), SchemaVersion: parsed.GetSchemaVersion(), TypeDefinitions: parsed.GetTypeDefinitions(),
	})
	if err != nil {
		return err
	}
	p.store, p.model = store.GetId(), written.GetAuthorizationModelId()
	for batch := range slices.Chunk(tuples(w), perWrite) {
		request := &openfgav1.WriteRequest{
			StoreId: p.store, AuthorizationModelId: p.model, Writes: &openfgav1.WriteRequestWrites{TupleKeys: batch},
		}
		if _, err := p.engine.Write(ctx, request); err != nil {
			return err
		}
	}
	return nil
}

func user(id int) string     { return fmt.Sprint("user:", id) }
func group(id int) string    { return fmt.Sprint("group:", id) }
func resource(id int) string { return fmt.Sprint("resource:", id) }

func tuples(w *workload.Workload) (all []*openfgav1.TupleKey) {
	add := func(who, relation, object string) {
		all = append(all, &openfgav1.TupleKey{User: who, Relation: relation, Object: object})
	}
	for id, r := range w.Resources {
		if r.Parent >= 0 {
			add(resource(r.Parent), "parent", resource(id))
		}
	}
	for id := range workload.Users {
		for _, g := range w.Identities(id)[1:] {
			add(user(id), "member", group(g))
		}
	}
	for _, e := range w.Entries {
		switch {
		case e.Level == workload.Hidden:
			add(user(e.Entity), "hidden", resource(e.Resource))
		case e.Entity >= workload.FirstGroup:
			add(group(e.Entity)+"#member", "reader", resource(e.Resource))
		default:
			add(user(e.Entity), "reader", resource(e.Resource))
		}
	}
	return all
}

func (p *peer) check(ctx context.Context, pairs []workload.Pair) ([]bool, error) {
	allowed := make([]bool, len(pairs))
	for i, pair := range pairs {
		answer, err := p.engine.Check(ctx, &openfgav1.CheckRequest{
			StoreId: p.store, AuthorizationModelId: p.model,
			TupleKey: &openfgav1.CheckRequestTupleKey{
				User: user(pair.User), Relation: "read", Object: resource(pair.Resource),
			},
		})
		if err != nil {
			return nil, err
		}
		allowed[i] = answer.GetAllowed()
	}
	return allowed, nil
}
