-- +goose Up
-- What a menu's latest version was read from, so that an answer such as
-- "V means vegan" can be applied by reading it again.
CREATE TABLE menu_sources (
    workspace TEXT NOT NULL,
    menu      TEXT NOT NULL,
    source    TEXT NOT NULL, -- JSON
    warnings  TEXT NOT NULL, -- JSON, as lines to show
    PRIMARY KEY (workspace, menu)
);
