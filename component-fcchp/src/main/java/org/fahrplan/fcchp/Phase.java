package org.fahrplan.fcchp;

/** What a fuel cell does in a unit, with its number in the schedule. */
enum Phase {
    OFF(0),
    WARM_UP(1),
    COLD_WARM_UP(2),
    START_UP(3),
    PRODUCTION(4);

    static final String DATA_SET = "phase";

    private final int code;

    Phase(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
