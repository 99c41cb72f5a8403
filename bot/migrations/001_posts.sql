-- +goose Up
-- Messages on their way to a platform, and the live ones that are edited in place.
CREATE TABLE posts (
    workspace  TEXT    NOT NULL,
    key        TEXT    NOT NULL,
    channel    TEXT    NOT NULL,
    member     TEXT    NOT NULL,            -- set for a direct message
    live       BOOLEAN NOT NULL,
    urgent     BOOLEAN NOT NULL,
    position   BIGINT  NOT NULL,            -- order within the channel
    queued_at  BIGINT  NOT NULL,
    expires_at BIGINT,                      -- from then on it is not sent
    message    TEXT,                        -- JSON, held only until it is delivered
    digest     TEXT    NOT NULL,            -- of the latest message
    message_id TEXT    NOT NULL DEFAULT '',
    copy       INTEGER NOT NULL DEFAULT 0,  -- how often it was deleted and posted again
    delayed    BOOLEAN NOT NULL DEFAULT FALSE,
    refusal    TEXT    NOT NULL DEFAULT '',
    PRIMARY KEY (workspace, key)
);
CREATE INDEX posts_pending ON posts (workspace, channel) WHERE message IS NOT NULL;

-- Events that have changed something, so that a repeated delivery does not.
CREATE TABLE seen_events (
    workspace TEXT   NOT NULL,
    id        TEXT   NOT NULL,
    seen_at   BIGINT NOT NULL,
    PRIMARY KEY (workspace, id)
);
CREATE INDEX seen_events_age ON seen_events (workspace, seen_at);
