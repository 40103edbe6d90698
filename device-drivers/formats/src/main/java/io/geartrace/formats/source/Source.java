package io.geartrace.formats.source;

import io.geartrace.formats.text.Dates;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.transfer.ReadSettings;
import java.util.List;
import java.util.function.Function;

/** The decoded files that a {@link Format} reads in one go, and what the station knows about them. */
public record Source(List<File> files, ReadSettings settings) {
    /** One file. The name is empty where the transport has none. */
    public record File(String name, Text text) {}

    public Source {
        files = List.copyOf(files);
    }

    /** The text, for a format whose files stand alone. */
    public Text text() {
        return files.get(0).text();
    }

    public Dates dates() {
        return Dates.of(settings);
    }

    /** Reads one of the files. Where there are several, a fault names the one that it lies in. */
    public <T> T within(File file, Function<Text, T> reader) {
        try {
            return reader.apply(file.text());
        } catch (InputException e) {
            throw files.size() > 1 && !file.name().isEmpty() ? e.in(file.name()) : e;
        }
    }
}
