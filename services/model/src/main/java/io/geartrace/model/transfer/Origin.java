package io.geartrace.model.transfer;

import io.geartrace.model.Coded;

/** How data came in. */
public enum Origin implements Coded {
    /** From a station or an upload: it may raise alarms. */
    LIVE,
    /** Old data: it enters history and the charts, and raises no alarm. */
    IMPORT
}
