package io.geartrace.storage.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The schema as the database itself describes it, so that a backup needs no list of tables to keep up. */
final class Tables {
    /** How a column's values stand in a backup. */
    enum Type {
        INTEGER,
        REAL,
        BOOLEAN,
        TEXT,
        BYTES
    }

    record Column(String name, Type type) {}

    private Tables() {}

    /** GearTrace's tables, each after those that it refers to. */
    static List<String> inOrder(Connection connection) throws SQLException {
        DatabaseMetaData schema = connection.getMetaData();
        Set<String> names = new TreeSet<>();
        try (ResultSet tables = schema.getTables(null, connection.getSchema(), "%", new String[] {"TABLE"})) {
            while (tables.next()) {
                names.add(tables.getString("TABLE_NAME"));
            }
        }
        names.removeIf(name -> name.startsWith("sqlite_") || name.startsWith("flyway_"));
        List<String> ordered = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            visit(connection, name, seen, ordered);
        }
        return ordered;
    }

    private static void visit(Connection connection, String table, Set<String> seen, List<String> ordered)
            throws SQLException {
        if (!seen.add(table)) {
            return;
        }
        List<String> parents = new ArrayList<>();
        try (ResultSet keys = connection.getMetaData().getImportedKeys(null, connection.getSchema(), table)) {
            while (keys.next()) {
                parents.add(keys.getString("PKTABLE_NAME"));
            }
        }
        for (String parent : parents) {
            visit(connection, parent, seen, ordered);
        }
        ordered.add(table);
    }

    static List<Column> columns(Connection connection, String table) throws SQLException {
        List<Column> columns = new ArrayList<>();
        try (ResultSet found = connection.getMetaData().getColumns(null, connection.getSchema(), table, "%")) {
            while (found.next()) {
                // The name is a pattern here, in which "_" matches any character.
                if (found.getString("TABLE_NAME").equals(table)) {
                    columns.add(new Column(found.getString("COLUMN_NAME"), type(found.getString("TYPE_NAME"))));
                }
            }
        }
        return columns;
    }

    private static Type type(String declared) {
        return switch (declared.toLowerCase(Locale.ROOT)) {
            case "integer", "bigint", "int4", "int8", "bigserial" -> Type.INTEGER;
            case "double precision", "float8" -> Type.REAL;
            case "boolean", "bool" -> Type.BOOLEAN;
            case "text" -> Type.TEXT;
            case "blob", "bytea" -> Type.BYTES;
            default -> throw new IllegalStateException("a backup cannot hold a column of type " + declared);
        };
    }

    static String quoted(List<Column> columns) {
        return columns.stream().map(column -> '"' + column.name() + '"').collect(Collectors.joining(", "));
    }
}
