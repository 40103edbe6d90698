package io.geartrace.app.embedded;

import io.geartrace.model.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Finds out before anything starts whether a port can be had, so that a clash gets a plain message. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    /**
     * The port itself if it is free, or any free one for 0.
     *
     * @param option how the user chooses another
     */
    public static int claim(String address, int port, String purpose, String option) {
        if (port < 0 || port > 65535) {
            throw new InputException(option + " must lie between 0 and 65535, not " + port);
        }
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getByName(address), port));
            return socket.getLocalPort();
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage());
            throw new InputException(
                    cause.contains("in use")
                            ? "port " + port + " (" + purpose
                                    + ") is in use; stop what uses it, or choose another with " + option
                            : "cannot listen on " + address + ":" + port + " (" + purpose + "): " + cause,
                    e);
        }
    }

    public static int free() {
        return claim(LOOPBACK, 0, "any", "the port");
    }
}
