package org.fahrplan.api.plan;

import java.util.List;

/** The user's input is wrong. Each message names the file, the place and the cause, and needs no stack trace. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String[] messages;

    /** One error. */
    public InputException(String message) {
        this(List.of(message));
    }

    /** All errors that were found. */
    public InputException(List<String> messages) {
        super(String.join("\n", messages));
        this.messages = messages.toArray(String[]::new);
    }

    /** The errors, one by one. */
    public List<String> messages() {
        return List.of(messages);
    }
}
