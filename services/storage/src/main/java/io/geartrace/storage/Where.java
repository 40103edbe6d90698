package io.geartrace.storage;

import io.geartrace.model.Coded;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** The filter of a listing. A condition whose value is absent is left out, and values are always bound, never spliced. */
public final class Where {
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    public Where equal(String column, @Nullable Object value) {
        return and(column + " = ?", value);
    }

    /** Adds a condition that has one {@code ?}. Instants are bound as epoch milliseconds, enums by their code. */
    public Where and(String condition, @Nullable Object value) {
        if (value != null) {
            conditions.add(condition);
            values.add(
                    value instanceof Instant at
                            ? (Object) at.toEpochMilli()
                            : value instanceof Coded coded ? coded.code() : value);
        }
        return this;
    }

    /** Runs {@code select} + this filter + {@code rest}. */
    public Query query(Handle sql, String select, String rest) {
        String filter = conditions.isEmpty() ? " " : " WHERE " + String.join(" AND ", conditions) + " ";
        return sql.select(select + filter + rest, values.toArray());
    }

    public <T> Page<T> page(
            Handle sql, String columns, String table, String order, int limit, int offset, RowMapper<T> mapper) {
        List<T> items = query(
                        sql,
                        "SELECT " + columns + " FROM " + table,
                        "ORDER BY " + order + " LIMIT " + limit + " OFFSET " + offset)
                .map(mapper)
                .list();
        return new Page<>(
                items,
                query(sql, "SELECT COUNT(*) FROM " + table, "")
                        .mapTo(Long.class)
                        .one());
    }
}
