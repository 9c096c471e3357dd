/** Readers of other codes' output. None of it is API; see {@link dev.synge.verification.check.Check}. */
@NullMarked
package dev.synge.verification.internal.readers;

import org.jspecify.annotations.NullMarked;
