package io.geartrace.charts.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.display.Paper;
import io.geartrace.charts.display.UnitSystem;
import io.geartrace.charts.pdf.Pdfs;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.Flank;
import io.geartrace.model.Limits;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Evaluation;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Reading;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static List<Evaluation> named(String part) {
        var header =
                new Header(part, "0007", Instant.parse("2026-03-02T07:15:40Z"), null, null, null, null, null, false);
        var reading = new Reading(
                "fHa", Flank.LEFT, null, null, -5.08, Units.MICROMETRE, Limits.plusMinus(2.54), false, null);
        var inspection = Inspection.ofReadings("id", "test", header, List.of(reading));
        return List.of(Metrology.evaluate(inspection, null, Tolerances.builtIn()));
    }

    private static CSVRecord firstRow(String part, Display display) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(ResultCsv.write(named(part), display)))
                .getRecords()
                .get(0);
    }

    @Test
    void csvHasARowForEachValueWithNumbersAsNumbers() throws IOException {
        assertThat(firstRow("PN", Display.DEFAULT).toMap())
                .containsAllEntriesOf(Map.of(
                        "measured_at",
                        "2026-03-02T07:15:40Z",
                        "symbol",
                        "fHa",
                        "flank",
                        "left",
                        "value",
                        "-5.08",
                        "unit",
                        "um",
                        "lower",
                        "-2.54",
                        "verdict",
                        "nonconforming"));
        assertThat(firstRow("PN", new Display(UnitSystem.INCH, Paper.A4, ZoneOffset.UTC))
                        .toMap())
                .containsAllEntriesOf(Map.of("value", "-2", "unit", "0.0001 in", "upper", "1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1|'=1+1",
                "+1|'+1",
                "-A1|'-A1",
                "@SUM(A1)|'@SUM(A1)",
                "` =1`|' =1",
                "'a|''a",
                "a;=1+1|a;'=1+1",
                "<script>|<script>",
                "a,b c=\"d\"\\|a,b c=\"d\"\\",
                "齿轮|齿轮",
                "PN-1|PN-1"
            })
    void csvTextIsNeverAFormula(String part, String cell) throws IOException {
        assertThat(firstRow(part, Display.DEFAULT).get("part")).isEqualTo(cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<script>", "=1+1", "a,b c=\"d\"\\", "齿轮"})
    void excelKeepsTextExactlyAndHoldsNoFormula(String part, @TempDir Path folder) throws Exception {
        Map<String, byte[]> entries = new HashMap<>();
        Path file = Files.write(
                folder.resolve("results.xlsx"),
                Pdfs.keep("results.xlsx", ResultWorkbook.write(named(part), Display.DEFAULT)));
        try (var zip = new ZipFile(file.toFile())) {
            for (var entry : zip.stream().toList()) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }

        var texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(entries.get("xl/sharedStrings.xml")))
                .getElementsByTagName("t");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .contains(part, "0007", "fHa left (um)");
        for (String sheet : List.of("sheet1", "sheet2")) {
            assertThat(new String(entries.get("xl/worksheets/" + sheet + ".xml"), StandardCharsets.UTF_8))
                    .contains("<v>-5.08</v>")
                    .doesNotContain("<f>");
        }
    }
}
