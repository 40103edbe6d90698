package io.geartrace.app.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.geartrace.app.plant.Api;
import io.geartrace.app.plant.Plant;
import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.simulator.line.PseudoTerminal;
import io.geartrace.simulator.line.Sender;
import io.geartrace.testsupport.Postgres;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Inspections flow from a pseudo-terminal through a plant while each of its parts is killed. The short form runs in CI;
 * docs/development.md gives the long one.
 */
class FaultTest {
    private static final int INSPECTIONS = Integer.getInteger("geartrace.faults.inspections", 480);
    private static final int ROUNDS = Integer.getInteger("geartrace.faults.rounds", 1);
    private static final long SEED = Long.getLong("geartrace.faults.seed", 1);
    private static final Duration LONGEST = Duration.ofMinutes(9 + INSPECTIONS / 500);
    /** More files than the spool's quota holds. */
    private static final int TO_FILL_SPOOL = 240;

    private static final List<ProductionRun> RUNS = IntStream.range(0, 3)
            .mapToObj(i -> ProductionRun.of(new Design("FAULT-" + i, 2, 30, 20, 0, 20, 7), "FAULT-H", SEED + i)
                    .timed(Instant.parse("2026-03-02T06:00:00Z"), Duration.ofSeconds(20))
                    .wearing(0.15 * i, 70)
                    .measuredBy(Plan.STANDARD.withTeeth(1).withPoints(160)))
            .toList();

    private static byte[] file(int index) {
        SimulatedGear gear = RUNS.get(index % RUNS.size()).gear(index / RUNS.size() + 1);
        return (index % 101 == 50 ? gear.with(new Fault.Helix(0.08)) : gear).traceSheet();
    }

    @Test
    void everyAcknowledgedInspectionIsStoredOnceAndTheAlarmsAreThoseOfAnUndisturbedRun() throws Exception {
        ExecutorService tester = Executors.newSingleThreadExecutor();
        try (var rig = new Rig()) {
            rig.start(ROUNDS > 1);
            var allowed = new Semaphore(0);
            var acknowledged = new AtomicInteger();
            var refused = new AtomicInteger();
            Future<?> sending = tester.submit(() -> send(rig.line(), allowed, acknowledged, refused));

            var random = new Random(SEED);
            int share = (INSPECTIONS - ROUNDS * TO_FILL_SPOOL) / (ROUNDS * Rig.Blow.values().length);
            int released = 0;
            for (int round = 0; round < ROUNDS; round++) {
                List<Rig.Blow> blows = new ArrayList<>(List.of(Rig.Blow.values()));
                Collections.shuffle(blows, random);
                for (Rig.Blow blow : blows) {
                    // Each blow falls in the first half of its share, so that files are on their way.
                    int moment = released + 1 + random.nextInt(share / 2);
                    int more = blow == Rig.Blow.LINK_AND_SPOOL ? share + TO_FILL_SPOOL : share;
                    allowed.release(more);
                    released += more;
                    await().atMost(LONGEST)
                            .pollInterval(Duration.ofMillis(2))
                            .until(() -> acknowledged.get() >= moment);
                    rig.strike(blow);
                }
            }
            allowed.release(INSPECTIONS);
            sending.get(LONGEST.toSeconds(), TimeUnit.SECONDS);

            Api undisturbed = Plant.shared().api();
            Set<String> ids = new HashSet<>();
            IntStream.range(0, INSPECTIONS).forEach(index -> ids.add(undisturbed.upload(file(index))));
            assertThat(ids).hasSize(INSPECTIONS);

            await().atMost(LONGEST)
                    .pollInterval(Duration.ofSeconds(1))
                    .ignoreExceptions()
                    .untilAsserted(() -> {
                        assertThat(rig.api().total("/api/v1/inspections")).isEqualTo(INSPECTIONS);
                        JsonNode recorded = Api.influx(rig.influxUrl(), "SELECT id FROM inspection");
                        assertThat(recorded).hasSize(INSPECTIONS);
                        assertThat(stream(recorded)
                                        .map(row -> row.get(1).asText())
                                        .collect(Collectors.toSet()))
                                .isEqualTo(ids);
                        for (String url :
                                List.of(rig.influxUrl(), Plant.shared().server().influxUrl())) {
                            for (String measurement : List.of("metric", "control")) {
                                assertThat(Api.influx(
                                                        url,
                                                        "SELECT count(value) FROM " + measurement
                                                                + " WHERE machine = 'FAULT-H' AND symbol = 'Fr'")
                                                .at("/0/1")
                                                .asInt())
                                        .as(measurement)
                                        .isEqualTo(INSPECTIONS);
                            }
                        }
                    });
            assertThat(rig.api().total("/api/v1/quarantine"))
                    .as("at most the transfers that a killed agent or a full spool broke off")
                    .isLessThanOrEqualTo(refused.get());
            assertThat(alarms(rig.api()))
                    .anyMatch(alarm -> alarm.contains("out-of-tolerance"))
                    .isEqualTo(alarms(undisturbed));
            assertThat(rig.logs())
                    .doesNotContain(
                            Postgres.PASSWORD, BrokerMain.PASSWORD, rig.api().token());
            System.out.printf(
                    "%d inspections, %d blows, %d transfers repeated, %d alarms%n",
                    INSPECTIONS,
                    ROUNDS * Rig.Blow.values().length,
                    refused.get(),
                    alarms(undisturbed).size());
        } finally {
            tester.shutdownNow();
        }
    }

    /** As a tester's operator would: a file that was not acknowledged is sent again. */
    private static Void send(PseudoTerminal line, Semaphore allowed, AtomicInteger acknowledged, AtomicInteger refused)
            throws InterruptedException {
        for (int index = 0; index < INSPECTIONS; index++) {
            allowed.acquire();
            while (acknowledged.get() == index) {
                try {
                    Sender.XMODEM_1K.send(line, file(index));
                    acknowledged.incrementAndGet();
                } catch (IOException e) {
                    refused.incrementAndGet();
                    Thread.sleep(500);
                }
            }
        }
        return null;
    }

    private static List<String> alarms(Api api) {
        return RUNS.stream()
                .flatMap(run -> stream(api.json(
                                "/api/v1/alarms?limit=1000&part=" + run.design().part())
                        .get("items")))
                .map(alarm -> Stream.of(
                                "part",
                                "kind",
                                "inspection",
                                "lastInspection",
                                "count",
                                "state",
                                "message",
                                "characteristics")
                        .map(field -> String.valueOf(alarm.get(field)))
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private static Stream<JsonNode> stream(JsonNode array) {
        return IntStream.range(0, array.size()).mapToObj(array::get);
    }
}
