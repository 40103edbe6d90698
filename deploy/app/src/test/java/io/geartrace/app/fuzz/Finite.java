package io.geartrace.app.fuzz;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.Writer;

/** A result that holds NaN or infinity is a finding: JSON has no such number, and no user can act on one. */
final class Finite extends JsonGeneratorDelegate {
    private static final ObjectMapper JSON = new ObjectMapper().registerModule(new JavaTimeModule());

    private Finite(JsonGenerator json) {
        super(json, false);
    }

    static void check(Object result) throws IOException {
        try (var json = new Finite(JSON.createGenerator(Writer.nullWriter()))) {
            JSON.writeValue(json, result);
        }
    }

    @Override
    public void writeNumber(double value) throws IOException {
        if (!Double.isFinite(value)) {
            throw new AssertionError(getOutputContext().pathAsPointer() + " is " + value);
        }
        super.writeNumber(value);
    }
}
