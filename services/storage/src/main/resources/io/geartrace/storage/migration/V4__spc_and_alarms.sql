CREATE TABLE alarm (
    ordinal  ${serial},
    id       TEXT NOT NULL UNIQUE,
    episode  TEXT NOT NULL,
    kind     TEXT NOT NULL,
    state    TEXT NOT NULL,
    part     TEXT,
    machine  TEXT,
    document TEXT NOT NULL
);
CREATE INDEX alarm_episode ON alarm (episode, ordinal);
CREATE INDEX alarm_kind ON alarm (kind, episode);
CREATE INDEX alarm_state ON alarm (state, ordinal);
CREATE INDEX alarm_part ON alarm (part, ordinal);

CREATE TABLE alarm_inspection (
    inspection TEXT NOT NULL,
    alarm      TEXT NOT NULL REFERENCES alarm (id),
    PRIMARY KEY (inspection, alarm)
);
CREATE INDEX alarm_inspection_alarm ON alarm_inspection (alarm);

CREATE TABLE alarm_notice (
    id       ${serial},
    at       BIGINT NOT NULL,
    change   TEXT NOT NULL,
    document TEXT NOT NULL
);

CREATE TABLE alarm_channel (
    name      TEXT PRIMARY KEY,
    delivered BIGINT NOT NULL,
    failures  INTEGER NOT NULL,
    error     TEXT,
    due       BIGINT NOT NULL
);

CREATE TABLE spc_process (
    id       TEXT PRIMARY KEY,
    part     TEXT NOT NULL,
    machine  TEXT NOT NULL,
    revision BIGINT NOT NULL,
    summary  TEXT NOT NULL,
    state    ${bytes} NOT NULL
);

-- One row an inspection. position orders a process's points: the time of measurement in epoch nanoseconds.
CREATE TABLE spc_point (
    sequence   BIGINT PRIMARY KEY,
    number     INTEGER NOT NULL,
    process    TEXT NOT NULL,
    position   BIGINT NOT NULL,
    inspection TEXT NOT NULL,
    serial     TEXT,
    lot        TEXT,
    verdict    TEXT NOT NULL,
    metrics    ${bytes} NOT NULL
);
CREATE INDEX spc_point_position ON spc_point (process, position);
CREATE INDEX spc_point_lot ON spc_point (process, lot, position);

-- Phases that have ended; the present one is part of the process's state.
CREATE TABLE spc_phase (
    process  TEXT NOT NULL,
    number   INTEGER NOT NULL,
    document TEXT NOT NULL,
    PRIMARY KEY (process, number)
);

CREATE TABLE spc_exclusion (
    process  TEXT NOT NULL,
    stream   TEXT NOT NULL,
    sequence BIGINT NOT NULL,
    reason   TEXT NOT NULL,
    PRIMARY KEY (process, stream, sequence)
);
