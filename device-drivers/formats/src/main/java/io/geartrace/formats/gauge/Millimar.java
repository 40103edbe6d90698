package io.geartrace.formats.gauge;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mahr's Millimar C1202: up to three features in one record, parted by semicolons. */
final class Millimar implements GaugeProtocol {
    private static final Pattern FAILURE = Pattern.compile(" *(?:(\\d) +)?(ERR ?\\d+) *");
    private static final Pattern LAYOUT = Pattern.compile(
            " *(\\d) +" // feature
                    + "([+-])" // sign
                    + "( *\\d+\\.\\d+)" // number
                    + " +([A-Za-zµ]+)" // unit
                    + "(?: *[<=>]){0,2} *"); // the gauge's own tolerance and warning marks

    @Override
    public String code() {
        return "millimar";
    }

    @Override
    public Wiring wiring() {
        return new Wiring(9600, "7E2", true);
    }

    @Override
    public int channels() {
        return 3;
    }

    @Override
    public boolean sendsUnit() {
        return true;
    }

    @Override
    public List<Request> requests(List<Integer> channels) {
        return List.of(new Request.Send("?\r"));
    }

    @Override
    public List<Reply> parse(String record) {
        List<Reply> replies = new ArrayList<>();
        for (String feature : record.split(";", -1)) {
            replies.add(feature(feature, replies.size() + 1));
        }
        return replies;
    }

    private static Reply feature(String text, int position) {
        Matcher failure = FAILURE.matcher(text);
        if (failure.matches()) {
            String error = failure.group(2);
            return new Reply.Failure(
                    failure.group(1) == null ? position : Integer.parseInt(failure.group(1)),
                    error.equals("ERR6") ? "ERR6 (the feature is switched off)" : error);
        }
        Matcher fields = Records.match(LAYOUT, text, "1 +012.34 mm");
        return new Reply.Value(
                Integer.parseInt(fields.group(1)), Records.number(fields.group(2), fields.group(3)), fields.group(4));
    }
}
