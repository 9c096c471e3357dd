/** Looks for the mistake in a set-up that explains a series' errors. */
@NullMarked
package dev.synge.verification.diagnosis.internal;

import org.jspecify.annotations.NullMarked;
