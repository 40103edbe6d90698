package io.geartrace.web.hob;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.document.Block;
import io.geartrace.charts.document.Section;
import io.geartrace.charts.hob.PredictionSection;
import io.geartrace.charts.hob.ToolTrend;
import io.geartrace.model.InputException;
import io.geartrace.model.Units;
import io.geartrace.model.evaluation.Metric;
import io.geartrace.pipeline.hob.Requirement;
import io.geartrace.storage.hob.Tools;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tool register. */
@Controller("/tools")
@Pages
@Allow(Role.VIEWER)
public final class ToolPages {
    /**
     * A hob's page.
     *
     * @param inspection the inspection that the prediction is made from
     * @param prediction its section, or a note on why there is none
     */
    public record View(
            ToolRecord record,
            List<Block> trend,
            List<String> parts,
            String inspection,
            @Nullable String part,
            boolean turnedOver,
            Section prediction) {}

    private final ToolRoom room;

    ToolPages(ToolRoom room) {
        this.room = room;
    }

    @Get
    HttpResponse<String> list(Visit visit, Paging paging) {
        return visit.page("hob/tools.jte", room.tools.list(paging.limit(), paging.offset()));
    }

    @Get("/show")
    HttpResponse<String> show(Visit visit) {
        Fields query = visit.query();
        String name = query.required("name");
        if (room.tools.find(name).isEmpty() && !room.tools.output(name).isEmpty()) {
            return visit.page("hob/uninspected.jte", name);
        }
        ToolRecord record = room.record(name);
        List<List<Metric>> history = new ArrayList<>(
                record.inspections().stream().map(ToolRecord.State::metrics).toList());
        Collections.reverse(history);
        String inspection = Objects.requireNonNullElse(
                query.text("inspection"), record.tool().inspection());
        String part = query.text("part") != null || record.gears().isEmpty()
                ? query.text("part")
                : record.gears().get(0).part();
        boolean turnedOver = query.flag("turnedOver");
        return visit.page(
                "hob/tool.jte",
                new View(
                        record,
                        ToolTrend.of(history, visit.display()),
                        room.gearParts(name, record.tool().part()),
                        inspection,
                        part,
                        turnedOver,
                        prediction(inspection, part, turnedOver, visit.display())));
    }

    @Allow(Role.OPERATOR)
    @Post("/sharpenings")
    HttpResponse<String> sharpen(Visit visit) {
        Fields form = visit.form();
        String name = form.required("name");
        Double stock = form.number("stock");
        room.tools.addSharpening(
                name,
                new Tools.Sharpening(
                        Instant.now(),
                        visit.user(),
                        stock == null ? null : stock / visit.display().convert(1, Units.MILLIMETRE),
                        form.verbatim("note").strip()));
        return visit.redirect(
                Links.to("/tools/show", "name", name),
                "The sharpening is logged. Inspect the hob before it cuts again.");
    }

    private Section prediction(String inspection, @Nullable String part, boolean turnedOver, Display display) {
        if (part == null) {
            return Section.of(
                    "",
                    Block.Text.note(
                            "Choose a part to see the profile that this hob cuts on it. A part is offered once it has a specification, or a gear names this hob as its tool."));
        }
        try {
            return PredictionSection.of(
                    room.hobs.predict(room.judge(inspection, Requirement.NONE), part, turnedOver), display);
        } catch (InputException e) {
            return Section.of("", Block.Text.warning("No prediction for " + part + ": " + e.getMessage() + "."));
        }
    }
}
