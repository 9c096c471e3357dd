/** Single runs, with snapshots and restarts. Start with {@link dev.synge.verification.run.Run}. */
@NullMarked
package dev.synge.verification.run;

import org.jspecify.annotations.NullMarked;
