package io.geartrace.formats.zeiss;

import io.geartrace.formats.source.Format;
import io.geartrace.formats.source.Quantity;
import io.geartrace.formats.source.Source;
import io.geartrace.formats.source.Warnings;
import io.geartrace.formats.text.Dates;
import io.geartrace.formats.text.Row;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.Units;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The tables of a Zeiss GEAR PRO run: {@code _chr.txt} with the results, and {@code _hdr.txt} with the part and the unit. */
public final class GearProFormat implements Format {
    @Override
    public String code() {
        return "zeiss-gear-pro";
    }

    @Override
    public boolean recognises(Text text) {
        return RunTable.recognises(text);
    }

    @Override
    public boolean readsFilesTogether() {
        return true;
    }

    @Override
    public List<Inspection> read(Source source) {
        Map<Source.File, RunTable> tables = new LinkedHashMap<>();
        source.files().forEach(file -> tables.put(file, source.within(file, RunTable::read)));
        Source.File resultFile = only(tables, "actual")
                .orElseThrow(() -> new InputException(
                        "the results of a GEAR PRO run are in its _chr.txt file; give the two together"));
        RunTable results = Objects.requireNonNull(tables.get(resultFile));
        Row first = results.heading().rows().stream()
                .findFirst()
                .orElseThrow(() -> results.heading().row().fault("the table has no results"));
        Source.File headFile = only(tables, "date").orElse(resultFile);
        RunTable head = Objects.requireNonNull(tables.get(headFile));
        Row about = source.within(headFile, text -> head.rowOf(results.run(first)));

        var warnings = new Warnings();
        String unit = head.cell(about, "lengthunit");
        if (unit.isEmpty()) {
            warnings.add(
                    "no _hdr.txt file states the unit of this run; its values were taken as mm, as GEAR PRO writes them");
        }
        String length = unit.isEmpty() ? Units.MILLIMETRE : Quantity.unit(unit);
        if (!length.equals(Units.MILLIMETRE) && !length.equals("in")) {
            throw about.fault("the length unit " + Text.quote(unit) + " is not mm or inch");
        }
        Header header = source.within(headFile, text -> header(head, about, source.dates()));
        List<Reading> readings = source.within(resultFile, text -> new Results(results, length).readings());
        return List.of(Inspection.ofReadings("", code(), header, readings).withWarnings(warnings.list()));
    }

    private static Optional<Source.File> only(Map<Source.File, RunTable> tables, String column) {
        List<Source.File> files = tables.entrySet().stream()
                .filter(entry -> entry.getValue().heading().column(column) >= 0)
                .map(Map.Entry::getKey)
                .toList();
        if (files.size() > 1) {
            throw new InputException("the files hold more than one GEAR PRO run; give one run at a time");
        }
        return files.stream().findFirst();
    }

    private static Header header(RunTable table, Row row, Dates dates) {
        String date = table.cell(row, "date");
        String serial = table.name(row, "partsn");
        return new Header(
                table.name(row, "planid"),
                serial != null ? serial : table.name(row, "partnb"),
                date.isEmpty() ? null : dates.parse(date + " " + table.cell(row, "time"), row.line()),
                table.name(row, "mfgdev"),
                null,
                table.name(row, "lotid"),
                table.name(row, "operid"),
                Text.name(table.cell(row, "dmeswi") + " " + table.cell(row, "dmesn"), row.line()),
                false);
    }
}
