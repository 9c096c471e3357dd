package dev.synge.verification;

/** Input that cannot be used. The message names the cause and the place, and is meant for the user. */
public final class InputException extends IllegalArgumentException {
    /** Creates the exception with its message. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the exception with its message and cause. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
