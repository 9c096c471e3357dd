package dev.synge.verification.audit;

/** What one failure says about one part. */
record Clue(Part part, String text) {}
