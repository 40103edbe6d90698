package io.geartrace.web.inspection;

import io.geartrace.formats.Formats;
import io.geartrace.model.InputException;
import io.geartrace.model.transfer.Origin;
import io.geartrace.model.transfer.RawFile;
import io.geartrace.model.transfer.ReadSettings;
import io.geartrace.model.transfer.Transfer;
import io.geartrace.storage.Page;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Links;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Visit;
import io.geartrace.web.intake.Intake;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes the files that are dropped on the list of inspections, some of which can only be read together. */
@Controller("/api/v1/inspections/batch")
@Allow(Role.OPERATOR)
final class UploadApi {
    /** A file, with its bytes in Base64. */
    record Upload(@Nullable String name, @Nullable String content) {}

    record Batch(@Nullable List<@Nullable Upload> files) {}

    /** What became of a file, or of files that were read together: either a receipt or a refusal. */
    record Outcome(
            List<String> files,
            Intake.@Nullable Receipt receipt,
            @Nullable String refusal) {}

    private final Intake intake;

    UploadApi(Intake intake) {
        this.intake = intake;
    }

    @Post
    @Operation(
            value = "Send several files at once",
            details =
                    "Files that belong together by their names, such as a .dfd and its .dfx, are read together."
                            + " Each file or group gets a receipt, or a refusal with its cause; a refused one is kept in the quarantine.")
    Page<Outcome> send(Visit visit, @Body Batch batch) {
        Map<Path, RawFile> files = new LinkedHashMap<>();
        for (Upload upload : Objects.requireNonNullElse(batch.files(), List.<@Nullable Upload>of())) {
            RawFile file = decode(upload);
            // The paths only carry the names into the grouping: nothing is read or written there.
            if (files.put(Path.of(Links.encode(file.name())), file) != null) {
                throw new InputException("two files are named '" + file.name() + "'");
            }
        }
        List<Outcome> outcomes = Formats.bundle(List.copyOf(files.keySet())).stream()
                .map(bundle -> take(
                        visit,
                        bundle.stream()
                                .map(path -> Objects.requireNonNull(files.get(path)))
                                .toList()))
                .toList();
        return new Page<>(outcomes, outcomes.size());
    }

    private Outcome take(Visit visit, List<RawFile> files) {
        List<String> names = files.stream().map(RawFile::name).toList();
        try {
            return new Outcome(
                    names,
                    intake.take(Transfer.of(
                            "upload",
                            Instant.now(),
                            Origin.LIVE,
                            files,
                            ReadSettings.inZone(visit.display().zone()))),
                    null);
        } catch (InputException e) {
            return new Outcome(names, null, e.getMessage());
        }
    }

    private static RawFile decode(@Nullable Upload upload) {
        if (upload == null || upload.name() == null || upload.name().isBlank() || upload.content() == null) {
            throw new InputException("each file needs a name and its content");
        }
        try {
            return new RawFile(upload.name(), Base64.getDecoder().decode(upload.content()));
        } catch (IllegalArgumentException e) {
            throw new InputException("the content of '" + upload.name() + "' is not Base64", e);
        }
    }
}
