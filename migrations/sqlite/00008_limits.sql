-- +goose Up
ALTER TABLE `resources` ADD COLUMN `indexed_by` integer NOT NULL DEFAULT (0);
ALTER TABLE `restrictions` ADD COLUMN `set_by` integer NOT NULL DEFAULT (0);

-- Retention and erasure each put a row in leases, and take it out before they commit. So no other transaction ever sees one.
DROP TRIGGER events_never_change;
DROP TRIGGER events_never_go;
-- +goose StatementBegin
CREATE TRIGGER events_never_change BEFORE UPDATE ON events
WHEN NOT EXISTS (SELECT 1 FROM leases WHERE name = 'erasing from events')
  OR (NEW.id, NEW.at, NEW.actor_id, NEW.action, NEW.audience, NEW.resource_id, NEW.parent_id, NEW.former_parent_id, NEW.entity_id, NEW.group_id)
  <> (OLD.id, OLD.at, OLD.actor_id, OLD.action, OLD.audience, OLD.resource_id, OLD.parent_id, OLD.former_parent_id, OLD.entity_id, OLD.group_id)
BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER events_never_go BEFORE DELETE ON events
WHEN NOT EXISTS (SELECT 1 FROM leases WHERE name = 'deleting old events')
BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
-- +goose StatementEnd
