package io.geartrace.formats.gauge;

import java.time.Duration;
import java.util.List;

/** How one family of gauges is asked, and how its records read. A record is one line without its end. */
public interface GaugeProtocol {
    /** The name in a station's configuration. */
    String code();

    /** The maker's line settings. */
    Wiring wiring();

    /** The highest channel number; channels count from 1. */
    default int channels() {
        return 1;
    }

    /** Whether every record says if it is in mm or inches. */
    boolean sendsUnit();

    /** What makes the gauge send these channels. Each request gets one record. */
    List<Request> requests(List<Integer> channels);

    /** Whether a record is the gauge introducing itself, which is neither a reading nor a fault. */
    default boolean isGreeting(String record) {
        return false;
    }

    /** What a record says; one that does not fit the layout is an {@link InputException}. */
    List<Reply> parse(String record);

    /**
     * A gauge's side of the line.
     *
     * @param frame data bits, parity and stop bits, such as 7E2
     * @param rts whether RTS is held high; DTR always is. Opto cables draw their power from the two
     */
    record Wiring(int baud, String frame, boolean rts) {}

    sealed interface Request {
        record Send(String text) implements Request {}

        record DropDtr(Duration time) implements Request {}
    }
}
