-- +goose Up
ALTER TABLE "resources" ADD COLUMN "indexed_by" bigint NOT NULL DEFAULT 0;
ALTER TABLE "restrictions" ADD COLUMN "set_by" bigint NOT NULL DEFAULT 0;

-- Retention and erasure each put a row in leases, and take it out before they commit. So no other transaction ever sees one.
-- +goose StatementBegin
CREATE OR REPLACE FUNCTION refuse_event_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    IF EXISTS (SELECT 1 FROM leases WHERE name = 'deleting old events') THEN
      RETURN OLD;
    END IF;
  ELSIF EXISTS (SELECT 1 FROM leases WHERE name = 'erasing from events')
    AND (NEW.id, NEW.at, NEW.actor_id, NEW.action, NEW.audience, NEW.resource_id, NEW.parent_id, NEW.former_parent_id, NEW.entity_id, NEW.group_id)
    = (OLD.id, OLD.at, OLD.actor_id, OLD.action, OLD.audience, OLD.resource_id, OLD.parent_id, OLD.former_parent_id, OLD.entity_id, OLD.group_id) THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'the audit log is append-only';
END
$$;
-- +goose StatementEnd
