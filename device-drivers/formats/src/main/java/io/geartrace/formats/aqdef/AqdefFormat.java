package io.geartrace.formats.aqdef;

import io.geartrace.formats.source.Format;
import io.geartrace.formats.source.Source;
import io.geartrace.formats.text.Text;
import io.geartrace.model.InputException;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.transfer.ReadSettings.DateOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Q-DAS AQDEF: a .dfq file, or a .dfd description with its .dfx or .dfb values. */
public final class AqdefFormat implements Format {
    private static final Pattern DESCRIPTION = Pattern.compile("^K(0100|[12]\\d{3})[/\\h]", Pattern.MULTILINE);
    private static final Pattern VALUES = Pattern.compile("\\A\\s*+(K00\\d\\d[/\\h]|[-+\\w.,]++[\\x14\\x0F])");
    private static final int SNIFFED_CHARACTERS = 2_000;

    @Override
    public String code() {
        return "aqdef";
    }

    @Override
    public boolean recognises(Text text) {
        return describes(text) || VALUES.matcher(text.start(SNIFFED_CHARACTERS)).find();
    }

    @Override
    public boolean readsFilesTogether() {
        return true;
    }

    @Override
    public List<Inspection> read(Source source) {
        Map<Boolean, List<Source.File>> files =
                source.files().stream().collect(Collectors.partitioningBy(file -> describes(file.text())));
        List<Source.File> descriptions = files.getOrDefault(true, List.of());
        if (descriptions.isEmpty()) {
            throw new InputException(
                    "AQDEF values cannot be read without their description: give the .dfd file with them");
        }
        if (source.files().size() == 1
                && descriptions.get(0).name().toLowerCase(Locale.ROOT).endsWith(".dfd")) {
            throw new InputException("a .dfd file only describes the characteristics: give the .dfx file with it");
        }
        var document = new Document();
        Stream.concat(descriptions.stream(), files.getOrDefault(false, List.of()).stream())
                .forEach(file -> source.within(file, text -> {
                    document.read(text);
                    return document;
                }));
        document.finish();

        // The format's own spelling with slashes is month/day/year.
        var measured = new MeasuredParts(code(), source.dates().orOrder(DateOrder.MONTH_FIRST));
        Map<Integer, List<Column>> columns = document.columns().stream().collect(Collectors.groupingBy(Column::part));
        document.parts().forEach((index, part) -> measured.add(part, columns.getOrDefault(index, List.of())));
        if (measured.inspections().isEmpty()) {
            document.parts()
                    .forEach((index, part) -> measured.addUnmeasured(part, columns.getOrDefault(index, List.of())));
        }
        return measured.inspections();
    }

    private static boolean describes(Text text) {
        return DESCRIPTION.matcher(text.start(SNIFFED_CHARACTERS)).find();
    }
}
