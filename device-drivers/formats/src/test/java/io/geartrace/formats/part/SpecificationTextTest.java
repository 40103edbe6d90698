package io.geartrace.formats.part;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.formats.Formats;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.Range;
import io.geartrace.model.inspection.StatedLimit;
import io.geartrace.model.part.KChart;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.testsupport.TestData;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecificationTextTest {
    private static final String YAML = """
            # Drawing 4711, sheet 2
            part: PN-100    # as stamped
            accuracy: {standard: "iso-1328-1:2013", class: 6}   # agreed
            limits:                       # override the class; µm
              fHα: {lower: -4, upper: 6}
              Fp: 20

            kchart:
              profile:                    # or lead
                upper: [[5.0, 0], [14.5, 0]]  # flat
                lower: [
                  [5.0, -8],   # root
                  [14.5, -8]]
                right: {align: high-point}
            """;

    private static PartSpecification read(String text) {
        return PartSpecificationReader.read(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "limits: { # agreed\n  Fp: 20}",
                "limits: {Fp: 20 # agreed\n  }",
                "limits: {Fp: # agreed\n  20}",
                "limits: # agreed\n# in May\n  Fp: 20"
            })
    void keepsTheValuesWhereverACommentStands(String limits) {
        String text = new SpecificationText("part: P\n" + limits + "\n")
                .set("revision", "B")
                .text();

        assertThat(read(text)).isEqualTo(read("part: P\nrevision: B\nlimits: {Fp: 20}"));
    }

    @Test
    void changesWhatItIsToldToAndKeepsTheRest() {
        String text = new SpecificationText(YAML)
                .set("accuracy.class", "7")
                .set("limits.fp", "5")
                .setYaml("limits.fHa", "")
                .setYaml("kchart.profile.upper", "[[5, 1], [14.5, 1]]")
                .text();

        assertThat(new SpecificationText(YAML).changesTo(new SpecificationText(text)))
                .extracting(SpecificationText.Change::key)
                .containsExactly(
                        "accuracy.class", "limits.fp", "kchart.profile.upper", "limits.fHα.lower", "limits.fHα.upper");
        assertThat(text).startsWith("# Drawing 4711, sheet 2\n");
        assertThat(read(text).right().profile().kchart().alignment()).isEqualTo(KChart.Alignment.HIGH_POINT);
        assertThat(new SpecificationText(YAML).text()).isEqualTo(YAML);
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "1.10", "null", "no", "a: b # c", "=1+1", "a,b c=\"d\"\\", "齿轮", "*x", "<<"})
    void anyNameStaysThatText(String name) {
        assertThat(read(new SpecificationText("{\"part\": \"P\"}")
                                .set("part", name)
                                .text())
                        .part())
                .isEqualTo(name);
    }

    @Test
    void aDraftStatesWhatTheTestersFileDoes() {
        Inspection wheel = Formats.read(TestData.bytes("klingelnberg/wheel.mka"), ReadSettings.NONE)
                .get(0);

        PartSpecification draft = read(SpecificationDraft.of(wheel));

        assertThat(draft.nominal().gear().orElseThrow().teeth()).isEqualTo(52);
        assertThat(draft.nominal().contradictions(wheel.geometry())).isEmpty();
        assertThat(draft.conventions().applyTo(Conventions.ISO))
                .isEqualTo(wheel.setup().conventions());
        assertThat(draft.limits())
                .contains(
                        new StatedLimit("fHb", null, Limits.plusMinus(11), null),
                        new StatedLimit("Fr", null, Limits.atMost(22), null));
        assertThat(draft.left().lead().range().stated()).isEqualTo(new Range(0.75, 14.25));
    }
}
