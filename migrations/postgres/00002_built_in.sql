-- +goose Up
INSERT INTO entities (id, kind, handle, name) VALUES
  (1, 1, 'system', 'System'),
  (2, 1, 'anonymous', 'Everyone'),
  (3, 1, 'authenticated', 'Everyone signed in');
INSERT INTO resources (id, is_file, name, name_key, search_key, created_by, created_at, updated_at, indexed)
  VALUES (1, false, 'storage', 'storage', 'storage', 1, extract(epoch FROM now()) * 1000000, extract(epoch FROM now()) * 1000000, true);
INSERT INTO entries (resource_id, entity_id, level, files_only, granted_by) VALUES (1, 2, 0, false, 1);
INSERT INTO revisions (id, stamp, touched) VALUES (1, 0, '{}');
ALTER TABLE entities ALTER COLUMN id RESTART WITH 4;
ALTER TABLE resources ALTER COLUMN id RESTART WITH 2;

-- +goose StatementBegin
CREATE FUNCTION refuse_event_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN RAISE EXCEPTION 'the audit log is append-only'; END
$$;
-- +goose StatementEnd
CREATE TRIGGER events_never_change BEFORE UPDATE OR DELETE ON events FOR EACH ROW EXECUTE FUNCTION refuse_event_change();
