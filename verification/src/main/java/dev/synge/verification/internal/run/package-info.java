/** Single runs, with snapshots and restarts. Start with {@link dev.synge.verification.internal.run.Run}. */
@NullMarked
package dev.synge.verification.internal.run;

import org.jspecify.annotations.NullMarked;
