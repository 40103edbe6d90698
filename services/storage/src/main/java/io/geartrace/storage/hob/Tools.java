package io.geartrace.storage.hob;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.evaluation.Verdict;
import io.geartrace.storage.Database;
import io.geartrace.storage.Page;
import io.geartrace.storage.Where;
import io.geartrace.storage.audit.AuditTrail;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The tool register. A hob enters it with its first inspection, under its serial or, lacking that, its {@code tool}.
 * The gears that it cut are those whose {@code tool} is that name.
 */
public final class Tools {
    /**
     * A hob as its latest inspection found it.
     *
     * @param inspection the id of that inspection
     * @param gears how many inspections of gears name it
     */
    public record Tool(
            String name,
            String part,
            String inspection,
            Instant inspectedAt,
            Verdict verdict,
            @JsonProperty("class") @Nullable String achievedClass,
            boolean simulated,
            int inspections,
            long gears) {}

    /** An entry of the tool room's log; the stock removed from the cutting faces is in mm. */
    public record Sharpening(
            Instant at, String by, @Nullable Double stockRemoved, String note) {}

    /** The inspected gears of one part number that a hob cut. */
    public record Output(String part, long gears, long nonconforming, Instant first, Instant last) {}

    private static final String LATEST = """
            (SELECT COALESCE(serial, tool) AS name, id, part, time, verdict, class, simulated,
                ROW_NUMBER() OVER (PARTITION BY COALESCE(serial, tool) ORDER BY time DESC, sequence DESC) AS age,
                COUNT(*) OVER (PARTITION BY COALESCE(serial, tool)) AS inspections
            FROM inspections WHERE kind = 'hob' AND COALESCE(serial, tool) IS NOT NULL) hob""";

    private static final String COLUMNS =
            "hob.*, (SELECT COUNT(*) FROM inspections g WHERE g.tool = hob.name AND g.kind <> 'hob') AS gears";

    private final Database database;

    public Tools(Database database) {
        this.database = database;
    }

    /** The name under which the hob of an evaluation is registered. */
    public static @Nullable String name(Evaluation hob) {
        return hob.serial() != null ? hob.serial() : hob.tool();
    }

    /** By name. */
    public Page<Tool> list(int limit, int offset) {
        return page(new Where(), limit, offset);
    }

    public Optional<Tool> find(String name) {
        return page(new Where().equal("name", name), 1, 0).items().stream().findFirst();
    }

    /** The ids of a hob's latest inspections, newest first. */
    public List<String> inspections(String name, int limit) {
        return database.read(sql -> sql.select(
                        "SELECT id FROM inspections WHERE kind = 'hob' AND COALESCE(serial, tool) = ? ORDER BY time DESC, sequence DESC LIMIT ?",
                        name,
                        limit)
                .mapTo(String.class)
                .list());
    }

    /** When a hob was next inspected after one of its inspections. */
    public Optional<Instant> nextInspection(String name, String inspection) {
        return database.read(sql ->
                sql.select("""
                SELECT time FROM inspections WHERE kind = 'hob' AND COALESCE(serial, tool) = ?
                AND time > (SELECT time FROM inspections WHERE id = ?) ORDER BY time LIMIT 1""", name, inspection).mapTo(Long.class).findOne().map(Instant::ofEpochMilli));
    }

    /** By part number, the part cut last first. */
    public List<Output> output(String name) {
        return database.read(sql -> sql.select("""
                SELECT part, COUNT(*), SUM(CASE WHEN verdict = 'nonconforming' THEN 1 ELSE 0 END), MIN(time), MAX(time)
                FROM inspections WHERE tool = ? AND kind <> 'hob' GROUP BY part ORDER BY MAX(time) DESC""", name)
                .map((row, context) -> new Output(
                        row.getString(1),
                        row.getLong(2),
                        row.getLong(3),
                        Instant.ofEpochMilli(row.getLong(4)),
                        Instant.ofEpochMilli(row.getLong(5))))
                .list());
    }

    /** Newest first. */
    public List<Sharpening> sharpenings(String name) {
        return database.read(sql -> sql.select(
                        "SELECT * FROM sharpenings WHERE tool = ? ORDER BY at DESC, id DESC", name)
                .map((row, context) -> new Sharpening(
                        Instant.ofEpochMilli(row.getLong("at")),
                        row.getString("username"),
                        row.getObject("stock_removed") == null ? null : row.getDouble("stock_removed"),
                        row.getString("note")))
                .list());
    }

    public void addSharpening(String name, Sharpening sharpening) {
        Double stock = sharpening.stockRemoved();
        if (stock != null && !(stock > 0 && Double.isFinite(stock))) {
            throw new InputException("the stock removed must be above 0, not " + stock);
        }
        if (find(name).isEmpty()) {
            throw new InputException("no hob named " + name + " has been inspected");
        }
        database.update(sql -> {
            sql.createUpdate("INSERT INTO sharpenings (tool, at, username, stock_removed, note) VALUES (?, ?, ?, ?, ?)")
                    .bind(0, name)
                    .bind(1, sharpening.at().toEpochMilli())
                    .bind(2, sharpening.by())
                    .bind(3, stock)
                    .bind(4, sharpening.note())
                    .execute();
            new AuditTrail(database).record(sharpening.by(), "tool.sharpen", name, sharpening.note());
        });
    }

    private Page<Tool> page(Where where, int limit, int offset) {
        return database.read(sql -> where.equal("age", 1)
                .page(
                        sql,
                        COLUMNS,
                        LATEST,
                        "name",
                        limit,
                        offset,
                        (row, context) -> new Tool(
                                row.getString("name"),
                                row.getString("part"),
                                row.getString("id"),
                                Instant.ofEpochMilli(row.getLong("time")),
                                Coded.parse(Verdict.class, row.getString("verdict"), "verdict"),
                                row.getString("class"),
                                row.getBoolean("simulated"),
                                row.getInt("inspections"),
                                row.getLong("gears"))));
    }
}
