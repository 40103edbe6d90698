package io.geartrace.app;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command line in this process. */
public record Run(int exit, String out, String err) {
    public static Run of(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }
}
