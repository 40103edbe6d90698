package io.geartrace.web.hob;

import io.geartrace.metrology.hob.HobResult;
import io.geartrace.model.InputException;
import io.geartrace.pipeline.hob.PredictedProfile;
import io.geartrace.pipeline.hob.Requirement;
import io.geartrace.storage.Page;
import io.geartrace.storage.hob.Tools;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tool register for scripts. A hob's name is any text, so it travels as a parameter and never in a path. */
@Controller("/api/v1/tools")
@Allow(Role.VIEWER)
final class ToolApi {
    /** An entry for the log; {@code stockRemoved} is in mm, and {@code at} is now unless given. */
    record NewSharpening(
            @Nullable String name,
            @Nullable Instant at,
            @Nullable Double stockRemoved,
            @Nullable String note) {}

    private final ToolRoom room;

    ToolApi(ToolRoom room) {
        this.room = room;
    }

    @Get
    @Operation("List the hobs")
    Page<Tools.Tool> list(Paging paging) {
        return room.tools.list(paging.limit(), paging.offset());
    }

    @Get("/record")
    @Operation(value = "Get a hob's inspections, sharpenings, certificates and gears", query = "name: the hob's name")
    ToolRecord record(Visit visit) {
        return room.record(visit.query().required("name"));
    }

    @Get("/prediction")
    @Operation(
            value = "Predict the profile that a hob cuts, and compare it with its gears",
            query = {
                "inspection: the id of the hob's inspection",
                "part: the gear's part number",
                "turnedOver: true if the hob's left flank cuts the gear's right"
            })
    PredictedProfile prediction(Visit visit) {
        Fields query = visit.query();
        HobResult hob = room.judge(query.required("inspection"), Requirement.NONE);
        return PredictedProfile.of(room.hobs.predict(hob, query.required("part"), query.flag("turnedOver")));
    }

    @Allow(Role.OPERATOR)
    @Post("/sharpenings")
    @Operation(value = "Log a sharpening", status = 201)
    HttpResponse<Tools.Sharpening> sharpen(@Body NewSharpening entry, Visit visit) {
        if (entry.name() == null) {
            throw new InputException("name is missing: give the hob's name");
        }
        var sharpening = new Tools.Sharpening(
                Objects.requireNonNullElse(entry.at(), Instant.now()),
                visit.user(),
                entry.stockRemoved(),
                Objects.requireNonNullElse(entry.note(), ""));
        room.tools.addSharpening(entry.name(), sharpening);
        return HttpResponse.created(sharpening);
    }
}
