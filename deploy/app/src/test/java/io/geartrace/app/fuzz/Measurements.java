package io.geartrace.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.geartrace.formats.Formats;
import io.geartrace.formats.gauge.GaugeProtocol;
import io.geartrace.formats.gauge.Gauges;
import io.geartrace.formats.part.PartSpecificationReader;
import io.geartrace.formats.part.SpecificationText;
import io.geartrace.formats.part.ToleranceTableReader;
import io.geartrace.formats.study.ValueTable;
import io.geartrace.metrology.Metrology;
import io.geartrace.metrology.tolerance.Tolerances;
import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.model.inspection.Header;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.model.transfer.GaugeSetup;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.spc.distribution.Family;
import io.geartrace.spc.gauge.GaugeStudy;
import io.geartrace.spc.gauge.Trials;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.study.ChartType;
import io.geartrace.spc.study.Studies;
import io.geartrace.spc.study.StudyPlan;
import io.geartrace.spc.watch.SpcConfig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Targets for measurements, and for the files that say how to read and judge them. */
final class Measurements {
    /** Made on first use, as instrumenting the classes behind them takes seconds. */
    private static final class Judged {
        static final Inspection GEAR =
                Formats.read(TesterFiles.analysedGear(), ReadSettings.NONE).get(0);
        static final Inspection HOB =
                Formats.read(TesterFiles.hob(), ReadSettings.NONE).get(0);
    }

    private Measurements() {}

    static void file(byte[] input) throws IOException {
        judge(Pieces.of(input, 0), ReadSettings.NONE);
    }

    /** A mapping, then the export that it describes. */
    static void mapping(byte[] input) throws IOException {
        List<byte[]> pieces = Pieces.of(input, 2);
        String yaml = new String(pieces.get(0), StandardCharsets.UTF_8);
        judge(
                List.of(pieces.get(pieces.size() - 1)),
                new ReadSettings("UTC", null, ReadSettings.DateOrder.DAY_FIRST, yaml, null, Header.EMPTY));
    }

    static void part(byte[] input) throws IOException {
        PartSpecification part = PartSpecificationReader.read(input);
        Tolerances.builtIn().check(part);
        Finite.check(Metrology.evaluate(part.hob() == null ? Judged.GEAR : Judged.HOB, part, Tolerances.builtIn()));
    }

    /** What the web app's form does to a specification, which need not be valid. What it writes must read back the same. */
    static void partEditor(byte[] input) {
        String source = new String(input, StandardCharsets.UTF_8);
        var edited = new SpecificationText(source);
        edited.set("revision", edited.get("part")).set("limits.fHa", "").setYaml("kchart.lead.upper", "[[1, 0]]");
        var unused = new SpecificationText(source).changesTo(edited);
        assertThatNoException()
                .isThrownBy(() -> assertThat(new SpecificationText(edited.text()).changesTo(edited))
                        .isEmpty());
    }

    static void toleranceTable(byte[] input) {
        Tolerances.builtIn().with(ToleranceTableReader.read(input));
    }

    /** A record, offered to every protocol. */
    static void gauge(byte[] input) throws IOException {
        List<InputException> refusals = new ArrayList<>();
        for (GaugeProtocol protocol : Gauges.PROTOCOLS) {
            var setup = new GaugeSetup(
                    protocol.code(),
                    List.of(new GaugeSetup.Channel(1, "P", "MdK", null, "inch", Limits.atMost(1), 2.0)));
            try {
                judge(List.of(input), new ReadSettings(null, null, null, null, setup, Header.EMPTY));
            } catch (InputException refused) {
                refusals.add(refused);
            }
        }
        if (refusals.size() == Gauges.PROTOCOLS.size()) {
            throw refusals.get(0);
        }
    }

    /** A gauge study if the table has parts, else a type 1 and a process study; its length picks chart and distribution. */
    static void study(byte[] input) throws IOException {
        List<ValueTable.Entry> rows = ValueTable.trials(input).entries();
        List<Trials.Trial> trials = rows.stream()
                .map(row -> Trials.Trial.of(row.part(), row.appraiser(), row.value()))
                .toList();
        if (rows.get(0).part() != null) {
            Finite.check(GaugeStudy.of(trials, null, 20.0, List.of()));
            return;
        }
        List<ChartType> charts = List.of(ChartType.values());
        List<Family> families = List.of(Family.values());
        ChartType chart = charts.get(input.length % charts.size());
        Family family = families.get(input.length / charts.size() % families.size());
        var specification = new Specification(
                "x", "", Limits.atMost(20), family == Family.NORMAL ? Nature.SIGNED : Nature.MAGNITUDE);
        Finite.check(Studies.run(
                ValueTable.series(input).subgroups(),
                new StudyPlan(specification, SpcConfig.DEFAULT.settings(), family, chart, null, Set.of(), null, null)));
        Finite.check(GaugeStudy.of(trials, 10.0, 20.0, List.of()));
    }

    private static void judge(List<byte[]> contents, ReadSettings settings) throws IOException {
        List<RawFile> files =
                contents.stream().map(bytes -> new RawFile("", bytes)).toList();
        for (Inspection inspection :
                Formats.read(new Transfer("id", "fuzz", Instant.EPOCH, Origin.LIVE, files, settings, null))) {
            Finite.check(Metrology.evaluate(inspection, null, Tolerances.builtIn()));
        }
    }
}
