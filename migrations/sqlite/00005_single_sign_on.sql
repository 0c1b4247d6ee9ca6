-- +goose Up
ALTER TABLE `accounts` ADD COLUMN `issuer` text NULL;
ALTER TABLE `accounts` ADD COLUMN `subject` text NULL;
CREATE UNIQUE INDEX `account_issuer_subject` ON `accounts` (`issuer`, `subject`);
ALTER TABLE `entities` ADD COLUMN `claim` text NOT NULL DEFAULT ('');
ALTER TABLE `entities` ADD COLUMN `claim_role` integer NOT NULL DEFAULT (0);
