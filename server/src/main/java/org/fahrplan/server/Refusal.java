package org.fahrplan.server;

import java.util.List;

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

    int status() {
        return status;
    }

    List<String> messages() {
        return List.of(messages);
    }
}
