package io.geartrace.formats.gauge;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mahr's hand gauges on a duplex Opto-RS cable. No manual was at hand: this is Sylvac's layout with an optional unit. */
final class MahrOpto implements GaugeProtocol {
    private static final Pattern FAILURE = Pattern.compile("ERR ?\\d+");
    private static final Pattern LAYOUT = Pattern.compile(
            "([ +-])" // sign
                    + "( *\\d+\\.\\d+)" // number
                    + "(?: +([A-Za-z]+))? *"); // unit

    @Override
    public String code() {
        return "mahr-opto";
    }

    @Override
    public Wiring wiring() {
        return new Wiring(4800, "7E2", false);
    }

    @Override
    public boolean sendsUnit() {
        return false;
    }

    @Override
    public List<Request> requests(List<Integer> channels) {
        return List.of(new Request.Send("?\r"));
    }

    @Override
    public List<Reply> parse(String record) {
        if (FAILURE.matcher(record).matches()) {
            return List.of(new Reply.Failure(1, record));
        }
        Matcher fields = Records.match(LAYOUT, record, "+012.345 mm");
        return List.of(new Reply.Value(1, Records.number(fields.group(1), fields.group(2)), fields.group(3)));
    }
}
