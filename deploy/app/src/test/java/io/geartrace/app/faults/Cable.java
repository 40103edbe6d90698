package io.geartrace.app.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The agent's link to the broker: a relay between two loopback addresses, which can be cut. */
final class Cable implements AutoCloseable {
    private final ServerSocket entrance;
    private final List<Socket> open = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile boolean cut;

    Cable() throws IOException {
        entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        threads.execute(() -> {
            while (!entrance.isClosed()) {
                relayOne();
            }
        });
    }

    int port() {
        return entrance.getLocalPort();
    }

    private void relayOne() {
        Socket near = null;
        try {
            near = entrance.accept();
            if (cut) {
                near.close();
                return;
            }
            var far = new Socket(InetAddress.getByName(BrokerMain.BEHIND_CABLE), port());
            pump(near, far);
            pump(far, near);
        } catch (IOException brokerAway) {
            drop(near);
        }
    }

    private void pump(Socket from, Socket to) throws IOException {
        open.add(from);
        from.setTcpNoDelay(true);
        threads.execute(() -> {
            try {
                from.getInputStream().transferTo(to.getOutputStream());
            } catch (IOException ended) {
                drop(from);
            }
            drop(to);
        });
    }

    private void drop(Socket socket) {
        try {
            if (socket != null) {
                open.remove(socket);
                socket.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void cut() {
        cut = true;
        open.forEach(this::drop);
    }

    void mend() {
        cut = false;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        cut();
        threads.shutdownNow();
    }
}
