package io.geartrace.web.spc;

import io.geartrace.storage.spc.ProcessSummary;
import io.geartrace.web.frame.Fields;
import io.geartrace.web.frame.Links;
import org.jspecify.annotations.Nullable;

/** The process, and for a chart the stream, that an address names. Without {@code machine} it is the parts that name none. */
public record Selection(
        String part, @Nullable String machine, @Nullable String stream) {
    static Selection of(Fields fields) {
        return new Selection(fields.required("part"), fields.text("machine"), fields.text("stream"));
    }

    public static Selection of(ProcessSummary process) {
        return new Selection(process.part(), process.machine(), null);
    }

    public Selection stream(String key) {
        return new Selection(part, machine, key);
    }

    public Selection on(@Nullable String otherMachine) {
        return new Selection(part, otherMachine, stream);
    }

    public String name() {
        return machine == null ? part : part + " on " + machine;
    }

    public String processLink() {
        return Links.to("/spc/process", "part", part, "machine", machine);
    }

    public String chartLink() {
        return Links.to("/spc/chart", "part", part, "machine", machine, "stream", stream);
    }
}
