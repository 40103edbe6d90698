package io.geartrace.web.inspection;

import io.geartrace.charts.display.Display;
import io.geartrace.charts.export.ResultCsv;
import io.geartrace.charts.export.ResultWorkbook;
import io.geartrace.formats.aqdef.DfqWriter;
import io.geartrace.model.Coded;
import io.geartrace.model.evaluation.Evaluation;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The files that results can be saved as. The code is the file's extension. */
public enum Export implements Coded {
    CSV("CSV", "text/csv; charset=utf-8"),
    XLSX("Excel", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    DFQ("Q-DAS", "application/octet-stream");

    private final String label;
    private final String mediaType;

    Export(String label, String mediaType) {
        this.label = label;
        this.mediaType = mediaType;
    }

    public String label() {
        return label;
    }

    String mediaType() {
        return mediaType;
    }

    byte[] write(List<Evaluation> evaluations, Display display) {
        return switch (this) {
            // Excel reads UTF-8 only after a byte order mark.
            case CSV -> ("\uFEFF" + ResultCsv.write(evaluations, display)).getBytes(StandardCharsets.UTF_8);
            case XLSX -> ResultWorkbook.write(evaluations, display);
            case DFQ -> new DfqWriter(evaluations, DfqWriter.Notation.K_FIELDS, display.zone()).dfq();
        };
    }
}
