package io.geartrace.formats.gauge;

import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sylvac's Opto-RS. A duplex cable takes commands; a simplex cable is triggered by a drop of DTR. */
final class Sylvac implements GaugeProtocol {
    static final Sylvac DUPLEX = new Sylvac("sylvac", false, new Request.Send("?\r"));
    /** DTR must be low for at least 110 ms. */
    static final Sylvac SIMPLEX = new Sylvac("sylvac-simplex", true, new Request.DropDtr(Duration.ofMillis(150)));

    private static final Pattern FAILURE = Pattern.compile("ERR ?(\\d)");
    private static final Pattern LAYOUT = Pattern.compile(
            "([ +-])" // sign
                    + "( *\\d+\\.\\d+)"); // number

    private final String code;
    private final boolean rts;
    private final Request request;

    private Sylvac(String code, boolean rts, Request request) {
        this.code = code;
        this.rts = rts;
        this.request = request;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public Wiring wiring() {
        return new Wiring(4800, "7E2", rts);
    }

    @Override
    public boolean sendsUnit() {
        return false;
    }

    @Override
    public List<Request> requests(List<Integer> channels) {
        return List.of(request);
    }

    @Override
    public boolean isGreeting(String record) {
        return record.startsWith("SY");
    }

    @Override
    public List<Reply> parse(String record) {
        Matcher failure = FAILURE.matcher(record);
        if (failure.matches()) {
            return List.of(new Reply.Failure(1, record + meaning(failure.group(1))));
        }
        Matcher fields = Records.match(LAYOUT, record, "+012.345");
        return List.of(new Reply.Value(1, Records.number(fields.group(1), fields.group(2)), null));
    }

    private static String meaning(String error) {
        return switch (error) {
            case "0" -> " (sensor fault)";
            case "1" -> " (unknown command)";
            case "2" -> " (parity error)";
            case "3" -> " (out of range)";
            default -> "";
        };
    }
}
