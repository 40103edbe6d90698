package io.geartrace.formats.config;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.geartrace.formats.text.Numbers;
import java.io.IOException;
import java.util.function.Function;

/** A finite number in base ten. YAML 1.1 would take a limit of 025 for octal, and make it 21. */
final class Decimal<T extends Number> extends JsonDeserializer<T> {
    private final Class<T> type;
    private final Function<String, T> parse;

    Decimal(Class<T> type, Function<String, T> parse) {
        this.type = type;
        this.parse = parse;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        String text = parser.getText().strip();
        try {
            if (!Double.isNaN(Numbers.scan(text))) {
                return parse.apply(text);
            }
        } catch (NumberFormatException notWhole) {
            // Its message would quote the value.
        }
        throw MismatchedInputException.from(parser, type, "not a number");
    }
}
