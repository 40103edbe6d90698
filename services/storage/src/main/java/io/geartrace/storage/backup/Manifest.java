package io.geartrace.storage.backup;

import java.time.Instant;

/**
 * The first entry of a backup, which is a zip file. {@code tables/NAME.jsonl} holds a table: a JSON array of column names,
 * then one array a row, with bytes in Base64. {@code files/NAME} holds a file of the data folder.
 *
 * @param version of this layout
 * @param schema the SQL schema's version
 */
public record Manifest(int version, String software, String schema, Instant createdAt) {
    static final int VERSION = 1;
    static final String ENTRY = "manifest.json";
    static final String FILES = "files/";

    static String entryOf(String table) {
        return "tables/" + table + ".jsonl";
    }
}
