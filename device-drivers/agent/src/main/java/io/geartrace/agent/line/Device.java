package io.geartrace.agent.line;

/** The calls that a serial driver offers. They may return early, fail with -1 or hang; {@link SerialLink} copes. */
interface Device {
    int read(byte[] buffer);

    int available();

    int write(byte[] bytes, int offset);

    /** Bytes that were written and have not left yet. */
    int unsent();

    void dtr(boolean high);

    /** Whether the port's name still leads to the device that was opened. */
    boolean present();

    boolean pseudo();

    void close();
}
