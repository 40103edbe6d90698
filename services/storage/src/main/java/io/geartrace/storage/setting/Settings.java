package io.geartrace.storage.setting;

import io.geartrace.storage.Database;
import io.geartrace.storage.audit.AuditTrail;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The plant's settings that are changed in the web app, as text by name. Every change is audited. */
public final class Settings {
    private final Database database;
    private final AuditTrail audit;

    public Settings(Database database) {
        this.database = database;
        this.audit = new AuditTrail(database);
    }

    /** Those that were ever set. */
    public Map<String, String> all() {
        return database.read(sql -> sql.select("SELECT name, value FROM settings")
                .map((row, context) -> Map.entry(row.getString("name"), row.getString("value")))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public void set(Map<String, String> values, String by) {
        database.update(sql -> {
            Map<String, String> before = all();
            new TreeMap<>(values).forEach((name, value) -> {
                if (!value.equals(before.get(name))) {
                    sql.execute(
                            "INSERT INTO settings (name, value) VALUES (?, ?)"
                                    + " ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                            name,
                            value);
                    audit.record(by, "setting.change", name, before.getOrDefault(name, "the default") + " → " + value);
                }
            });
        });
    }
}
