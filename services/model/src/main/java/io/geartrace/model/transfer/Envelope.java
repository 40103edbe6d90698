package io.geartrace.model.transfer;

import io.geartrace.model.InputException;
import io.geartrace.model.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Transfer} as Kafka, the spool and the archive hold it: the bytes {@code GTE}, a version byte, then one zlib
 * stream of a 4-byte big-endian length, that many bytes of JSON head, and the files' bytes in order. zlib's checksum
 * guards all of it.
 */
public final class Envelope {
    private static final byte[] MAGIC = {'G', 'T', 'E'};
    private static final int VERSION = 1;
    private static final int MAX_HEAD_BYTES = 1024 * 1024;

    private record Entry(String name, int length) {}

    private record Head(
            String id,
            String station,
            Instant receivedAt,
            Origin origin,
            List<Entry> files,
            ReadSettings settings,
            @Nullable String fault) {
        Head {
            if (Stream.of(id, station, receivedAt, origin, files, settings).anyMatch(Objects::isNull)
                    || files.isEmpty()
                    || lacksAField(settings)) {
                throw new InputException("the envelope's head lacks a required field");
            }
        }
    }

    private Envelope() {}

    private static boolean lacksAField(ReadSettings settings) {
        GaugeSetup gauge = settings.gauge();
        return settings.defaults() == null
                || (gauge != null
                        && (gauge.protocol() == null
                                || gauge.channels().stream()
                                        .anyMatch(
                                                channel -> Stream.of(channel.part(), channel.symbol(), channel.limits())
                                                        .anyMatch(Objects::isNull))));
    }

    public static byte[] seal(Transfer transfer) {
        List<Entry> entries = transfer.files().stream()
                .map(file -> new Entry(file.name(), file.bytes().length))
                .toList();
        byte[] head = Json.bytes(new Head(
                transfer.id(),
                transfer.station(),
                transfer.receivedAt(),
                transfer.origin(),
                entries,
                transfer.settings(),
                transfer.fault()));
        var sealed = new ByteArrayOutputStream();
        sealed.writeBytes(MAGIC);
        sealed.write(VERSION);
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (var out = new DataOutputStream(new DeflaterOutputStream(sealed, deflater, 8192))) {
            out.writeInt(head.length);
            out.write(head);
            for (RawFile file : transfer.files()) {
                out.write(file.bytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return sealed.toByteArray();
    }

    /** Opens an envelope; one that is damaged, foreign or of a later version is an {@link InputException}. */
    public static Transfer open(byte[] sealed) {
        int prefix = MAGIC.length + 1;
        if (sealed.length < prefix || !Arrays.equals(sealed, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new InputException("the message is not a GearTrace envelope");
        }
        if (sealed[MAGIC.length] != VERSION) {
            throw new InputException("the envelope has version " + sealed[MAGIC.length] + ", and this GearTrace reads "
                    + VERSION + ": upgrade it");
        }
        try (var in = new DataInputStream(
                new InflaterInputStream(new ByteArrayInputStream(sealed, prefix, sealed.length - prefix)))) {
            Head head = Json.read(take(in, in.readInt(), MAX_HEAD_BYTES), Head.class);
            List<RawFile> files = new ArrayList<>();
            int room = Transfer.MAX_BYTES;
            for (Entry entry : head.files()) {
                files.add(new RawFile(entry.name(), take(in, entry.length(), room)));
                room -= entry.length();
            }
            // Reading to the end makes zlib verify its checksum.
            if (in.read() != -1) {
                throw new InputException("the envelope holds more bytes than its head lists");
            }
            return new Transfer(
                    head.id(), head.station(), head.receivedAt(), head.origin(), files, head.settings(), head.fault());
        } catch (IOException e) {
            throw new InputException(
                    "the envelope is damaged: " + Objects.requireNonNullElse(e.getMessage(), "it ends early"), e);
        }
    }

    private static byte[] take(DataInputStream in, int length, int most) throws IOException {
        if (length < 0 || length > most) {
            throw new InputException("the envelope lists " + length + " bytes where at most " + most + " are allowed");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }
}
