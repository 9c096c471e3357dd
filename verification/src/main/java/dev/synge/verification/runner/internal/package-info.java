/** Drives our own solver: the time loop, snapshots, restarts, ranks and warm-up. */
@NullMarked
package dev.synge.verification.runner.internal;

import org.jspecify.annotations.NullMarked;
