package org.fahrplan.fcchp;

import java.util.List;

/** What a fuel cell does in a unit, with its number in the schedule. */
enum Phase {
    OFF(0),
    WARM_UP(1),
    COLD_WARM_UP(2),
    START_UP(3),
    PRODUCTION(4);

    static final String DATA_SET = "phase";

    /** In the order of the codes. */
    static final List<String> LABELS = List.of("off", "warm-up", "cold warm-up", "start-up", "production");

    private final int code;

    Phase(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
