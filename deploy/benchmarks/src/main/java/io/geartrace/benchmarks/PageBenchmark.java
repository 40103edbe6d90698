package io.geartrace.benchmarks;

import io.geartrace.model.inspection.Header;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.pipeline.monitor.Monitor;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.spc.watch.SpcConfig;
import io.geartrace.storage.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The time to fetch whole pages, with a tenth of the inspections stored and with all. The real evaluator and monitor
 * fill the archive in this process, with short traces on one tooth to save time: these pages read no traces.
 */
final class PageBenchmark {
    private static final int BATCH = 250;
    private static final int REQUESTS = 300;
    private static final Duration CYCLE = Duration.ofMinutes(8);
    private static final Pattern CHART = Pattern.compile("href=\"(/spc/chart[^\"]+)\"");

    private PageBenchmark() {}

    static void run(int count) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Path data = Files.createDirectory(scratch.path().resolve("data"));
            Instant first = Instant.now().minus(CYCLE.multipliedBy(count / Shop.TESTERS + 1));
            fill(data, 0, count / 10, first);
            measure(data);
            fill(data, count / 10, count, first);
            measure(data);
        }
    }

    private static void fill(Path data, int from, int to, Instant first) {
        List<Gears> gears = IntStream.range(0, Shop.TESTERS)
                .mapToObj(n -> Gears.good(n, Plan.STANDARD.withTeeth(1).withPoints(24)))
                .toList();
        try (Database database = Database.sqlite(data.resolve("geartrace.db"))) {
            var evaluator = new Evaluator(database, new Criteria(database), new LiveFeed());
            var monitor = new Monitor(database, SpcConfig.DEFAULT.settings(), unsent -> {});
            for (int start = from; start < to; start += BATCH) {
                List<Transfer> batch = IntStream.range(start, Math.min(to, start + BATCH))
                        .mapToObj(n -> transfer(gears, n, first))
                        .toList();
                monitor.accept(database.write(sql -> batch.stream()
                        .flatMap(transfer -> evaluator.accept(transfer).stream())
                        .toList()));
            }
        }
    }

    private static Transfer transfer(List<Gears> gears, int n, Instant first) {
        int tester = n % Shop.TESTERS;
        Instant time = first.plus(CYCLE.multipliedBy(n / Shop.TESTERS));
        var station = new Header(null, null, null, "hobber-" + tester, null, null, null, null, false);
        var file = new RawFile("", gears.get(tester).next("PN-" + (tester + 1), Integer.toString(n), time));
        return Transfer.of(
                "tester-" + tester,
                time,
                Origin.LIVE,
                List.of(file),
                new ReadSettings("UTC", null, null, null, null, station));
    }

    private static void measure(Path data) throws IOException, InterruptedException {
        try (var service = new Service(data, "--roles", "web")) {
            Figures.print("%d inspections stored:", service.archived());
            Matcher chart = CHART.matcher(service.get("/"));
            if (!chart.find()) {
                throw new IllegalStateException("the board links to no control chart");
            }
            List<String> pages = List.of(
                    "/",
                    "/inspections",
                    "/inspections?part=PN-2",
                    "/inspections?serial=777",
                    "/inspections?machine=hobber-3&verdict=nonconforming",
                    chart.group(1).replace("&amp;", "&") + "&points=1000");
            // In turns, so that the compiler's work and the machine's moods fall on all pages alike.
            Map<String, List<Double>> millis = new LinkedHashMap<>();
            for (int turn = 0; turn < 2 * REQUESTS; turn++) {
                for (String page : pages) {
                    long start = System.nanoTime();
                    service.get(page);
                    if (turn >= REQUESTS) {
                        millis.computeIfAbsent(page, absent -> new ArrayList<>())
                                .add(Figures.secondsSince(start) * 1000);
                    }
                }
            }
            millis.forEach((page, times) -> Figures.print(
                    "  median %6.1f ms, p95 %6.1f ms  %s",
                    Figures.percentile(times, 0.5), Figures.percentile(times, 0.95), page));
        }
    }
}
