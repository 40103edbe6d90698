package io.geartrace.formats.gauge;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Heidenhain's ND 281 B display. A question mark in place of the unit means that the number is not to be trusted. */
final class HeidenhainNd implements GaugeProtocol {
    private static final String STX = "\u0002";
    private static final Pattern LAYOUT = Pattern.compile(
            "([+-])" // sign
                    + "([ \\d.]{10}) " // number
                    + "([ \"?])" // unit
                    + "[ <>=?]" // the display's own sorting
                    + "[ SAGD]"); // which value of a series

    @Override
    public String code() {
        return "heidenhain-nd";
    }

    @Override
    public Wiring wiring() {
        return new Wiring(9600, "7E2", true);
    }

    @Override
    public boolean sendsUnit() {
        return true;
    }

    @Override
    public List<Request> requests(List<Integer> channels) {
        return List.of(new Request.Send(STX));
    }

    @Override
    public List<Reply> parse(String record) {
        Matcher fields = Records.match(LAYOUT, record, "+   12.3450    ");
        String unit = fields.group(3);
        if (unit.equals("?")) {
            return List.of(new Reply.Failure(1, "a fault (see its display)"));
        }
        return List.of(
                new Reply.Value(1, Records.number(fields.group(1), fields.group(2)), unit.equals(" ") ? "mm" : "inch"));
    }
}
