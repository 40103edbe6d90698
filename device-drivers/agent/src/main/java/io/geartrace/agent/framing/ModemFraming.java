package io.geartrace.agent.framing;

import io.geartrace.agent.line.Line;
import io.geartrace.model.Coded;
import java.io.IOException;
import java.time.Duration;

/** XMODEM and YMODEM. The variants differ only in how a sender is invited; each takes whatever blocks then come. */
public enum ModemFraming implements Framing, Coded {
    /** Asks for CRC-16, and every fifth time for a checksum, which is all that the oldest senders know. */
    XMODEM("CCCC\u0015"),
    XMODEM_CRC("C"),
    XMODEM_CHECKSUM("\u0015"),
    YMODEM("C");

    private final String invitations;

    ModemFraming(String invitations) {
        this.invitations = invitations;
    }

    @Override
    public String code() {
        return Coded.super.code();
    }

    @Override
    public void receive(Line line, Duration silence, Inbox inbox) throws IOException {
        new ModemReceiver(line, silence, inbox, invitations).run();
    }
}
