package io.geartrace.app.importing;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Counts outcomes and shows a bar: redrawn in place on a terminal, and a line for each tenth in a log. Thread-safe. */
final class Progress {
    private static final int WIDTH = 30;
    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final PrintWriter err;
    private final boolean terminal;
    private final int total;
    private final long start = System.nanoTime();
    private final Map<String, String> refusals = new TreeMap<>();
    private long drawnAt = start;
    private int tenths;
    private int sent;
    private int inspections;
    private int known;
    private int refused;

    Progress(PrintWriter err, boolean terminal, int total) {
        this.err = err;
        this.terminal = terminal;
        this.total = total;
    }

    synchronized void count(String name, int files, Outcome outcome) {
        if (outcome instanceof Outcome.Sent taken) {
            sent += files;
            inspections += taken.inspections();
        } else if (outcome instanceof Outcome.Refused refusal) {
            refused += files;
            refusals.put(name, refusal.cause());
        } else {
            known += files;
        }
        long now = System.nanoTime();
        int reached = (int) (10L * done() / total);
        if (done() == total || (terminal ? now - drawnAt > REDRAW_NANOS : reached > tenths)) {
            drawnAt = now;
            tenths = reached;
            err.print(terminal ? String.format(Locale.ROOT, "\r%-76s", bar(now)) : bar(now) + System.lineSeparator());
            err.flush();
        }
    }

    private String bar(long now) {
        int filled = (int) ((long) WIDTH * done() / total);
        // Files that were there already cost next to nothing, and would make the estimate far too low.
        long left = Math.round((now - start) / 1e9 / Math.max(1, sent + refused) * (total - done()));
        String estimate =
                sent == 0 || done() == total ? "" : ", " + (left < 120 ? left + " s" : left / 60 + " min") + " left";
        return "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done() + " of " + total + " files"
                + estimate;
    }

    private int done() {
        return sent + known + refused;
    }

    synchronized boolean anyRefused() {
        return refused > 0;
    }

    synchronized void summarise(PrintWriter out, int passedOver) {
        if (terminal) {
            err.println();
        }
        refusals.forEach((name, cause) -> out.println((name + ": " + cause).replaceAll("\\p{Cc}", "?")));
        row(out, "Sent", sent, " with " + inspections + (inspections == 1 ? " inspection" : " inspections"));
        row(out, "Already there", known, "");
        row(out, "Unreadable", refused, "");
        if (passedOver > 0) {
            row(out, "Passed over", passedOver, " (empty, hidden, or left out by name)");
        }
        if (done() < total) {
            row(out, "Not reached", total - done(), "");
        }
    }

    private static void row(PrintWriter out, String label, int files, String remark) {
        out.printf(Locale.ROOT, "%-14s %7d %s%s%n", label + ":", files, files == 1 ? "file" : "files", remark);
    }
}
