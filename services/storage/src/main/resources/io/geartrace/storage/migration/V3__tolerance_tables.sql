-- All that was ever done to a plant's tolerance tables. The last row of a code and subject holds.
CREATE TABLE tolerance_changes (
    id         ${serial},
    code       TEXT NOT NULL,
    subject    TEXT NOT NULL, -- 'table' or 'confirmation'
    content    TEXT,          -- the table's CSV or the confirmation's remark; NULL withdraws it
    changed_at BIGINT NOT NULL,
    changed_by TEXT NOT NULL
);
