-- A SQLite database in the first stored format, with sample members. Never edit this file.
BEGIN TRANSACTION;
CREATE TABLE answers (
    workspace TEXT    NOT NULL,
    round     TEXT    NOT NULL,
    member    TEXT    NOT NULL,
    name      TEXT    NOT NULL,
    joined    BOOLEAN,               -- null for a host who has not answered
    guests    TEXT    NOT NULL DEFAULT 'null', -- JSON
    paid      TEXT    NOT NULL DEFAULT 'null', -- JSON
    PRIMARY KEY (workspace, round, member),
    FOREIGN KEY (workspace, round) REFERENCES rounds ON DELETE CASCADE
);
INSERT INTO "answers" VALUES('console:local','TZMFJO7SRZEA2NOG','p1','p1',1,'null','{"amount":"8.10","currency":"USD"}');
INSERT INTO "answers" VALUES('console:local','TZMFJO7SRZEA2NOG','p2','p2',1,'[{"id":"MMRZVM2L3UBJ","name":"Sample","count":1,"diet":{"labels":["vegetarian"]}}]','null');
CREATE TABLE channels (
    workspace TEXT NOT NULL,
    id        TEXT NOT NULL,
    settings  TEXT NOT NULL, -- JSON
    PRIMARY KEY (workspace, id)
);
INSERT INTO "channels" VALUES('console:local','lunch','{"zone":"Europe/Berlin","terms":{"budget":{"amount":"12.00"}}}');
CREATE TABLE diets (
    workspace TEXT NOT NULL,
    member    TEXT NOT NULL,
    diet      TEXT NOT NULL, -- JSON
    PRIMARY KEY (workspace, member)
);
INSERT INTO "diets" VALUES('console:local','p1','{"labels":["vegetarian"],"avoid":["peanuts"],"appetite":"double"}');
CREATE TABLE habits (
    workspace TEXT    NOT NULL,
    channel   TEXT    NOT NULL,
    member    TEXT    NOT NULL,
    name      TEXT    NOT NULL,
    autojoin  BOOLEAN NOT NULL,
    reminders BOOLEAN NOT NULL,
    PRIMARY KEY (workspace, channel, member)
);
INSERT INTO "habits" VALUES('console:local','lunch','p2','p2',0,0);
CREATE TABLE menu_holds (
    workspace TEXT NOT NULL,
    holder    TEXT NOT NULL,
    version   TEXT NOT NULL,
    PRIMARY KEY (workspace, holder)
);
INSERT INTO "menu_holds" VALUES('console:local','TZMFJO7SRZEA2NOG','XWZPHIAR25QKNKS3O6JBZBPSOC');
CREATE TABLE menu_sources (
    workspace TEXT NOT NULL,
    menu      TEXT NOT NULL,
    source    TEXT NOT NULL, -- JSON
    warnings  TEXT NOT NULL, -- JSON, as lines to show
    PRIMARY KEY (workspace, menu)
);
INSERT INTO "menu_sources" VALUES('console:local','1a29fc412e465efc','{"file":{"name":"luigis.csv","data":"bmFtZSxzZWN0aW9uLHNlcnZlcyxwcmljZSxkaWV0LGFsbGVyZ2VucwpNYXJnaGVyaXRhLFBpenphLDMsJDIwLjAwLHZlZ2V0YXJpYW4sZ2x1dGVuO21pbGsKQ2hpY2tlbiBidXJnZXIsQnVyZ2VycywxLCQ5LjAwLCxnbHV0ZW4KU291cCxNYWlucywxLCQ2LHZlZ2FuLAo="},"settings":[{"key":"serves","target":"Soup","value":"2"}]}','[[{"text":"luigis.csv line 4: allergens are blank, so they are unknown: \"Soup\"."},{"text":" To change it: "},{"style":"code","text":"/menu set Luigi''s blank none"}]]');
CREATE TABLE menu_versions (
    workspace TEXT NOT NULL,
    id        TEXT NOT NULL,
    menu      TEXT NOT NULL,
    dishes    TEXT NOT NULL, -- JSON
    PRIMARY KEY (workspace, id)
);
INSERT INTO "menu_versions" VALUES('console:local','XWZPHIAR25QKNKS3O6JBZBPSOC','1a29fc412e465efc','{"dishes":[{"id":"e6e45d8dad82","name":"Margherita","section":"Pizza","sizes":[{"serves":3,"price":{"amount":"20.00","currency":"USD"}}],"meal":true,"labels":["vegetarian"],"contains":["gluten","milk"],"free_of":["crustaceans","eggs","fish","peanuts","soy","tree-nuts","sesame"]},{"id":"6144a279c91c","name":"Chicken burger","section":"Burgers","sizes":[{"serves":1,"price":{"amount":"9.00","currency":"USD"}}],"meal":true,"contains":["gluten"],"free_of":["crustaceans","eggs","fish","peanuts","soy","milk","tree-nuts","sesame"]},{"id":"9014fac8184d","name":"Soup","section":"Mains","sizes":[{"serves":2,"price":{"amount":"6.00","currency":"USD"}}],"meal":true,"labels":["vegan"]}]}');
CREATE TABLE menus (
    workspace TEXT NOT NULL,
    id        TEXT NOT NULL, -- from the folded name
    name      TEXT NOT NULL,
    owner     TEXT NOT NULL, -- empty once the owner is forgotten
    version   TEXT NOT NULL,
    PRIMARY KEY (workspace, id)
);
INSERT INTO "menus" VALUES('console:local','1a29fc412e465efc','Luigi''s','p1','XWZPHIAR25QKNKS3O6JBZBPSOC');
CREATE TABLE outcomes (
    workspace TEXT NOT NULL,
    round     TEXT NOT NULL,
    outcome   TEXT NOT NULL, -- JSON
    PRIMARY KEY (workspace, round),
    FOREIGN KEY (workspace, round) REFERENCES rounds ON DELETE CASCADE
);
INSERT INTO "outcomes" VALUES('console:local','TZMFJO7SRZEA2NOG','{"plan":{"goal":"waste","optimistic":{"lines":[{"dish":"9014fac8184d","name":"Soup","serves":2,"quantity":2,"price":{"amount":"6.00","currency":"USD"}}],"servings":4,"leftover_halves":0,"cost":{"amount":"12.00","currency":"USD"},"budget":"met","proven":true,"least_servings":4,"plates":[{"eater":"p1","helpings":[{"dish":"9014fac8184d","name":"Soup","halves":4,"shared":true}]},{"eater":"p2","helpings":[{"dish":"9014fac8184d","name":"Soup","halves":2,"shared":true}]},{"eater":"guest-MMRZVM2L3UBJ-1","host":"p2","helpings":[{"dish":"9014fac8184d","name":"Soup","halves":2,"shared":true}]}]},"safe":{"lines":[{"dish":"9014fac8184d","name":"Soup","serves":2,"quantity":2,"price":{"amount":"6.00","currency":"USD"}}],"servings":4,"leftover_halves":0,"cost":{"amount":"12.00","currency":"USD"},"budget":"met","proven":true,"least_servings":4,"plates":[{"eater":"p1","helpings":[{"dish":"9014fac8184d","name":"Soup","halves":4,"shared":true}]},{"eater":"p2","helpings":[{"dish":"9014fac8184d","name":"Soup","halves":2,"shared":true}]},{"eater":"guest-MMRZVM2L3UBJ-1","host":"p2","helpings":[{"dish":"9014fac8184d","name":"Soup","halves":2,"shared":true}]}]},"safe_alone":true,"budget":{"amount":"12.00","currency":"USD"},"digest":"1ed3bf19c598f5b81505f4dca22d065e"},"version":4}');
CREATE TABLE picks (
    workspace TEXT NOT NULL,
    menu      TEXT NOT NULL,
    member    TEXT NOT NULL,
    picks     TEXT NOT NULL, -- JSON
    PRIMARY KEY (workspace, menu, member)
);
INSERT INTO "picks" VALUES('console:local','1a29fc412e465efc','p1','{"ticks":{"9014fac8184d":{"ingredients":["peanuts"]},"e6e45d8dad82":{}},"favourites":["9014fac8184d"]}');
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
INSERT INTO "posts" VALUES('console:local','lunch/TZMFJO7SRZEA2NOG','lunch','',1,1,1,1797735502655,NULL,NULL,'56e1d16417b6e7dcd36a3b50','RPCVW4LISJN254X5VK47CSXPNZ',0,0,'');
INSERT INTO "posts" VALUES('console:local','lunch/TZMFJO7SRZEA2NOG/bill','lunch','',1,0,1,1797735502679,NULL,NULL,'394df219a1089b8a4468c4c3','3Y42KMTFFWKSJFTFJOLIYGMT5I',0,0,'');
INSERT INTO "posts" VALUES('console:local','lunch/schedule/2EAHOXZOLFP6BNY5','lunch','',1,1,1,1797735502693,NULL,NULL,'8c21265601396c708540e64d','752YZYS6X6AGTNB63TXMWXEVGW',0,0,'');
CREATE TABLE river_job (
    id integer PRIMARY KEY AUTOINCREMENT,
    args blob NOT NULL DEFAULT (jsonb('{}')),
    attempt integer NOT NULL DEFAULT 0,
    attempted_at timestamp,
    attempted_by blob, -- json
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    errors blob, -- json
    finalized_at timestamp,
    kind text NOT NULL,
    max_attempts integer NOT NULL DEFAULT 25,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    priority integer NOT NULL DEFAULT 1,
    queue text NOT NULL DEFAULT 'default',
    state text NOT NULL DEFAULT 'available',
    scheduled_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    tags blob NOT NULL DEFAULT (jsonb('[]')),
    unique_key blob,
    unique_states integer,
    CONSTRAINT finalized_or_finalized_at_null CHECK (
        (finalized_at IS NULL AND state NOT IN ('cancelled', 'completed', 'discarded')) OR
        (finalized_at IS NOT NULL AND state IN ('cancelled', 'completed', 'discarded'))
    ),
    CONSTRAINT priority_in_range CHECK (priority >= 1 AND priority <= 4),
    CONSTRAINT queue_length CHECK (length(queue) > 0 AND length(queue) < 128),
    CONSTRAINT kind_length CHECK (length(kind) > 0 AND length(kind) < 128),
    CONSTRAINT state_valid CHECK (state IN ('available', 'cancelled', 'completed', 'discarded', 'pending', 'retryable', 'running', 'scheduled'))
);
CREATE TABLE river_leader (
    elected_at timestamp NOT NULL,
    expires_at timestamp NOT NULL,
    leader_id text NOT NULL,
    name text PRIMARY KEY NOT NULL DEFAULT 'default' CHECK (name = 'default'),
    CONSTRAINT name_length CHECK (length(name) > 0 AND length(name) < 128),
    CONSTRAINT leader_id_length CHECK (length(leader_id) > 0 AND length(leader_id) < 128)
);
CREATE TABLE river_migration (
    line text NOT NULL,
    version integer NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT line_length CHECK (length(line) > 0 AND length(line) < 128),
    CONSTRAINT version_gte_1 CHECK (version >= 1),
    PRIMARY KEY (line, version)
);
INSERT INTO "river_migration" VALUES('main',1,'2026-12-20 02:58:22');
INSERT INTO "river_migration" VALUES('main',2,'2026-12-20 02:58:22');
INSERT INTO "river_migration" VALUES('main',3,'2026-12-20 02:58:22');
INSERT INTO "river_migration" VALUES('main',4,'2026-12-20 02:58:22');
INSERT INTO "river_migration" VALUES('main',5,'2026-12-20 02:58:22');
INSERT INTO "river_migration" VALUES('main',6,'2026-12-20 02:58:22');
INSERT INTO "river_migration" VALUES('main',7,'2026-12-20 02:58:22');
INSERT INTO "river_migration" VALUES('main',8,'2026-12-20 02:58:22');
CREATE TABLE river_notification (
    id integer PRIMARY KEY AUTOINCREMENT,
    created_at timestamp NOT NULL DEFAULT (datetime('now', 'subsec')),
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (length(topic) > 0 AND length(topic) < 128)
);
CREATE TABLE river_queue (
    name text PRIMARY KEY NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    paused_at timestamp,
    updated_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE TABLE rounds (
    workspace      TEXT    NOT NULL,
    id             TEXT    NOT NULL,
    channel        TEXT    NOT NULL,
    menu           TEXT    NOT NULL,
    menu_name      TEXT    NOT NULL,
    menu_version   TEXT    NOT NULL,
    organiser      TEXT    NOT NULL, -- empty once the organiser is forgotten
    organiser_name TEXT    NOT NULL,
    zone           TEXT    NOT NULL,
    opened_at      BIGINT  NOT NULL,
    cutoff         BIGINT  NOT NULL,
    state          TEXT    NOT NULL CHECK (state IN ('open', 'closed', 'cancelled')),
    version        INTEGER NOT NULL, -- counts the changes that bear on the orders
    revision       INTEGER NOT NULL, -- counts the summaries
    terms          TEXT    NOT NULL, -- JSON
    chosen         TEXT    NOT NULL, -- the order that the organiser goes with
    charges        TEXT    NOT NULL, -- JSON; null until the bill is split
    PRIMARY KEY (workspace, id)
);
INSERT INTO "rounds" VALUES('console:local','TZMFJO7SRZEA2NOG','lunch','1a29fc412e465efc','Luigi''s','XWZPHIAR25QKNKS3O6JBZBPSOC','p1','p1','Europe/Berlin',1797735502570,1797735502651,'closed',4,1,'{"budget":{"amount":"12.00","currency":"USD"}}','','{"fees":{"amount":{"amount":"3.00","currency":"USD"}},"tip":{"millionths":100000}}');
CREATE TABLE scheduled_rounds (
    workspace TEXT   NOT NULL,
    round     TEXT   NOT NULL,
    schedule  TEXT   NOT NULL,
    due       BIGINT NOT NULL, -- the cutoff that it opened with
    reminders INTEGER,         -- how many messages its reminder took; null until then
    PRIMARY KEY (workspace, round),
    FOREIGN KEY (workspace, round) REFERENCES rounds ON DELETE CASCADE
);
CREATE TABLE schedules (
    workspace     TEXT    NOT NULL,
    id            TEXT    NOT NULL,
    channel       TEXT    NOT NULL,
    number        INTEGER NOT NULL, -- what members call it; the oldest has the lowest
    maker         TEXT    NOT NULL, -- empty once the maker is forgotten
    maker_name    TEXT    NOT NULL,
    recipe        TEXT    NOT NULL, -- JSON
    done_until    BIGINT  NOT NULL, -- no lunch with a cutoff up to here opens any more
    turn          INTEGER NOT NULL, -- which menu the first lunch after done_until has
    skipped_until BIGINT,
    paused        BOOLEAN NOT NULL,
    problem       TEXT    NOT NULL, -- why its latest lunch did not open
    PRIMARY KEY (workspace, id),
    UNIQUE (workspace, channel, number)
);
INSERT INTO "schedules" VALUES('console:local','2EAHOXZOLFP6BNY5','lunch',1,'p1','p1','{"menus":["Luigi''s"],"rule":"Europe/Berlin 30 11 * * 5","opens":"2 h before"}',1797735502693,0,NULL,1,'');
CREATE TABLE seen_events (
    workspace TEXT   NOT NULL,
    id        TEXT   NOT NULL,
    seen_at   BIGINT NOT NULL,
    PRIMARY KEY (workspace, id)
);
CREATE TABLE timers (
    kind        TEXT    NOT NULL,
    workspace   TEXT    NOT NULL,
    key         TEXT    NOT NULL,
    due_at      BIGINT,           -- when it is to run next
    lease       TEXT,             -- names the one run that may work on it now
    lease_until BIGINT,           -- when that run is given up for dead
    started     BOOLEAN NOT NULL DEFAULT FALSE,
    failures    INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (kind, workspace, key)
);
INSERT INTO "timers" VALUES('lunch-expire','console:local','',1797821902570,NULL,NULL,0,0);
INSERT INTO "timers" VALUES('lunch-schedule','console:local','2EAHOXZOLFP6BNY5',1798187400000,NULL,NULL,1,0);
CREATE TABLE version_bot (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO "version_bot" VALUES(1,0,1,'2026-12-20 02:58:22');
INSERT INTO "version_bot" VALUES(2,1,1,'2026-12-20 02:58:22');
CREATE TABLE version_jobs (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO "version_jobs" VALUES(1,0,1,'2026-12-20 02:58:22');
INSERT INTO "version_jobs" VALUES(2,1,1,'2026-12-20 02:58:22');
CREATE TABLE version_lunch (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO "version_lunch" VALUES(1,0,1,'2026-12-20 02:58:22');
INSERT INTO "version_lunch" VALUES(2,1,1,'2026-12-20 02:58:22');
INSERT INTO "version_lunch" VALUES(3,2,1,'2026-12-20 02:58:22');
CREATE TABLE version_menu (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO "version_menu" VALUES(1,0,1,'2026-12-20 02:58:22');
INSERT INTO "version_menu" VALUES(2,1,1,'2026-12-20 02:58:22');
CREATE TABLE version_pantry (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO "version_pantry" VALUES(1,0,1,'2026-12-20 02:58:22');
INSERT INTO "version_pantry" VALUES(2,1,1,'2026-12-20 02:58:22');
CREATE INDEX river_notification_created_at_idx ON river_notification (created_at);
CREATE INDEX river_notification_topic_id_idx ON river_notification (topic, id);
CREATE INDEX river_job_kind ON river_job (kind);
CREATE INDEX river_job_state_and_finalized_at_index ON river_job (state, finalized_at) WHERE finalized_at IS NOT NULL;
CREATE INDEX river_job_prioritized_fetching_index ON river_job (state, queue, priority, scheduled_at, id);
CREATE UNIQUE INDEX river_job_unique_idx ON river_job (unique_key)
    WHERE unique_key IS NOT NULL
        AND unique_states IS NOT NULL
        AND CASE state
            WHEN 'available' THEN unique_states & (1 << 0)
            WHEN 'cancelled' THEN unique_states & (1 << 1)
            WHEN 'completed' THEN unique_states & (1 << 2)
            WHEN 'discarded' THEN unique_states & (1 << 3)
            WHEN 'pending'   THEN unique_states & (1 << 4)
            WHEN 'retryable' THEN unique_states & (1 << 5)
            WHEN 'running'   THEN unique_states & (1 << 6)
            WHEN 'scheduled' THEN unique_states & (1 << 7)
            ELSE 0
        END >= 1;
CREATE INDEX timers_due ON timers (kind, due_at);
CREATE INDEX timers_leased ON timers (kind, lease_until);
CREATE INDEX posts_pending ON posts (workspace, channel) WHERE message IS NOT NULL;
CREATE INDEX seen_events_age ON seen_events (workspace, seen_at);
CREATE INDEX menu_holds_version ON menu_holds (workspace, version);
CREATE INDEX rounds_channel ON rounds (workspace, channel, cutoff);
CREATE INDEX answers_member ON answers (workspace, member);
CREATE INDEX scheduled_rounds_due ON scheduled_rounds (workspace, due);
CREATE INDEX habits_member ON habits (workspace, member);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('river_job',14);
INSERT INTO "sqlite_sequence" VALUES('version_jobs',2);
INSERT INTO "sqlite_sequence" VALUES('version_bot',2);
INSERT INTO "sqlite_sequence" VALUES('version_pantry',2);
INSERT INTO "sqlite_sequence" VALUES('version_menu',2);
INSERT INTO "sqlite_sequence" VALUES('version_lunch',3);
COMMIT;
