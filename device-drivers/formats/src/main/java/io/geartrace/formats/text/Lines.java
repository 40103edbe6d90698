package io.geartrace.formats.text;

import io.geartrace.model.InputException;

/** A cursor over the lines of a text that are not blank. It copies nothing unless asked. LF, CR LF and CR all end a line. */
public final class Lines {
    private final String text;
    private int start;
    private int end;
    private int following;
    private int number;
    private int passed;
    private int nextFeed = -1;
    private int nextReturn = -1;

    Lines(String text) {
        this.text = text;
    }

    /** The number of the line that holds a character. */
    static int numberAt(String text, int index) {
        return 1 + endsBetween(text, 0, index);
    }

    static int endsBetween(String text, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                count++;
            }
        }
        return count;
    }

    /** Moves to the next line that is not blank. At the end of the text it stays on the last such line. */
    public boolean next() {
        while (following < text.length()) {
            int from = following;
            nextFeed = nextFeed < from ? find('\n', from) : nextFeed;
            nextReturn = nextReturn < from ? find('\r', from) : nextReturn;
            int to = Math.min(nextFeed, nextReturn);
            following = to + (nextFeed == nextReturn + 1 ? 2 : 1);
            passed++;
            for (int i = to - 1; i >= from; i--) {
                if (!Text.isBlank(text.charAt(i))) {
                    start = from;
                    end = to;
                    number = passed;
                    return true;
                }
            }
        }
        return false;
    }

    /** Counted from 1, blank lines included. */
    public int number() {
        return number;
    }

    /** The whole text, for scanning from {@link #start} to {@link #end}. */
    public String text() {
        return text;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public String line() {
        return text.substring(start, end);
    }

    /** Whether the text stops in this line, with no line end. */
    public boolean isOpen() {
        return end == text.length();
    }

    public InputException fault(String message) {
        return InputException.atLine(Math.max(number, 1), message);
    }

    private int find(char wanted, int from) {
        int index = text.indexOf(wanted, from);
        return index < 0 ? text.length() : index;
    }
}
