package dev.synge.verification.internal.formula;

/** Says why a formula cannot be read, and at which column. */
public final class SyntaxException extends RuntimeException {
    SyntaxException(int offset, String reason) {
        super("at column " + (offset + 1) + ", " + reason);
    }
}
