package dev.synge.verification.audit;

/**
 * A part that may be wrong.
 *
 * @param part the nearest of the fixed set of parts
 * @param problem the failure that points to it
 * @param text what was seen, and where to look
 * @param cause the part
 */
public record Suspect(Part part, String problem, String text, Cause cause) {
    /** Creates a suspect from the fixed set of parts. */
    public Suspect(Part part, String problem, String text) {
        this(part, problem, text, Cause.of(part));
    }

    Suspect(Cause cause, String problem, String text) {
        this(cause.nearest(), problem, text, cause);
    }
}
