package io.geartrace.formats.gauge;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Metro's Mux4 and Mux8. The unit field is blank for gauges that send none. */
final class MetroMux implements GaugeProtocol {
    private static final Pattern LAYOUT = Pattern.compile(
            "V(\\d): " // channel
                    + "([A-Za-z ]{4}) " // unit
                    + "[ -~]{3} " // the gauge's own verdict
                    + "([+-])" // sign
                    + "(\\d{5}\\.\\d{6})"); // number

    @Override
    public String code() {
        return "metro-mux";
    }

    @Override
    public Wiring wiring() {
        return new Wiring(9600, "8N1", true);
    }

    @Override
    public int channels() {
        return 8;
    }

    @Override
    public boolean sendsUnit() {
        return false;
    }

    @Override
    public List<Request> requests(List<Integer> channels) {
        return Records.eachChannel(channels, "", "");
    }

    @Override
    public List<Reply> parse(String record) {
        Matcher fields = Records.match(LAYOUT, record, "V1: mm       +00012.345000");
        String unit = fields.group(2).strip();
        return List.of(new Reply.Value(
                Integer.parseInt(fields.group(1)),
                Records.number(fields.group(3), fields.group(4)),
                unit.isEmpty() ? null : unit));
    }
}
