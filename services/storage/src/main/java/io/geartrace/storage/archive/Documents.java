package io.geartrace.storage.archive;

import io.geartrace.model.Json;
import io.geartrace.model.message.Evaluated;
import io.geartrace.storage.StorageException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Stored evaluations are zlib-compressed JSON, a tenth of their size. */
final class Documents {
    private Documents() {}

    static byte[] pack(Evaluated evaluated) {
        var packed = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (var out = new DeflaterOutputStream(packed, deflater, 8192)) {
            out.write(Json.bytes(evaluated));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    static byte[] json(byte[] packed) {
        try (var in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new StorageException("a stored evaluation is damaged", e);
        }
    }

    static Evaluated unpack(byte[] packed) {
        return Json.read(json(packed), Evaluated.class);
    }
}
