package io.geartrace.formats.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.part.Accuracy;
import io.geartrace.model.part.KChart;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.part.Polyline;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartSpecificationReaderTest {
    private static final String YAML = """
            part: 007
            revision: 1.10
            accuracy: {standard: "iso-1328-1:2013", class: 6}
            limits:                       # µm
              fHa: {lower: -4, upper: 6.5}
            kchart:
              profile:
                align: best-fit
                upper: [[5.0, 0], [14.5, 0]]
                lower: [[5.0, -8], [9.75, -4], [14.5, -8]]
            """;

    private static PartSpecification read(String text) {
        return PartSpecificationReader.read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** From alternating positions and values. */
    private static Polyline line(double... pairs) {
        return new Polyline(IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Polyline.Point(pairs[2 * i], pairs[2 * i + 1]))
                .toList());
    }

    @Test
    void readsNamesAsTheyAreSpelled() {
        PartSpecification part = read(YAML);

        assertThat(part.part()).isEqualTo("007");
        assertThat(part.revision()).isEqualTo("1.10");
        assertThat(part.accuracy()).isEqualTo(new Accuracy("iso-1328-1:2013", "6"));
        assertThat(part.limits()).containsExactly(new StatedLimit("fHa", null, new Limits(-4.0, 6.5), null));
        assertThat(part.right().profile().kchart().outline())
                .isEqualTo(new KChart.Lines(line(5, 0, 14.5, 0), line(5, -8, 9.75, -4, 14.5, -8), false));
    }

    @Test
    void ordinaryVariantsReadTheSame() {
        String json = """
                {
                \t"part": "007", "revision": "1.10", "accuracy": {"standard": "iso-1328-1:2013", "class": 6},
                \t"limits": {"fHα": {"lower": -4, "upper": "6,5"}},
                \t"KChart": {"profile": {"upper": [[14.5, 0], [5, 0]], "lower": [[5, -8], [9.75, -4], [14.5, -8]]}}
                }""";

        assertThat(read(json)).isEqualTo(read(YAML));
        assertThat(read("\uFEFF" + YAML.replace("\n", " \t\r\n"))).isEqualTo(read(YAML));
        assertThat(PartSpecificationReader.read(YAML.getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(read(YAML));
        assertThat(PartSpecificationReader.read(YAML.getBytes(StandardCharsets.ISO_8859_1)))
                .isEqualTo(read(YAML));
    }

    @Test
    void aBandForOneFlankLeavesTheOtherFree() {
        PartSpecification part = read("part: P\nkchart: {lead: {align: best-fit, left: {tolerance: 8}}}");

        assertThat(part.left().lead().kchart().alignment()).isEqualTo(KChart.Alignment.BEST_FIT);
        assertThat(part.right().lead().kchart()).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "acuracy: {class: 6} | line 2: unknown key 'acuracy'; did you mean 'accuracy'?",
                "geometry:/  teeth: 30/  modul: 2 | line 4: geometry: unknown key 'modul'; did you mean 'module'?",
                "limits: {fHA: 5} | line 2: limits: unknown symbol 'fHA'; did you mean 'fHa'?",
                "limits: {fHa: 5, fHa: 6} | 'fHa' is given twice",
                "limits: {fHa: {lower: 6, upper: -4}} | line 2: limits.fHa: the lower limit",
                "limits: {fHa: {lower: -4,5, upper: 6}} | unknown key '5'",
                "limits: {Fa: .nan} | is not a number",
                "limits: {MdK: 64.2} | give the limits of MdK as",
                "limits: {Fr: {left: 5}} | belongs to the whole gear",
                "geometry:/  tip_diameter: 1,234 | line 3: geometry.tip_diameter: '1,234' is ambiguous",
                "geometry: {teeth: 30.5} | line 2",
                "accuracy: {class: 6} | 'standard' is missing",
                "kchart: {profile: {upper: [[5, 0], [9, 0]], lower: [[5, -1], [9, 1]]}} | the lower line is above the upper one at 9",
                "kchart: {profile: {upper: [[5, 0], [9, 0], [7, 0]], lower: [[5, -1], [9, -1]]}} | must run one way",
                "kchart: {profile: {tolerance: 8, align: pinned}} | needs 'at'",
                "kchart: {profile: {tolerance: 8, align: middle}} | not one of best-fit, high-point, pinned",
                "kchart: {lead: {tolerance: 8, axis: diameter}} | unknown key 'axis'",
                "decision: guard-band | needs 'uncertainty'",
                "version: 2 | up to version 1",
                "limits: [1 | not valid YAML",
                "limits: &a {fHa: *a} | unknown key 'fHa'"
            })
    void aMistakeNamesItsLineAndCause(String lines, String message) {
        assertThatThrownBy(() -> read("part: P\n" + lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyCutOfADocumentGivesAResultOrAPlainError() {
        int refused = 0;
        for (int length = 0; length < YAML.length(); length++) {
            try {
                read(YAML.substring(0, length));
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(YAML.length() / 2, YAML.length() - 1);
    }
}
