package io.geartrace.charts.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads our PDFs with another library than the one that wrote them. */
public final class Pdfs {
    private Pdfs() {}

    public static String text(byte[] pdf) {
        return String.join("", pages(pdf));
    }

    public static List<String> pages(byte[] pdf) {
        try (var document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                var stripper = new PDFTextStripper();
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document));
            }
            return pages;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves a copy under target/pictures, for a person to look at. */
    public static byte[] keep(String name, byte[] bytes) {
        try {
            Files.write(Files.createDirectories(Path.of("target", "pictures")).resolve(name), bytes);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
