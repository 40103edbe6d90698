-- The public half of every key that has signed a certificate here. The private half is a file.
CREATE TABLE signing_keys (
    fingerprint TEXT PRIMARY KEY,
    public_key  ${bytes} NOT NULL -- X.509
);

-- Rows are only ever added.
CREATE TABLE certificates (
    sequence   BIGINT PRIMARY KEY,
    number     TEXT NOT NULL UNIQUE,
    tool       TEXT,
    inspection TEXT NOT NULL,
    document   TEXT NOT NULL, -- JSON
    pdf_sha256 TEXT NOT NULL,
    pdf        ${bytes} NOT NULL
);
CREATE INDEX certificates_tool ON certificates (tool, sequence);
CREATE INDEX certificates_inspection ON certificates (inspection);

-- A certificate ends once: withdrawn, or superseded by its successor.
CREATE TABLE certificate_endings (
    number    TEXT PRIMARY KEY REFERENCES certificates (number),
    at        BIGINT NOT NULL,
    username  TEXT NOT NULL,
    reason    TEXT NOT NULL,
    successor TEXT REFERENCES certificates (number)
);

CREATE TABLE sharpenings (
    id            ${serial},
    tool          TEXT NOT NULL,
    at            BIGINT NOT NULL,
    username      TEXT NOT NULL,
    stock_removed DOUBLE PRECISION, -- mm
    note          TEXT NOT NULL
);
CREATE INDEX sharpenings_tool ON sharpenings (tool, at);

CREATE INDEX inspections_hobs ON inspections (time, sequence) WHERE kind = 'hob';
