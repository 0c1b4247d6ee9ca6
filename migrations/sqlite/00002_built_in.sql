-- +goose Up
INSERT INTO entities (id, kind, handle, name) VALUES
  (1, 1, 'system', 'System'),
  (2, 1, 'anonymous', 'Everyone'),
  (3, 1, 'authenticated', 'Everyone signed in');
INSERT INTO resources (id, is_file, name, name_key, search_key, created_by, created_at, updated_at, indexed)
  VALUES (1, false, 'storage', 'storage', 'storage', 1, unixepoch() * 1000000, unixepoch() * 1000000, true);
INSERT INTO entries (resource_id, entity_id, level, files_only, granted_by) VALUES (1, 2, 0, false, 1);
INSERT INTO revisions (id, stamp, touched) VALUES (1, 0, '{}');

-- +goose StatementBegin
CREATE TRIGGER events_never_change BEFORE UPDATE ON events BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER events_never_go BEFORE DELETE ON events BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
-- +goose StatementEnd
