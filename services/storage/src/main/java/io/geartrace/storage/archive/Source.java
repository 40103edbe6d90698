package io.geartrace.storage.archive;

import io.geartrace.model.transfer.Transfer;

/**
 * Where an inspection, or one half of it, was read from.
 *
 * @param item its index among the transfer's inspections
 */
public record Source(Transfer transfer, int item) {}
