package io.geartrace.model.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geartrace.model.InputException;
import io.geartrace.model.Limits;
import io.geartrace.model.inspection.Header;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
    private static final Transfer PAIR = Transfer.of(
            "P40",
            Instant.parse("2026-03-02T07:15:40Z"),
            Origin.LIVE,
            List.of(
                    new RawFile("a.dfd", new byte[] {0, 1, -1, 26}),
                    new RawFile("a.dfx", "µ".repeat(900).getBytes(StandardCharsets.UTF_8))),
            ReadSettings.inZone(ZoneId.of("Europe/Berlin")));

    @Test
    void opensToTheSameTransfer() {
        assertThat(Envelope.open(Envelope.seal(PAIR.withFault("cut off")))).isEqualTo(PAIR.withFault("cut off"));
    }

    @Test
    void refusesEveryTruncation() {
        byte[] sealed = Envelope.seal(PAIR);
        for (int length = 0; length < sealed.length; length++) {
            byte[] cut = Arrays.copyOf(sealed, length);
            assertThatThrownBy(() -> Envelope.open(cut)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void refusesSettingsThatLackAField() {
        for (ReadSettings settings : List.of(
                new ReadSettings(null, null, null, null, null, null), gauge(null, Limits.NONE), gauge("MdK", null))) {
            Transfer lacking = Transfer.of("P40", Instant.EPOCH, Origin.LIVE, PAIR.files(), settings);
            assertThatThrownBy(() -> Envelope.open(Envelope.seal(lacking)))
                    .hasMessageContaining("lacks a required field");
        }
        Transfer whole = Transfer.of("P40", Instant.EPOCH, Origin.LIVE, PAIR.files(), gauge("MdK", Limits.NONE));
        assertThat(Envelope.open(Envelope.seal(whole))).isEqualTo(whole);
    }

    private static ReadSettings gauge(String symbol, Limits limits) {
        var channel = new GaugeSetup.Channel(1, "PN-100", symbol, null, "mm", limits, null);
        return new ReadSettings(null, null, null, null, new GaugeSetup("mitutoyo", List.of(channel)), Header.EMPTY);
    }

    @Test
    void refusesALaterVersion() {
        byte[] sealed = Envelope.seal(PAIR);
        sealed[3] = 2;
        assertThatThrownBy(() -> Envelope.open(sealed)).hasMessageContaining("version 2");
    }

    @Test
    void idFollowsFromTheBytesAlone() {
        List<RawFile> renamed = List.of(
                new RawFile("", PAIR.files().get(1).bytes()),
                new RawFile("x", PAIR.files().get(0).bytes()));
        assertThat(Transfer.of("other", Instant.EPOCH, Origin.IMPORT, renamed, ReadSettings.NONE)
                        .id())
                .isEqualTo(PAIR.id());
        assertThat(Transfer.of("P40", PAIR.receivedAt(), Origin.LIVE, renamed.subList(0, 1), PAIR.settings())
                        .id())
                .isNotEqualTo(PAIR.id());
    }
}
