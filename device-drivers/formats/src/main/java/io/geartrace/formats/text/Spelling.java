package io.geartrace.formats.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Matches the names that people type against the names that we know. */
public final class Spelling {
    private Spelling() {}

    /** A name's letters and digits in lower case, so that {@code Face Width}, {@code face-width} and {@code face_width} meet. */
    public static String fold(String name) {
        int same = 0;
        while (same < name.length() && name.charAt(same) >= 'a' && name.charAt(same) <= 'z') {
            same++;
        }
        if (same == name.length()) {
            return name;
        }
        String plain =
                (Text.isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
        var folded = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            if (Character.isLetterOrDigit(plain.charAt(i))) {
                folded.append(plain.charAt(i));
            }
        }
        return folded.toString();
    }

    /** The known name that a word is most likely a slip for: one edit away, or two in a name of more than six letters. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String folded = fold(word);
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String name : known) {
            String candidate = fold(name);
            int allowed = candidate.length() > 6 ? 2 : 1;
            if (Math.abs(candidate.length() - folded.length()) <= allowed) {
                int distance = distance(folded, candidate);
                if (distance <= allowed && distance < least) {
                    best = name;
                    least = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Optimal string alignment: insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
