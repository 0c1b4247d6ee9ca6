-- +goose Up
PRAGMA foreign_keys = off;
CREATE TABLE `locks` (`id` integer NOT NULL PRIMARY KEY AUTOINCREMENT, `resource_id` integer NOT NULL, `user_id` integer NOT NULL, `token` text NOT NULL, `shared` bool NOT NULL, `deep` bool NOT NULL, `owner_xml` text NOT NULL, `expires_at` integer NOT NULL DEFAULT (0), CONSTRAINT `locks_resource_id_fk` FOREIGN KEY (`resource_id`) REFERENCES `resources` (`id`) ON DELETE CASCADE);
CREATE UNIQUE INDEX `locks_token_key` ON `locks` (`token`);
CREATE INDEX `lock_resource_id` ON `locks` (`resource_id`);
CREATE TABLE `properties` (`id` integer NOT NULL PRIMARY KEY AUTOINCREMENT, `resource_id` integer NOT NULL, `namespace` text NOT NULL, `name` text NOT NULL, `xml` text NOT NULL, CONSTRAINT `properties_resource_id_fk` FOREIGN KEY (`resource_id`) REFERENCES `resources` (`id`) ON DELETE CASCADE);
CREATE INDEX `property_resource_id` ON `properties` (`resource_id`);
PRAGMA foreign_keys = on;
