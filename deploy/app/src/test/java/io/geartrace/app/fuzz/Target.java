package io.geartrace.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.geartrace.model.Coded;
import io.geartrace.model.InputException;
import java.io.IOException;

/** A parser of ours, fed with any bytes. It may give a result or an {@link InputException}, and nothing else. */
enum Target implements Coded {
    FILE,
    MAPPING,
    PART,
    PART_EDITOR,
    TOLERANCE_TABLE,
    GAUGE,
    STUDY,
    LINE,
    CAPTURE,
    SPOOL,
    LEDGER,
    AGENT_FILE,
    SERVER_FILE,
    ENVELOPE,
    CERTIFICATE,
    BACKUP,
    BACKUP_TABLES;

    interface Parser {
        void parse(byte[] input) throws IOException, InterruptedException;
    }

    /** Whether the input was taken. */
    boolean feed(byte[] input) throws IOException, InterruptedException {
        try {
            parser().parse(input);
            return true;
        } catch (InputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
            return false;
        }
    }

    private Parser parser() {
        return switch (this) {
            case FILE -> Measurements::file;
            case MAPPING -> Measurements::mapping;
            case PART -> Measurements::part;
            case PART_EDITOR -> Measurements::partEditor;
            case TOLERANCE_TABLE -> Measurements::toleranceTable;
            case GAUGE -> Measurements::gauge;
            case STUDY -> Measurements::study;
            case LINE -> AgentInputs::line;
            case CAPTURE -> AgentInputs::capture;
            case SPOOL -> AgentInputs::spool;
            case LEDGER -> AgentInputs::ledger;
            case AGENT_FILE -> AgentInputs::configuration;
            case SERVER_FILE -> ServerInputs::configuration;
            case ENVELOPE -> ServerInputs::envelope;
            case CERTIFICATE -> Certificates::verify;
            case BACKUP -> Backups::open;
            case BACKUP_TABLES -> Backups::restore;
        };
    }
}
