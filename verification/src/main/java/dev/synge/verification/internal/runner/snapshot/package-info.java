/** The files in which solutions are kept. */
@NullMarked
package dev.synge.verification.internal.runner.snapshot;

import org.jspecify.annotations.NullMarked;
