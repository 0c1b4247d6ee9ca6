-- +goose Up
ALTER TABLE `entries` ADD COLUMN `maker_id` integer NOT NULL DEFAULT (0);
ALTER TABLE `entries` ADD COLUMN `chain` text NOT NULL DEFAULT ('');
ALTER TABLE `entries` ADD COLUMN `hides_comments` bool NOT NULL DEFAULT (false);
ALTER TABLE `entries` ADD COLUMN `by_role` bool NOT NULL DEFAULT (false);
ALTER TABLE `invitations` ADD COLUMN `chain` text NOT NULL DEFAULT ('');
ALTER TABLE `invitations` ADD COLUMN `addressee_id` integer NOT NULL DEFAULT (0);
ALTER TABLE `links` ADD COLUMN `chain` text NOT NULL DEFAULT ('');
ALTER TABLE `links` ADD COLUMN `hides_comments` bool NOT NULL DEFAULT (false);
ALTER TABLE `links` ADD COLUMN `rotated_after` integer NOT NULL DEFAULT (0);
ALTER TABLE `links` ADD COLUMN `rotated_at` integer NOT NULL DEFAULT (0);
ALTER TABLE `memberships` ADD COLUMN `maker_id` integer NOT NULL DEFAULT (0);
ALTER TABLE `memberships` ADD COLUMN `chain` text NOT NULL DEFAULT ('');
ALTER TABLE `resources` ADD COLUMN `side_name` bool NOT NULL DEFAULT (false);
ALTER TABLE `resources` ADD COLUMN `original_id` integer NOT NULL DEFAULT (0);
ALTER TABLE `resources` ADD COLUMN `draft_by` integer NOT NULL DEFAULT (0);
ALTER TABLE `resources` ADD COLUMN `draft_until` integer NOT NULL DEFAULT (0);
ALTER TABLE `resources` ADD COLUMN `taken_along` bool NOT NULL DEFAULT (false);
CREATE INDEX `resource_original_id` ON `resources` (`original_id`) WHERE original_id <> 0;
CREATE TABLE `save_steps` (`id` integer NOT NULL PRIMARY KEY AUTOINCREMENT, `user_id` integer NOT NULL, `kind` text NOT NULL, `resource_id` integer NOT NULL, `parent_id` integer NOT NULL, `name_key` text NOT NULL, `narrowed` bool NOT NULL, `at` integer NOT NULL DEFAULT (0));
CREATE INDEX `savestep_parent_id_name_key` ON `save_steps` (`parent_id`, `name_key`);
CREATE INDEX `savestep_at` ON `save_steps` (`at`);

-- The chains stay empty here. The store works them out when it is next opened, by the rules.
UPDATE entries SET maker_id = granted_by;
UPDATE memberships SET maker_id = added_by;

-- The access index now holds invitations and side files. These patterns take in every name of a side file, and a few more.
UPDATE resources SET indexed = true WHERE id IN (SELECT resource_id FROM invitations);
UPDATE resources SET side_name = true, indexed = true WHERE home_of IS NULL AND (
  name_key LIKE '~$%' OR name_key LIKE '.%' OR name_key LIKE '#%#' OR name_key LIKE '%~' OR name_key LIKE '%.sb-%'
  OR name_key LIKE '%!_!_!_jb!_%' ESCAPE '!' OR name_key LIKE '%:zone.identifier' OR name_key LIKE '%.wbk'
  OR name_key LIKE '%.bak' OR name_key LIKE '%.old' OR name_key LIKE '%.orig' OR name_key LIKE '%.save' OR name_key LIKE '%.lock'
  OR name_key LIKE '%.swp' OR name_key LIKE '%.crswap' OR name_key LIKE '%.crdownload' OR name_key LIKE '%.tmp%'
  OR name_key LIKE '%.part' OR name_key LIKE '%.partial' OR name_key LIKE '%.filepart');
