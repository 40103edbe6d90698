package io.geartrace.app.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.storage.Database;
import io.geartrace.storage.DatabaseAddress;
import io.geartrace.storage.backup.Backup;
import io.geartrace.storage.backup.Restore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Targets for a backup file. */
final class Backups {
    private static final String MANIFEST = "manifest.json";
    private static final String KEY = "certificate.key";

    /** It lasts while a connection is open. */
    private static final DatabaseAddress IN_MEMORY =
            new DatabaseAddress("jdbc:sqlite:file:fuzz?mode=memory&cache=shared", null, null);

    /** Rows with each type of cell that the schema has. */
    private static final Map<String, String> ROWS = Map.of(
            "tables/audit.jsonl", "[1,5,\"u\",\"a\",\"s\",\"d\"]\n[2,6,\"u\",\"a\",\"s\",\"d\"]",
            "tables/transfers.jsonl", "[\"t\",\"00\",\"R1RF\"]",
            "tables/sharpenings.jsonl", "[1,\"t\",5,\"u\",0.25,\"n\"]",
            "tables/inspections.jsonl",
                    "[1,\"i\",5,5,\"s\",\"live\",null,1,\"gear\",\"P\",\"1\",null,null,null,5,\"conforming\",null,null,true,\"[]\"]");

    private static Map<String, byte[]> empty;

    private Backups() {}

    /** The zip file as it comes. */
    static void open(byte[] input) throws IOException {
        try (Restore restore = Restore.from(Scratch.write("backup.zip", input))) {
            var unused = restore.file(KEY);
        }
    }

    /** Entries, each a line with its name and then its content, that replace those of an empty installation's backup. */
    static void restore(byte[] input) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>(empty());
        for (byte[] piece : Pieces.of(input, 0)) {
            String[] entry = new String(piece, ISO_8859_1).split("\n", 2);
            entries.replace(entry[0], entry[entry.length - 1].getBytes(ISO_8859_1));
        }
        try (Restore restore = Restore.from(Scratch.write("backup.zip", zip(entries)))) {
            assertThat(restore.into(IN_MEMORY)).containsKey("inspections");
            assertThat(restore.manifest().createdAt()).isNotNull();
        }
    }

    static List<byte[]> zips() throws IOException {
        return List.of(zip(Map.of(MANIFEST, empty().get(MANIFEST), "files/" + KEY, new byte[] {'k'})));
    }

    static List<byte[]> entries() throws IOException {
        Map<String, byte[]> tables = empty();
        return Stream.concat(Stream.of(MANIFEST), ROWS.keySet().stream())
                .map(name ->
                        name + "\n" + new String(tables.get(name), ISO_8859_1) + "\n" + ROWS.getOrDefault(name, ""))
                .map(entry -> entry.getBytes(ISO_8859_1))
                .toList();
    }

    private static Map<String, byte[]> empty() throws IOException {
        if (empty == null) {
            DatabaseAddress address = DatabaseAddress.sqlite(Scratch.path("empty.db"));
            Database.open(address).close();
            var backup = new ByteArrayOutputStream();
            Backup.write(address, List.of(), backup);
            empty = new LinkedHashMap<>();
            try (var zip = new ZipInputStream(new ByteArrayInputStream(backup.toByteArray()))) {
                for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                    empty.put(entry.getName(), zip.readAllBytes());
                }
            }
        }
        return empty;
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
