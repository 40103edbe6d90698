package io.geartrace.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.simulator.gear.Design;
import io.geartrace.simulator.gear.Fault;
import io.geartrace.simulator.gear.Plan;
import io.geartrace.simulator.gear.ProductionRun;
import io.geartrace.storage.user.Role;
import io.geartrace.testsupport.browser.Browser;
import io.geartrace.web.harness.Site;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.web.router.Router;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Follows the links from the board to one page of each route, in Chromium, and holds them all to the same rules. */
class EveryPageTest {
    private static final int TABLET_WIDTH = 820;
    private static final String LINKS =
            "return [...document.querySelectorAll('a[href^=\"/\"]:not([download])')].map(a => a.getAttribute('href')).join('\\n')";

    private final Site site = Site.shared();

    @Test
    void everyPageFitsATabletAndHasLabelledControlsWithinReachOfTheKeyboard() throws IOException {
        ProductionRun run = ProductionRun.of(new Design("<script>齿轮 a,b c=\"d\"\\", 2, 30, 20, 0, 20, 7), "=1+1", 1)
                .measuredBy(Plan.STANDARD.withPoints(160));
        site.feed(run.gear(1).traceSheet());
        site.feed(run.gear(2).with(new Fault.Helix(0.06)).traceSheet());
        site.feed("not an inspection".getBytes(StandardCharsets.UTF_8));
        String check;
        try (InputStream script = getClass().getResourceAsStream("/page-faults.js")) {
            check = new String(script.readAllBytes(), StandardCharsets.UTF_8);
        }

        Set<String> routes = new HashSet<>();
        Map<String, List<?>> faults = new TreeMap<>();
        Deque<String> links = new ArrayDeque<>(List.of(Links.to("/", "machine", "=1+1")));
        try (Browser browser = site.browser(Role.ADMIN).size(TABLET_WIDTH, 1180)) {
            while (!links.isEmpty()) {
                String link = links.remove();
                if (pageRoute(link).filter(routes::add).isPresent()) {
                    faults.put(link, (List<?>) browser.open(link).driver().executeScript(check));
                    ((String) browser.driver().executeScript(LINKS)).lines().forEach(links::add);
                }
            }
        }
        assertThat(routes)
                .containsAll(Stream.of(Menu.values()).map(Menu::path).toList())
                .contains("/inspections/{id}", "/alarms/{id}", "/quarantine/{id}");
        faults.values().removeIf(List::isEmpty);
        assertThat(faults).isEmpty();
    }

    /** Fails on a link that leads nowhere, and is empty for a download. */
    private Optional<String> pageRoute(String link) {
        var match = site.bean(Router.class).findClosest(HttpRequest.GET(link));
        assertThat(match).as("the route of the link %s", link).isNotNull();
        return Optional.of(match.getRouteInfo())
                .filter(route -> route.getProduces().contains(MediaType.TEXT_HTML_TYPE))
                .map(route -> route.getUriMatchTemplate().toString());
    }
}
