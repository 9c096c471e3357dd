/** What the other packages share about exact flows and gases. */
@NullMarked
package dev.synge.verification.exact.internal;

import org.jspecify.annotations.NullMarked;
