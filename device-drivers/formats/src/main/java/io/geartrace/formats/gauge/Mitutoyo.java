package io.geartrace.formats.gauge;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mitutoyo's 13-byte record, as height gauges and Digimatic interfaces send it. It names no unit. */
final class Mitutoyo implements GaugeProtocol {
    private static final Pattern LAYOUT = Pattern.compile("0"
            + "(\\d)" // channel
            + "A"
            + "([+-])" // sign
            + "(?=.*\\.)([ \\d.]{8})"); // number, with its point

    @Override
    public String code() {
        return "mitutoyo";
    }

    @Override
    public Wiring wiring() {
        return new Wiring(9600, "8N1", true);
    }

    @Override
    public int channels() {
        return 9;
    }

    @Override
    public boolean sendsUnit() {
        return false;
    }

    @Override
    public List<Request> requests(List<Integer> channels) {
        return Records.eachChannel(channels, "", "\r");
    }

    @Override
    public List<Reply> parse(String record) {
        Matcher fields = Records.match(LAYOUT, record, "01A+0000.123");
        return List.of(new Reply.Value(
                Integer.parseInt(fields.group(1)), Records.number(fields.group(2), fields.group(3)), null));
    }
}
