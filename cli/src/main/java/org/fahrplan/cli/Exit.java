package org.fahrplan.cli;

/** How a command ended. */
enum Exit {
    DONE(0),
    FAILED(1),
    BAD_INPUT(2),
    INFEASIBLE(3),
    UNSOLVED(4);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
