package io.geartrace.web.part;

import io.geartrace.formats.part.SpecificationDraft;
import io.geartrace.formats.part.SpecificationText;
import io.geartrace.model.InputException;
import io.geartrace.model.part.PartSpecification;
import io.geartrace.pipeline.criteria.Criteria;
import io.geartrace.pipeline.evaluator.Evaluator;
import io.geartrace.pipeline.evaluator.Inspections;
import io.geartrace.storage.part.Parts;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Replies;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a revision, in a form or as text. The form only changes keys of the text, so neither way loses what the other wrote. */
@Controller("/parts")
@Allow(Role.ENGINEER)
@Pages
public final class PartEditor {
    private static final String BLANK = "part:\nrevision: A\n";

    private final Criteria criteria;
    private final Parts parts;
    private final Previews previews;
    private final Inspections inspections;
    private final Evaluator evaluator;

    /**
     * The editor.
     *
     * @param form the text as the form reads it; absent while it is edited as text
     */
    public record Editing(
            String title,
            String source,
            @Nullable SpecificationText form,
            List<FormSection> sections,
            PreviewView preview) {}

    PartEditor(Criteria criteria, Parts parts, Previews previews, Inspections inspections, Evaluator evaluator) {
        this.criteria = criteria;
        this.parts = parts;
        this.previews = previews;
        this.inspections = inspections;
        this.evaluator = evaluator;
    }

    /** Starts from an inspection, from a revision, from a part's last file, or from nothing. */
    @Get("/edit")
    HttpResponse<String> edit(Visit visit) {
        String id = visit.query().text("inspection");
        String part = visit.query().text("part");
        String revision = visit.query().text("revision");
        String source = BLANK;
        if (id != null) {
            source = draft(id);
        } else if (part != null) {
            source = (revision == null ? parts.current(part) : parts.find(part, revision))
                    .map(Parts.Revision::source)
                    .or(() -> previews.last(part).stream().findFirst().map(last -> draft(last.id())))
                    .orElseThrow(() -> Replies.notFound("part", part));
        }
        var text = new SpecificationText(source);
        List<String> taken = parts.revisions(text.get("part")).stream()
                .map(Parts.Revision::revision)
                .toList();
        if (!taken.isEmpty()) {
            text.set("revision", nextRevision(taken));
        }
        return visit.page(
                "part/edit.jte",
                editing(
                        taken.isEmpty() ? "New part" : "New revision of " + text.get("part"),
                        text.text(),
                        true,
                        visit));
    }

    /** Changes between form and text. */
    @Post("/edit")
    HttpResponse<String> change(Visit visit) {
        return visit.page(
                "part/editor.jte",
                editing("", source(visit.form()), !visit.query().flag("text"), visit));
    }

    @Post("/preview")
    HttpResponse<String> preview(Visit visit) {
        return visit.page(
                "part/preview.jte",
                preview(() -> source(visit.form()), visit.form().flag("as_form"), visit));
    }

    @Post
    HttpResponse<String> save(Visit visit) {
        String source = source(visit.form());
        PartSpecification part;
        try {
            part = criteria.check(source);
        } catch (InputException e) {
            throw new InputException(words(e, visit.form().flag("as_form")), e);
        }
        criteria.revise(source, visit.user());
        String notice = "Revision " + part.revision() + " now judges this part.";
        if (visit.form().flag("reevaluate")) {
            notice += " " + PartPages.describe(evaluator.reevaluate(part.part(), null, visit.user()));
        }
        return visit.redirect(PartPages.link(part.part()), notice);
    }

    private Editing editing(String title, String source, boolean asForm, Visit visit) {
        return new Editing(
                title,
                source,
                asForm ? new SpecificationText(source) : null,
                FormSection.all(criteria.tolerances()),
                preview(() -> source, asForm, visit));
    }

    /** Half-typed input is normal here, so a fault is shown in place of the preview and is no error. */
    private PreviewView preview(Supplier<String> typed, boolean asForm, Visit visit) {
        try {
            String source = typed.get();
            var text = new SpecificationText(source);
            if (asForm && text.get("part").isEmpty()) {
                source = text.set("part", "(not named yet)").text();
            }
            return PreviewView.of(previews.of(criteria.check(source)), source, visit.display());
        } catch (InputException e) {
            return PreviewView.refused(words(e, asForm), visit.display());
        }
    }

    private String source(Fields form) {
        String source = form.verbatim("source").replace("\r\n", "\n");
        if (!form.flag("as_form")) {
            return source;
        }
        var text = new SpecificationText(source);
        for (FormSection section : FormSection.all(criteria.tolerances())) {
            section.fields().forEach(field -> form.all(field.path()).forEach(typed -> field.apply(typed, text)));
        }
        return text.text();
    }

    private String draft(String id) {
        return SpecificationDraft.of(inspections.load(id).orElseThrow(() -> Replies.notFound("inspection", id)));
    }

    /** A form has no lines. */
    private static String words(InputException e, boolean asForm) {
        return asForm ? e.getMessage().replaceFirst("^line \\d+: ", "") : e.getMessage();
    }

    /** B after A, 10 after 09, and A.1 after what is neither. */
    static String nextRevision(List<String> newestFirst) {
        String name = newestFirst.get(0);
        while (newestFirst.contains(name)) {
            Matcher numbered = Pattern.compile("(.*?)(\\d{1,6})").matcher(name);
            if (numbered.matches()) {
                name = numbered.group(1)
                        + String.format(
                                Locale.ROOT,
                                "%0" + numbered.group(2).length() + "d",
                                Integer.parseInt(numbered.group(2)) + 1);
            } else {
                name = name.matches("[A-Ya-y]") ? String.valueOf((char) (name.charAt(0) + 1)) : name + ".1";
            }
        }
        return name;
    }
}
