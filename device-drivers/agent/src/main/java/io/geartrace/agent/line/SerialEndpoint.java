package io.geartrace.agent.line;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;

/** A serial port, by its name (COM3), its path, or a link to it. */
public record SerialEndpoint(String port, LineSettings settings) implements Endpoint {
    public static final String NO_DRIVER = "the serial driver cannot be loaded; it unpacks itself into the folder that"
            + " java.io.tmpdir names, which must be writable and allow programs to run";

    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(2);
    private static final String MISSING = "there is no such port; plug it in, or see 'agent ports'";
    private static final String BUSY = "the port is busy: another program has it open";
    private static final String FORBIDDEN =
            "this user may not open the port; add the user to the port's group (often dialout) and log in again";

    @Override
    public String describe() {
        return port + " " + settings.describe();
    }

    @Override
    public Link open() throws IOException {
        String device = resolve();
        // A pseudo-terminal has no wires and no character frame, and refuses to be given one.
        boolean pseudo = isPseudo(device);
        boolean ownParity = !pseudo && ParityLink.suits(settings);
        SerialPort serial;
        try {
            serial = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException(MISSING, e);
        } catch (LinkageError e) {
            throw new IOException(NO_DRIVER, e);
        }
        configure(serial, pseudo || ownParity ? settings.withEightPlainBits() : settings);
        if (ownParity) {
            serial.setXonXoffCharacters(
                    ParityLink.withParity(Ascii.XON, settings.parity()),
                    ParityLink.withParity(Ascii.XOFF, settings.parity()));
        }
        if (!pseudo && !settings.rts()) {
            serial.clearRTS();
        }
        if (!serial.openPort(0)) {
            throw new IOException(explain(serial.getLastErrorCode(), WINDOWS));
        }
        Link link = new SerialLink(new Opened(serial, device), CLOSE_TIMEOUT);
        return ownParity ? new ParityLink(link, settings.parity()) : link;
    }

    private static boolean isPseudo(String device) {
        return device.startsWith("/dev/pts/");
    }

    /** Follows links here: given a path that is missing, jSerialComm would open a port of the same name in /dev. */
    private String resolve() throws IOException {
        if (WINDOWS) {
            return port;
        }
        try {
            return Path.of(port).toRealPath().toString();
        } catch (NoSuchFileException e) {
            throw new IOException(MISSING, e);
        } catch (AccessDeniedException e) {
            throw new IOException(FORBIDDEN, e);
        }
    }

    /** The codes are errno, or GetLastError on Windows, which calls a busy port "access denied". */
    static String explain(int code, boolean windows) {
        String other = "the port cannot be opened with these settings (system error " + code + ")";
        if (windows) {
            return switch (code) {
                case 2, 3 -> MISSING;
                case 5, 32 -> BUSY;
                default -> other;
            };
        }
        return switch (code) {
            case 2, 6, 19 -> MISSING;
            case 1, 13 -> FORBIDDEN;
            case 11, 16, 35 -> BUSY;
            case 21, 25 -> "this is not a serial port";
            default -> other;
        };
    }

    static void configure(SerialPort serial, LineSettings line) {
        int parity = switch (line.parity()) {
            case NONE -> SerialPort.NO_PARITY;
            case ODD -> SerialPort.ODD_PARITY;
            case EVEN -> SerialPort.EVEN_PARITY;
            case MARK -> SerialPort.MARK_PARITY;
            case SPACE -> SerialPort.SPACE_PARITY;
        };
        int stopBits = line.stopBits() == 1
                ? SerialPort.ONE_STOP_BIT
                : line.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_POINT_FIVE_STOP_BITS;
        serial.setComPortParameters(line.baud(), line.dataBits(), stopBits, parity);
        serial.setFlowControl(
                switch (line.flow()) {
                    case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
                    case XON_XOFF ->
                        SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
                    case RTS_CTS -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
                    case DTR_DSR -> SerialPort.FLOW_CONTROL_DTR_ENABLED | SerialPort.FLOW_CONTROL_DSR_ENABLED;
                });
        serial.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, Line.SLICE_MILLIS, 0);
    }

    private final class Opened implements Device {
        private final SerialPort serial;
        private final String device;

        Opened(SerialPort serial, String device) {
            this.serial = serial;
            this.device = device;
        }

        @Override
        public int read(byte[] buffer) {
            return serial.readBytes(buffer, buffer.length);
        }

        @Override
        public int available() {
            return serial.bytesAvailable();
        }

        @Override
        public int write(byte[] bytes, int offset) {
            return serial.writeBytes(bytes, bytes.length - offset, offset);
        }

        @Override
        public int unsent() {
            return serial.bytesAwaitingWrite();
        }

        @Override
        public void dtr(boolean high) {
            if (high) {
                serial.setDTR();
            } else {
                serial.clearDTR();
            }
        }

        @Override
        public boolean present() {
            try {
                return resolve().equals(device);
            } catch (IOException e) {
                return false;
            }
        }

        @Override
        public boolean pseudo() {
            return isPseudo(device);
        }

        @Override
        public void close() {
            serial.closePort();
        }
    }
}
