package dev.synge.reports.internal;

/** What a page or a test result can show. */
public interface Picture {
    /** Returns an SVG element, for a page or a file of its own. */
    String svg();
}
