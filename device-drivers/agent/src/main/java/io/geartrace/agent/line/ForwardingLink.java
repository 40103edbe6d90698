package io.geartrace.agent.line;

import java.io.IOException;

/** A link over another, which passes on all that a subclass does not change. */
public abstract class ForwardingLink implements Link {
    private final Link link;

    protected ForwardingLink(Link link) {
        this.link = link;
    }

    @Override
    public int read(byte[] buffer, int timeoutMillis) throws IOException {
        return link.read(buffer, timeoutMillis);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        link.write(bytes);
    }

    @Override
    public void dtr(boolean high) throws IOException {
        link.dtr(high);
    }

    @Override
    public boolean holdsUnread() {
        return link.holdsUnread();
    }

    @Override
    public void close() {
        link.close();
    }
}
