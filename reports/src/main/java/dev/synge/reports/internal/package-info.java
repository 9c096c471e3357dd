/** Tables and self-contained pages, from plain data. All text is escaped on its way into a page. */
@NullMarked
package dev.synge.reports.internal;

import org.jspecify.annotations.NullMarked;
