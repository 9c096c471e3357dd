package dev.synge.verification.audit;

/**
 * A part that may be wrong.
 *
 * @param part the part
 * @param problem the failure that points to it
 * @param text the evidence, in a sentence or two
 */
public record Suspect(Part part, String problem, String text) {}
