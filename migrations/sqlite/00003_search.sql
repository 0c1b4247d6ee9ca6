-- +goose Up
-- Each name's runs of three characters, in hex so that the tokenizer takes each as one word.
-- Triggers keep it, so no writer can forget to. FTS5, which has trigrams built in, would need a build tag.
CREATE VIRTUAL TABLE resource_trigrams USING fts4(trigrams, matchinfo=fts3, order=desc);

CREATE VIEW resource_trigrams_wanted AS
  SELECT id, (
    WITH RECURSIVE start (at) AS (SELECT 1 UNION ALL SELECT at + 1 FROM start WHERE at + 3 <= length(search_key))
    SELECT group_concat(hex(substr(search_key, at, 3)), ' ') FROM start
  ) AS trigrams FROM resources;

INSERT INTO resource_trigrams (docid, trigrams) SELECT id, trigrams FROM resource_trigrams_wanted;

-- +goose StatementBegin
CREATE TRIGGER resource_trigrams_insert AFTER INSERT ON resources BEGIN
  INSERT INTO resource_trigrams (docid, trigrams) SELECT id, trigrams FROM resource_trigrams_wanted WHERE id = new.id;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER resource_trigrams_update AFTER UPDATE OF search_key ON resources BEGIN
  UPDATE resource_trigrams SET trigrams = (SELECT trigrams FROM resource_trigrams_wanted WHERE id = new.id) WHERE docid = new.id;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER resource_trigrams_delete AFTER DELETE ON resources BEGIN
  DELETE FROM resource_trigrams WHERE docid = old.id;
END;
-- +goose StatementEnd
