package org.fahrplan.api.plan;

/** A building's model has outgrown a limit while it was assembled. To a user, that is an error in the input. */
public final class ModelTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message names the limit, and what to try. */
    public ModelTooLargeException(String message) {
        super(message);
    }
}
