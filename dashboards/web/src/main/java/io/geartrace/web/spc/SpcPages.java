package io.geartrace.web.spc;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.spc.Comparisons;
import io.geartrace.model.alarm.Forecast;
import io.geartrace.model.evaluation.Nature;
import io.geartrace.pipeline.bus.LiveFeed;
import io.geartrace.pipeline.monitor.process.ProcessControl;
import io.geartrace.spc.specification.Specification;
import io.geartrace.spc.watch.Messages;
import io.geartrace.spc.watch.SpcSettings;
import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.storage.spc.Processes;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The processes, one process's characteristics, and one characteristic's charts. */
@Controller("/spc")
@Allow(Role.VIEWER)
@Pages
public final class SpcPages {
    public record Overview(List<ProcessSummary> processes) {}

    public record ProcessView(
            Selection selection,
            ProcessSummary summary,
            List<Analyses.Risk> risks,
            @Nullable Figure pareto,
            List<String> lots) {}

    private final Processes processes;
    private final Analyses analyses;
    private final ProcessControl control;
    private final SpcSettings settings;
    private final LiveFeed feed;

    SpcPages(Processes processes, Analyses analyses, ProcessControl control, SpcSettings settings, LiveFeed feed) {
        this.processes = processes;
        this.analyses = analyses;
        this.control = control;
        this.settings = settings;
        this.feed = feed;
    }

    @Get
    HttpResponse<String> overview(Visit visit) {
        return visit.page(
                "spc/overview.jte",
                new Overview(processes.summaries(visit.query().text("part"))));
    }

    @Get("/process")
    HttpResponse<String> process(Visit visit) {
        Selection selection = Selection.of(visit.query());
        Map<String, Long> rejects = new LinkedHashMap<>();
        analyses.pareto(selection).forEach(each -> rejects.put(each.stream(), each.parts()));
        return visit.page(
                "spc/process.jte",
                new ProcessView(
                        selection,
                        analyses.summary(selection),
                        analyses.risks(selection),
                        rejects.isEmpty() ? null : Comparisons.pareto(rejects, 400),
                        analyses.lots(selection)));
    }

    @Get("/chart")
    HttpResponse<String> chart(Visit visit) {
        return visit.page("spc/chart.jte", ChartView.of(visit, analyses, settings));
    }

    @Post("/tool-change")
    @Allow(Role.ENGINEER)
    HttpResponse<String> toolChange(Visit visit) {
        Fields form = visit.form();
        control.markToolChange(
                form.required("part"),
                form.text("machine"),
                sequence(form, "first"),
                form.required("reason"),
                visit.user());
        return done(visit, "The tool change is marked. All characteristics learn new limits.");
    }

    @Post("/baseline")
    @Allow(Role.ENGINEER)
    HttpResponse<String> baseline(Visit visit) {
        Fields form = visit.form();
        control.setBaseline(
                form.required("part"),
                form.text("machine"),
                SpcApi.required(sequence(form, "first"), "first"),
                sequence(form, "last"),
                form.required("reason"),
                visit.user());
        return done(visit, "The new baseline holds for all characteristics.");
    }

    @Post("/exclusion")
    @Allow(Role.ENGINEER)
    HttpResponse<String> exclusion(Visit visit) {
        Fields form = visit.form();
        boolean back = form.flag("back");
        control.exclude(
                form.required("part"),
                form.text("machine"),
                form.required("stream"),
                SpcApi.required(sequence(form, "point"), "point"),
                !back,
                form.required("reason"),
                visit.user());
        return done(visit, back ? "The point counts again." : "The point is excluded.");
    }

    private HttpResponse<String> done(Visit visit, String notice) {
        Selection selection = Selection.of(visit.form());
        feed.announce(new LiveFeed.Event(LiveFeed.Kind.CONTROL, selection.part()));
        return visit.redirect(selection.chartLink(), notice);
    }

    private static @Nullable Long sequence(Fields form, String name) {
        Double number = form.number(name);
        return number == null ? null : Long.valueOf(number.longValue());
    }

    /** A stream's forecast in the reader's units; empty if it has none. */
    public static String outlook(ProcessSummary.StreamSummary stream, Display display) {
        Forecast forecast = stream.forecast();
        if (forecast == null) {
            return "";
        }
        var shown = new Forecast(
                display.convert(forecast.slope(), stream.unit()),
                forecast.limit(),
                forecast.parts(),
                forecast.earliest(),
                forecast.latest());
        return Messages.drift(
                new Specification(stream.key(), display.unit(stream.unit()), stream.limits(), Nature.SIGNED),
                shown,
                "part");
    }
}
