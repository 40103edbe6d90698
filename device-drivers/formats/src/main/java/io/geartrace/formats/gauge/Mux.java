package io.geartrace.formats.gauge;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The MUX-2 and MUX-4 gauge multiplexers. A failure comes dressed as a number: {@code 3 TO 999999.99 mm}. */
final class Mux implements GaugeProtocol {
    private static final Pattern FAILURE = Pattern.compile("(\\d) (?!MW)([A-Z]{2}) ?[ +-]?9+\\.9+.*");
    private static final Pattern LAYOUT = Pattern.compile(
            "(\\d)" // channel
                    + " MW ?"
                    + "([+-])" // sign
                    + "(\\d+\\.\\d+)" // number
                    + " +([A-Za-z]+) *"); // unit

    @Override
    public String code() {
        return "mux";
    }

    @Override
    public Wiring wiring() {
        return new Wiring(9600, "8N1", true);
    }

    @Override
    public int channels() {
        return 4;
    }

    @Override
    public boolean sendsUnit() {
        return true;
    }

    @Override
    public List<Request> requests(List<Integer> channels) {
        return Records.eachChannel(channels, "", "");
    }

    @Override
    public List<Reply> parse(String record) {
        Matcher failure = FAILURE.matcher(record);
        if (failure.matches()) {
            String code = failure.group(2);
            return List.of(new Reply.Failure(
                    Integer.parseInt(failure.group(1)),
                    code.equals("TO") ? "TO (no gauge answered the multiplexer)" : code));
        }
        Matcher fields = Records.match(LAYOUT, record, "1 MW+00013.67 mm");
        return List.of(new Reply.Value(
                Integer.parseInt(fields.group(1)), Records.number(fields.group(2), fields.group(3)), fields.group(4)));
    }
}
