package io.geartrace.agent.line;

import io.geartrace.model.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.net.ExtendedSocketOptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A serial device server in raw TCP mode. The agent calls; the line's settings are made on the server. */
public record TcpEndpoint(String host, int port) implements Endpoint {
    private static final Logger LOG = LoggerFactory.getLogger(TcpEndpoint.class);
    private static final Pattern ADDRESS = Pattern.compile("([\\w.-]+|\\[[\\w:.%]+]):(\\d{1,5})");
    private static final int CONNECT_MILLIS = 3000;

    /** Reads HOST:PORT; {@code what} names the setting in the message. */
    public static TcpEndpoint parse(String address, String what) {
        Matcher parts = ADDRESS.matcher(address.strip());
        int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (port < 1 || port > 65_535) {
            throw new InputException(what + " '" + address + "' is not HOST:PORT");
        }
        return new TcpEndpoint(parts.group(1), port);
    }

    @Override
    public String describe() {
        return "tcp " + host + ":" + port;
    }

    @Override
    public Link open() throws IOException {
        var socket = new Socket();
        try {
            socket.setTcpNoDelay(true);
            keepAlive(socket);
            socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
            return new Connected(socket);
        } catch (IOException e) {
            socket.close();
            throw new IOException(
                    e instanceof UnknownHostException
                            ? "no host is called " + host
                            : "cannot connect: " + e.getMessage(),
                    e);
        }
    }

    /** A device server that loses power never hangs up. Probes find that in a minute, where the default takes hours. */
    private static void keepAlive(Socket socket) throws IOException {
        socket.setKeepAlive(true);
        if (socket.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
            socket.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, 30);
            socket.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, 10);
            socket.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, 3);
        }
    }

    private record Connected(Socket socket) implements Link {
        @Override
        public int read(byte[] buffer, int timeoutMillis) throws IOException {
            InputStream in = socket.getInputStream();
            if (timeoutMillis == 0 && in.available() == 0) {
                return 0;
            }
            socket.setSoTimeout(timeoutMillis);
            try {
                int count = in.read(buffer);
                if (count < 0) {
                    throw new EOFException("the other side closed the connection");
                }
                return count;
            } catch (SocketTimeoutException silence) {
                return 0;
            }
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            socket.getOutputStream().write(bytes);
        }

        @Override
        public void close() {
            try {
                socket.close();
            } catch (IOException e) {
                LOG.debug("Closing a lost connection failed", e);
            }
        }
    }
}
