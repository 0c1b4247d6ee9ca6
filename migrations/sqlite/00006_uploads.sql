-- +goose Up
PRAGMA foreign_keys = off;
CREATE TABLE `chunks` (`id` integer NOT NULL PRIMARY KEY AUTOINCREMENT, `upload_id` integer NOT NULL, `blob_key` text NOT NULL, `size` integer NOT NULL, CONSTRAINT `chunks_upload_id_fk` FOREIGN KEY (`upload_id`) REFERENCES `uploads` (`id`) ON DELETE CASCADE);
CREATE INDEX `chunk_upload_id_id` ON `chunks` (`upload_id`, `id`);
CREATE INDEX `chunk_blob_key` ON `chunks` (`blob_key`);
CREATE TABLE `uploads` (`id` integer NOT NULL PRIMARY KEY AUTOINCREMENT, `handle` text NOT NULL, `user_id` integer NOT NULL, `target` text NOT NULL, `home_id` integer NOT NULL, `if_match` text NOT NULL, `if_none_match` text NOT NULL, `size` integer NOT NULL, `received` integer NOT NULL DEFAULT (0), `chunks` integer NOT NULL DEFAULT (0), `expires_at` integer NOT NULL DEFAULT (0), CONSTRAINT `uploads_user_id_fk` FOREIGN KEY (`user_id`) REFERENCES `entities` (`id`) ON DELETE NO ACTION);
CREATE UNIQUE INDEX `uploads_handle_key` ON `uploads` (`handle`);
CREATE INDEX `upload_user_id` ON `uploads` (`user_id`);
PRAGMA foreign_keys = on;
