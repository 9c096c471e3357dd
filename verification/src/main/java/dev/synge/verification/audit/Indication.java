package dev.synge.verification.audit;

/** What one failure says about one part. */
record Indication(Part part, String text) {}
