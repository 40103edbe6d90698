package io.geartrace.simulator.gear;

import static io.geartrace.simulator.gear.Decimals.fixed;

import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Writes a simulated inspection in the layout of a Klingelnberg curve file, with times in UTC. */
final class MkaWriter {
    private static final int VALUES_PER_LINE = 12;
    private static final int VALUE_WIDTH = 13;

    private final SimulatedGear simulated;
    private final Tester tester;
    private final Involute gear;
    private final StringBuilder text = new StringBuilder(1 << 17);

    MkaWriter(SimulatedGear simulated) {
        this.simulated = simulated;
        tester = new Tester(simulated);
        gear = tester.gear;
    }

    byte[] write() {
        List.of(
                        "HEADER KS.MK.FILE",
                        "TYPE      STI",
                        "VERSION   10.0 /2",
                        "SEPARATOR :",
                        "UNITS     mm",
                        "ANGLE     decimal",
                        "PROFILE   diameter",
                        "LANGUAGE  0 DEU",
                        "UNDEFINED -2147483.648",
                        "")
                .forEach(this::line);
        identity();
        geometry();
        limits();
        line("");
        List<Curve> profiles = tester.profiles();
        traces("Flankenlinie:", "x", tester.leads());
        traces("Profil:", "z", profiles);
        double[] left = tester.index(Side.LEFT);
        double[] right = tester.index(Side.RIGHT);
        double[] runout = tester.runout();
        pitch("linke Zahnflanke", left, runout);
        pitch("rechte Zahnflanke", right, runout);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void identity() {
        var time = simulated.label().measuredAt().atOffset(ZoneOffset.UTC);
        String clock = time.format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT));
        line("  1   :GearTrace simulator");
        code(2, "Datum", time.format(DateTimeFormatter.ofPattern("dd.MM.yy", Locale.ROOT)));
        code(3, "Zeit", clock + "   /   " + clock);
        code(6, "Zeichnungsnr", simulated.design().part());
        code(7, "Serien-Nr", simulated.label().serial());
        code(10, "Bemerkung", "simulated");
    }

    private void geometry() {
        Design design = simulated.design();
        double helix = design.helixAngle();
        code(21, "Normalmodul mn [mm]", fixed(design.module(), 4));
        code(22, "Zähnezahl z", design.teeth() + "   Außenverzahnung");
        code(23, "Schrägungswinkel [Grad]", fixed(helix, 4) + (helix < 0 ? "   links" : helix > 0 ? "   rechts" : ""));
        code(24, "Eingriffswinkel [Grad]", fixed(design.pressureAngle(), 4));
        code(25, "Profilverschiebungsfaktor x", "0");
        code(26, "Zahnbreite [mm]", fixed(design.faceWidth(), 4));
        code(27, "Kopfkreisdurchmesser da [mm]", fixed(2 * gear.tipRadius, 4));
        line("  40  :Messwege Profil, Eingabe in Durchmesser");
        bothFlanks(41, "Messanfang", gear.diameterAt(tester.scanStart()));
        bothFlanks(42, "Auswerteanfang", gear.diameterAt(gear.startRoll));
        bothFlanks(43, "Auswerteende", gear.diameterAt(gear.endRoll()));
        bothFlanks(44, "Messende", 2 * gear.tipRadius);
        bothFlanks(45, "Auswertestrecke", gear.endRoll() - gear.startRoll);
        bothFlanks(46, "Flankenlinienmesskreis", 2 * gear.radius);
        code(47, "Teilungsmesskreis [mm]", fixed(2 * gear.radius, 4));
        bothFlanks(61, "Messanfang", 0);
        bothFlanks(62, "Auswerteanfang", gear.faceMargin());
        bothFlanks(63, "Auswerteende", design.faceWidth() - gear.faceMargin());
        bothFlanks(64, "Messende", design.faceWidth());
        bothFlanks(65, "Lage des Profils", design.faceWidth() / 2);
        code(161, "Zaehlrichtung :ZRICH", "0");
        code(164, "Seitendefinition :ZSDEF", "0");
        code(165, "Reference fHb :R_FHB", "1 : L: + : R: -");
        code(178, "Vorzeichen Flankenlinie :LVORZ", "1: DIN");
        code(179, "Bezugslaenge Flankenlinie :BZGFL", "1: Z");
        code(180, "Bezugslaenge Profil :BZGPR", "0: M1-M2");
        code(181, "Plusmaterial Flanke :PLMFL", "0: 0: 1");
        code(182, "Plusmaterial Profil :PLMPR", "0: 0: 1");
    }

    /** What an operator would key in for the drawing's class: ISO 1328-1:2013's formulas, to whole µm. */
    private void limits() {
        Design design = simulated.design();
        double d = 2 * gear.radius;
        double m = design.module();
        double pitch = 0.001 * d + 0.4 * m + 5;
        double cumulative = 0.002 * d + 0.55 * Math.sqrt(d) + 0.7 * m + 12;
        String profile = slope(0.4 * m + 0.001 * d + 4, gear.endRoll() - gear.startRoll);
        String lead = slope(0.05 * Math.sqrt(d) + 0.35 * Math.sqrt(design.faceWidth()) + 4, design.faceWidth());
        code(82, "Winkelabw. links: FHAL", profile);
        code(83, "Winkelabw. rechts: FHAR", profile);
        code(89, "Winkelabw. links: FHBL", lead);
        code(90, "Winkelabw. rechts: FHBR", lead);
        graded(210, "fp links", pitch);
        graded(211, "fp rechts", pitch);
        graded(214, "Fp links", cumulative);
        graded(215, "Fp rechts", cumulative);
        graded(218, "Fr", 0.9 * cumulative);
    }

    private String limit(double atClass5) {
        return fixed(atClass5 * simulated.design().classFactor(), 0);
    }

    private String slope(double atClass5, double length) {
        return limit(atClass5) + " : -" + limit(atClass5) + " : 0: " + fixed(length, 4);
    }

    private void graded(int code, String label, double atClass5) {
        code(code, label, limit(atClass5) + " : " + simulated.design().isoClass());
    }

    private void traces(String title, String place, List<Curve> curves) {
        line(title);
        for (Curve curve : curves) {
            if (curve.extra()) {
                continue;
            }
            boolean left = curve.side() == Side.LEFT;
            int count = curve.deviations().length;
            line("Zahn-Nr.: " + curve.tooth() + (left ? " links" : " rechts") + " / " + count + "  Werte  " + place
                    + "= " + fixed(curve.at(), 3));
            for (int i = 0; i < count; i++) {
                // The probe's own axis: it reads less where a left flank has more material.
                column(left ? -curve.deviations()[i] : curve.deviations()[i]);
                if ((i + 1) % VALUES_PER_LINE == 0 || i + 1 == count) {
                    line("");
                }
            }
            line("");
        }
    }

    private void pitch(String title, double[] index, double[] runout) {
        line("        " + title);
        line("        Zahn-Nr.          fp           Fp           Fr");
        line("");
        for (int i = 0; i < index.length; i++) {
            text.append(String.format(Locale.ROOT, "       %-10d", i + 1));
            column(index[i] - index[Math.floorMod(i - 1, index.length)]);
            column(index[i]);
            column(runout[i]);
            line("");
        }
        line("");
    }

    private void column(double value) {
        String number = fixed(value, 3);
        text.append(" ".repeat(Math.max(1, VALUE_WIDTH - number.length()))).append(number);
    }

    private void bothFlanks(int code, String label, double millimetres) {
        code(code, label + " [mm]", fixed(millimetres, 4) + "   " + fixed(millimetres, 4));
    }

    private void code(int code, String label, String value) {
        line(String.format(Locale.ROOT, "  %-4d:%s: %s", code, label, value));
    }

    private void line(String line) {
        text.append(line).append("\r\n");
    }
}
