package io.geartrace.pipeline.monitor.process;

import static io.geartrace.pipeline.monitor.Floor.MACHINE;
import static io.geartrace.pipeline.monitor.Floor.PART;
import static io.geartrace.pipeline.monitor.Floor.SETTINGS;
import static io.geartrace.pipeline.monitor.Floor.evaluation;
import static io.geartrace.pipeline.monitor.Floor.live;
import static io.geartrace.pipeline.monitor.Floor.run;
import static io.geartrace.pipeline.monitor.Floor.slope;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geartrace.pipeline.monitor.Floor;
import io.geartrace.storage.audit.AuditTrail;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessControlTest {
    private static final String KEY = "fHb left";

    private Floor floor;
    private ProcessControl control;

    @BeforeEach
    void open(@TempDir Path folder) {
        floor = new Floor(folder.resolve("a.db"));
        control = new ProcessControl(floor.database, SETTINGS);
    }

    @AfterEach
    void close() {
        floor.close();
    }

    private double center() {
        return floor.stream(KEY).present().limits().center();
    }

    private double mean(int first, int last) {
        return floor.stream(KEY).points().stream()
                .filter(point -> point.sequence() >= first && point.sequence() <= last && point.excluded() == null)
                .mapToDouble(StreamHistory.Point::value)
                .average()
                .orElseThrow();
    }

    @Test
    void limitsAreFrozenUntilANewBaseline() {
        floor.accept(run(1, 90, n -> n > 40 ? 3 : 0));
        assertThat(center()).isCloseTo(mean(1, 30), within(1e-12));
        control.setBaseline(PART, MACHINE, 45, 85L, "new fixture", "eve");
        assertThat(center()).isCloseTo(mean(45, 85), within(1e-12));
        assertThat(floor.stream(KEY).points().get(43).chart().level().center()).isCloseTo(mean(1, 30), within(1e-12));
        assertThat(floor.stream(KEY).phases())
                .extracting(StreamHistory.Stage::reason)
                .containsExactly("Start", "New baseline: new fixture");
        assertThatThrownBy(() -> control.setBaseline(PART, MACHINE, 10, null, "why", "eve"))
                .hasMessageContaining("before the present phase");
        assertThatThrownBy(() -> control.setBaseline(PART, MACHINE, 88, null, "why", "eve"))
                .hasMessageContaining("at least 10 points");
    }

    @Test
    void anExcludedPointLeavesTheLimitsAndStaysOnTheChart() {
        floor.accept(run(1, 35, n -> n == 7 ? 5 : 0));
        double before = center();
        assertThatThrownBy(() -> control.exclude(PART, MACHINE, KEY, 7, true, " ", "eve"))
                .hasMessageContaining("give a reason");
        control.exclude(PART, MACHINE, KEY, 7, true, "dirt", "eve");
        assertThat(floor.stream(KEY).points().get(6).excluded()).isEqualTo("dirt");
        assertThat(center()).isCloseTo(mean(1, 30), within(1e-12)).isLessThan(before - 0.1);
        control.exclude(PART, MACHINE, KEY, 7, false, "it was real", "eve");
        assertThat(center()).isEqualTo(before);
        assertThat(new AuditTrail(floor.database).list("PN-100 on H-12", 9, 0).items())
                .extracting(AuditTrail.Entry::detail)
                .containsExactly("fHb left, point 7: it was real", "fHb left, point 7: dirt");
    }

    @Test
    void aToolChangeStartsAPhaseThatLearnsAfresh() {
        floor.accept(run(1, 40, n -> 0));
        control.markToolChange(PART, MACHINE, null, "hob resharpened", "eve");
        floor.accept(run(41, 75, n -> 3));
        assertThat(center()).isCloseTo(mean(41, 70), within(1e-12));
        floor.accept(live(76, evaluation(76, MACHINE, "T2", slope("fHb", 1, -3))));
        assertThat(floor.stream(KEY).present()).isEqualTo(new StreamHistory.Stage(3, "Tool T2", null));
        assertThat(floor.raised()).isEmpty();
    }
}
