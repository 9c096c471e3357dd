/** The tables and files of the {@code study} and {@code check} commands, for Java callers. */
@NullMarked
package dev.synge.verification.report;

import org.jspecify.annotations.NullMarked;
