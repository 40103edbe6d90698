package io.geartrace.charts.hob;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import io.geartrace.charts.figure.Figure;
import io.geartrace.charts.figure.Pen;
import io.geartrace.model.InputException;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.net.URI;

/** An address as a QR code, in vectors. */
final class QrCode {
    /** The blank border that the code's standard asks for, in modules. */
    private static final int QUIET_ZONE = 4;

    private QrCode() {}

    static Figure of(URI address, int size) {
        ByteMatrix modules;
        try {
            modules = Encoder.encode(address.toASCIIString(), ErrorCorrectionLevel.M)
                    .getMatrix();
        } catch (WriterException e) {
            throw new InputException("the address " + address + " is too long for a QR code", e);
        }
        double side = (double) size / (modules.getWidth() + 2 * QUIET_ZONE);
        // One shape, as viewers leave hairlines between squares that are filled one by one.
        var dark = new Path2D.Double();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y) == 1) {
                    dark.append(
                            new Rectangle2D.Double((x + QUIET_ZONE) * side, (y + QUIET_ZONE) * side, side, side),
                            false);
                }
            }
        }
        return new Figure(
                size,
                size,
                "QR code of " + address,
                g -> new Pen(g).color(Color.BLACK).g().fill(dark));
    }
}
