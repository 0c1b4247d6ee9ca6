-- +goose Up
-- Search gives the same answers without this index, only more slowly, so a server that lacks pg_trgm goes on.
-- +goose StatementBegin
DO $$
BEGIN
  CREATE EXTENSION IF NOT EXISTS pg_trgm;
  CREATE INDEX resource_trigrams ON resources USING gin (search_key gin_trgm_ops);
EXCEPTION WHEN insufficient_privilege OR undefined_file OR undefined_object OR feature_not_supported THEN
  RAISE WARNING 'pg_trgm is not available, so search will scan names';
END
$$;
-- +goose StatementEnd
