/** The files in which solutions are kept. */
@NullMarked
package dev.synge.verification.runner.internal.snapshot;

import org.jspecify.annotations.NullMarked;
