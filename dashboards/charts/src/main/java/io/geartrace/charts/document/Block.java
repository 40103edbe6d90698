package io.geartrace.charts.document;

import io.geartrace.charts.figure.Figure;
import io.geartrace.model.evaluation.Verdict;
import java.util.List;

/** A piece of a document. The same blocks are laid out as PDF and as a web page. */
public sealed interface Block
        permits Table, Block.Heading, Block.Text, Block.Facts, Block.Picture, Block.Row, Block.Banner, Block.PageBreak {

    /** It stays on one page with what follows it. */
    record Heading(String text) implements Block {}

    /** A paragraph. */
    record Text(String text, Tone tone) implements Block {
        public static Text plain(String text) {
            return new Text(text, Tone.PLAIN);
        }

        public static Text note(String text) {
            return new Text(text, Tone.MUTED);
        }

        public static Text warning(String text) {
            return new Text(text, Tone.WARNING);
        }
    }

    record Fact(String name, String value) {}

    /** Named values, filling each of the columns from the top. */
    record Facts(int columns, List<Fact> facts) implements Block {
        public Facts {
            facts = List.copyOf(facts);
        }
    }

    /** A figure, made smaller only if it is wider than its place or taller than a page. */
    record Picture(Figure figure) implements Block {}

    /** Blocks side by side, in columns of equal width, on one page. */
    record Row(List<Block> blocks) implements Block {
        public Row {
            blocks = List.copyOf(blocks);
        }
    }

    /** The verdict, large, with its reason beside it. */
    record Banner(Verdict verdict, String headline, String detail) implements Block {}

    record PageBreak() implements Block {}
}
