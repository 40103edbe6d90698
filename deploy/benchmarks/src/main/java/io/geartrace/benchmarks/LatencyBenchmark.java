package io.geartrace.benchmarks;

import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.SimulatedGear;
import io.geartrace.testsupport.browser.Browser;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * From the last byte of a failing gear to its alarm in the floor board's document in Chromium. Ten gears a second flow,
 * and every fifth fails, each under a new part number so that it raises an alarm of its own.
 */
final class LatencyBenchmark {
    private static final int WARM_UP_GEARS = 1_500;
    private static final int WARM_UP_ALARMS = 40;
    private static final int GEARS_FOR_EACH_ALARM = 5;
    private static final String WATCH = """
            window.seen = {};
            new MutationObserver(() => {
              for (const part of document.getElementById('open-alarms').textContent.match(/BAD-\\d+/g) ?? []) {
                window.seen[part] ??= Date.now();
              }
            }).observe(document.body, {childList: true, subtree: true});
            """;

    private LatencyBenchmark() {}

    static void run(int alarms) throws IOException, InterruptedException {
        var failing = new Gears(List.of(SimulatedGear.good(Design.SPUR, 1).with(new Fault.Helix(0.06))), 1);
        try (Scratch scratch = Scratch.create();
                var service = new Service(scratch.path().resolve("data"));
                var shop = new Shop(scratch.path(), service);
                var browser = new Browser(service.address())) {
            for (int i = 0; i < WARM_UP_GEARS; i++) {
                shop.send();
            }
            service.awaitRecorded(shop.sent());
            browser.driver().executeCdpCommand("Network.enable", Map.of());
            browser.driver()
                    .executeCdpCommand(
                            "Network.setExtraHTTPHeaders",
                            Map.of("headers", Map.of("Authorization", service.authorization())));
            browser.open("/").find("body[data-connected]");
            browser.driver().executeScript(WATCH);

            List<Long> sentAt = new ArrayList<>();
            long start = System.nanoTime();
            for (int turn = 1; sentAt.size() < WARM_UP_ALARMS + alarms; turn++) {
                Shop.awaitTurn(start, turn);
                if (turn % GEARS_FOR_EACH_ALARM == 0) {
                    sentAt.add(shop.send(failing.next("BAD-" + sentAt.size(), "1", Instant.now())));
                } else {
                    shop.send();
                }
            }
            browser.sees("#open-alarms", "BAD-" + (sentAt.size() - 1));

            var seen = (Map<?, ?>) Objects.requireNonNull(browser.driver().executeScript("return window.seen"));
            List<Double> millis = IntStream.range(WARM_UP_ALARMS, sentAt.size())
                    .mapToObj(i -> seen.get("BAD-" + i) instanceof Number at
                            ? at.doubleValue() - sentAt.get(i)
                            : Double.POSITIVE_INFINITY)
                    .toList();
            Figures.print(
                    "%d alarms: median %.0f ms, p95 %.0f ms, p99 %.0f ms, slowest %.0f ms",
                    alarms,
                    Figures.percentile(millis, 0.5),
                    Figures.percentile(millis, 0.95),
                    Figures.percentile(millis, 0.99),
                    Figures.percentile(millis, 1));
        }
    }
}
