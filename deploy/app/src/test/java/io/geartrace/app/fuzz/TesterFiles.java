package io.geartrace.app.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.geartrace.formats.Formats;
import io.geartrace.formats.aqdef.DfqWriter;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.simulator.hob.HobDesign;
import io.geartrace.simulator.hob.SimulatedHob;
import java.util.List;
import java.util.stream.Collectors;

/** A simulated or invented file of each format. They are small, as the largest seed sets the size of a fuzzer's inputs. */
final class TesterFiles {
    private static final Design PINION = new Design("P", 2, 12, 20, 15, 20, 7);
    private static final Plan SHORT = Plan.STANDARD.withTeeth(1).withPoints(12);

    private static final String RESULTS = """
            10111 : fHb links 1 : 8.6
            10130 : fHbm links : 8.6
            10170 : fHbmax links : 8.6
            10190 : fHbmin links : 8.6
            20421 : Fa rechts 1 : 6.3
            20511 : Fa links 1a : 2.5
            26730 : da : 29.100
            30110 : fp links : 4.1
            31010 : Fp links : -9999.0
            31600 : Fr : 12.0
            35200 : Wkmax : 9.312
            """;

    private static final String ZEISS_HEAD = """
            planid|partnb|date|time|lengthunit|partsn|operid
            P|1|2026-03-02|07:15:40|mm|S1|O
            END
            """;
    private static final String ZEISS_RESULTS = """
            planid|partnb|id|actual|nominal|uppertol|lowertol
            P|1|Slope (fHa) (-3.50; 1; Right-Drive)|0.0021|0|0.006|-0.004
            P|1|Slope (fHa) (-3.50; 5; Right-Drive)|0.0012|0|0.006|-0.004
            P|1|Slope (fHb) (24.0; 1; Left-Coast)||0|0|0
            P|1|Pitch (fp) (pos: 24.0 -3.50; Left)|0.0015|0|0.01|
            P|1|Bore|20.01|20|0.02|-0.02
            END
            """;

    private static final String DESCRIPTION = """
            K0100 3
            K1001 P
            K2002/1 Bore
            K2101/1 20
            K2112/1 -0.02
            K2113/1 0.02
            K2142/1 mm
            K2002/2 Fa Zahn 3 links
            K2009/2 630
            K2111/2 9
            K2120/2 2
            K2142/2 um
            K2002/3 Nicks
            K2004/3 1
            """;
    private static final String VALUES = """
            20.01~0~01.02.2024/07:00:00~~#L7^4.5~0^50000~3~0~0
            K0014/0 S1
            K0001/1 20.0
            K0002/1 255
            K0001/2/2 3
            """;

    private TesterFiles() {}

    static List<byte[]> all() {
        SimulatedGear gear = SimulatedGear.good(PINION, 1).measuredBy(SHORT);
        String curves = new String(gear.mka(), ISO_8859_1);
        byte[] results = bytes(curves.substring(0, curves.indexOf("Flankenlinie:"))
                        .replace("KS.MK", "KS.MW") + "68 :Ort [mm]: 2.0 2.0\n" + RESULTS);
        return List.of(
                rows(gear.traceSheet(), "(profile|lead|index|runout),.*"),
                rows(gear.measuredBy(SHORT.withGrid(3)).traceSheet(), "(profile|lead),1,left,.*"),
                rolled("double-flank,,"),
                rolled("single-flank,,left"),
                rows(hob(), "(line-of-action|hob-lead),1,left,.*"),
                rows(hob(), "(?!line-of-action|hob-lead|.*right).*"),
                gear.mka(),
                results,
                Pieces.join(gear.mka(), results),
                Pieces.join(bytes(ZEISS_HEAD), bytes(ZEISS_RESULTS)),
                bytes(DESCRIPTION + VALUES),
                Pieces.join(bytes(DESCRIPTION), bytes(VALUES)),
                ownDfq(gear));
    }

    /** With traces for topography, waviness and rolling; the examples in the docs fit it. */
    static byte[] analysedGear() {
        return SimulatedGear.good(Design.SPUR, 1)
                .measuredBy(
                        Plan.STANDARD.withTeeth(2).withPoints(32).withGrid(3).withRolling())
                .traceSheet();
    }

    static byte[] hob() {
        return new SimulatedHob(new HobDesign("H", 2, 20, 1, 6, 64), "1", 1)
                .key("standard", "din-3968")
                .key("class", "A")
                .sheet();
    }

    /** A sheet's keys, and those rows of its table that match. */
    private static byte[] rows(byte[] sheet, String wanted) {
        String text = new String(sheet, ISO_8859_1).replaceFirst("(?m)^rows,.*\\R", "");
        int table = text.indexOf('\n', text.indexOf("trace,tooth")) + 1;
        return bytes(text.substring(0, table)
                + text.substring(table)
                        .lines()
                        .filter(row -> row.matches(wanted))
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    /** One turn of a gear with 6 teeth, at 5 points a tooth. */
    static byte[] rolled(String trace) {
        var sheet = new StringBuilder("""
                module,2
                teeth,6
                pressure_angle,20
                face_width,20
                standard,iso-1328-2:1997
                class,7
                trace,tooth,flank,position,deviation
                """);
        for (int point = 0; point < 30; point++) {
            sheet.append(trace + "," + 12 * point + "," + (point == 7 ? 30 : point % 5) + "\n");
        }
        return bytes(sheet.toString());
    }

    private static byte[] ownDfq(SimulatedGear gear) {
        Inspection inspection = Formats.read(rows(gear.traceSheet(), "profile,1,left,.*"), ReadSettings.NONE)
                .get(0);
        return DfqWriter.write(List.of(Metrology.evaluate(inspection, null, Tolerances.builtIn())));
    }

    /** | stands for a tab, ~ for AQDEF's separator of fields and ^ for that of characteristics. */
    private static byte[] bytes(String text) {
        return text.replace('|', '\t')
                .replace('~', '\u0014')
                .replace('^', '\u000F')
                .getBytes(ISO_8859_1);
    }
}
