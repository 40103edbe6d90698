-- Raw evidence: each transfer in the envelope that carried it.
CREATE TABLE transfers (
    id       TEXT PRIMARY KEY,
    sha256   TEXT NOT NULL, -- of each file, separated by blanks
    envelope ${bytes} NOT NULL
);

-- One row per inspection, with what searches need of its latest evaluation.
CREATE TABLE inspections (
    sequence     ${serial},
    id           TEXT NOT NULL UNIQUE,
    time         BIGINT NOT NULL,
    received_at  BIGINT NOT NULL,
    station      TEXT NOT NULL,
    origin       TEXT NOT NULL,
    lone_half    TEXT, -- pairing key and half, until the other half arrives
    number       INTEGER NOT NULL,
    kind         TEXT NOT NULL,
    part         TEXT NOT NULL,
    serial       TEXT,
    lot          TEXT,
    machine      TEXT,
    tool         TEXT,
    measured_at  BIGINT,
    verdict      TEXT NOT NULL,
    class        TEXT,
    revision     TEXT,
    simulated    BOOLEAN NOT NULL,
    failing      TEXT NOT NULL -- JSON array
);
CREATE INDEX inspections_time ON inspections (time, sequence);
CREATE INDEX inspections_part ON inspections (part, time, sequence);
CREATE INDEX inspections_machine ON inspections (machine, time, sequence);
CREATE INDEX inspections_tool ON inspections (tool, time, sequence);
CREATE INDEX inspections_lot ON inspections (lot, time, sequence);
CREATE INDEX inspections_serial ON inspections (serial, time, sequence);
CREATE INDEX inspections_verdict ON inspections (verdict, time, sequence);
CREATE INDEX inspections_lone_half ON inspections (lone_half) WHERE lone_half IS NOT NULL;

-- Where an inspection's data lies: one row, or two for a pair of files.
CREATE TABLE sources (
    id       TEXT PRIMARY KEY, -- the id that the reader gave this half
    sequence BIGINT NOT NULL REFERENCES inspections (sequence),
    transfer TEXT NOT NULL REFERENCES transfers (id),
    item     INTEGER NOT NULL, -- index among the transfer's inspections
    curves   BOOLEAN NOT NULL
);
CREATE INDEX sources_sequence ON sources (sequence);
CREATE INDEX sources_transfer ON sources (transfer);

-- Every evaluation ever made, in order. It is also the outbox of geartrace.evaluations.
CREATE TABLE evaluations (
    position ${serial},
    sequence BIGINT NOT NULL REFERENCES inspections (sequence),
    number   INTEGER NOT NULL,
    part     TEXT NOT NULL,
    document ${bytes} NOT NULL, -- the Kafka message, zlib-compressed
    UNIQUE (sequence, number)
);
CREATE TABLE published (position BIGINT NOT NULL);
INSERT INTO published (position) VALUES (0);

-- Changes at each restore, so that Kafka's offsets and derived messages from before it are set aside.
CREATE TABLE generation (generation BIGINT NOT NULL);
INSERT INTO generation (generation) VALUES (0);

-- The latest inspection of each part on each machine ('' for none).
CREATE TABLE latest (
    part     TEXT NOT NULL,
    machine  TEXT NOT NULL,
    time     BIGINT NOT NULL,
    sequence BIGINT NOT NULL REFERENCES inspections (sequence),
    PRIMARY KEY (part, machine)
);

CREATE TABLE quarantine (
    id          TEXT PRIMARY KEY,
    received_at BIGINT NOT NULL,
    station     TEXT NOT NULL,
    name        TEXT NOT NULL,
    size        BIGINT NOT NULL,
    reason      TEXT NOT NULL,
    state       TEXT NOT NULL,
    message     ${bytes} NOT NULL -- an envelope, or whatever came instead of one
);
CREATE INDEX quarantine_state ON quarantine (state, received_at);

CREATE TABLE part_revisions (
    id         ${serial},
    part       TEXT NOT NULL,
    revision   TEXT NOT NULL,
    source     TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    created_by TEXT NOT NULL,
    UNIQUE (part, revision)
);

CREATE TABLE stations (
    station  TEXT PRIMARY KEY,
    at       BIGINT NOT NULL,
    heard_at BIGINT NOT NULL,
    status   TEXT NOT NULL -- the Kafka message
);
