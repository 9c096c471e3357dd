package dev.synge.verification.audit;

/**
 * A problem of the battery that was not run.
 *
 * @param name the problem
 * @param reason why not
 */
public record NotTested(String name, String reason) {}
