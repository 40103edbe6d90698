package io.geartrace.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static Table table(String text) {
        return Table.read(new Text(text, null));
    }

    private static List<Double> values(String text) {
        Table table = table(text);
        Heading heading = table.heading("value");
        int column = heading.column("value");
        DecimalMark mark = table.decimalMark(heading.rows(), column);
        return heading.rows().stream()
                .map(row -> mark.parse(row.cell(column), row.line(), "the value"))
                .toList();
    }

    @Test
    void knowsTheLineOfEachRowAcrossBlankLinesAndLineEndsInCells() {
        assertThat(table("a,\"b\r\nc\"\r\n\r\n,,\rd,\"e;f\"\n").rows())
                .extracting(Row::line, Row::cells)
                .containsExactly(tuple(1, List.of("a", "b\r\nc")), tuple(5, List.of("d", "e;f")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "value\n74,03\n1,125\n",
                "Rings\n\nn;Value\n1;74,030\n2;1,125",
                "n\tvalue\n1\t74.030\n2\t1.125",
                "n,value\n1,\"74,03\"\n2,\"1,125\""
            })
    void findsSeparatorAndDecimalMark(String text) {
        assertThat(values(text)).containsExactly(74.03, 1.125);
    }

    @Test
    void refusesACommaThatCouldMarkThousands() {
        assertThatThrownBy(() -> values("n,value\n1,\"1,125\"\n2,980\n"))
                .hasMessageContainingAll("line 2", "decimals or thousands");
    }

    @Test
    void decodesLongUtf8WhereverItsLettersFall() {
        String text = "aä€𝛼".repeat(2_000);

        assertThat(Text.decode(text.getBytes(StandardCharsets.UTF_8), null)).isEqualTo(new Text(text, null));
    }

    @Test
    void mendsASingleByteLetterInUtf8AndReadsUtf16WithoutAMark() {
        byte[] mixed = {(byte) 0xC3, (byte) 0xA4, '\n', (byte) 0xF6, (byte) 0xC3, (byte) 0xBC};

        assertThat(Text.decode(mixed, null).content()).isEqualTo("ä\nöü");
        assertThat(Text.decode(mixed, null).warning()).startsWith("line 2");
        assertThat(Text.decode("part,ä".getBytes(StandardCharsets.UTF_16LE), null)
                        .content())
                .isEqualTo("part,ä");
    }
}
