package org.fahrplan.server;

import java.util.List;
import org.fahrplan.io.Failures;
import org.slf4j.LoggerFactory;

/** Why a request is not carried out, with the HTTP status that says so. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String[] messages;

    Refusal(int status, String message) {
        this(status, List.of(message));
    }

    Refusal(int status, List<String> messages) {
        super(String.join("\n", messages));
        this.status = status;
        this.messages = messages.toArray(String[]::new);
    }

    /** For what is no fault of the client's. */
    static Refusal unexpected(Throwable failure) {
        LoggerFactory.getLogger(Refusal.class).error("Something unexpected went wrong.", failure);
        return new Refusal(500, Failures.describe(failure));
    }

    int status() {
        return status;
    }

    List<String> messages() {
        return List.of(messages);
    }
}
