package io.geartrace.agent.line;

/** The control characters of serial protocols. */
public final class Ascii {
    public static final byte NUL = 0x00;
    public static final byte SOH = 0x01;
    public static final byte STX = 0x02;
    public static final byte EOT = 0x04;
    public static final byte ACK = 0x06;
    public static final byte XON = 0x11;
    public static final byte XOFF = 0x13;
    public static final byte NAK = 0x15;
    public static final byte CAN = 0x18;
    public static final byte SUB = 0x1A;

    private Ascii() {}

    /** Whether a byte, from 0 to 255, is a control character that no text file holds. Q-DAS parts fields by 0F and 14. */
    public static boolean foreignToText(int value) {
        return (value < ' ' || value == 0x7F) && "\t\n\f\r\u000F\u0014\u001A\u001B".indexOf(value) < 0;
    }
}
