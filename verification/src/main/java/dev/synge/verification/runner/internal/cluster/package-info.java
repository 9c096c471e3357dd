/**
 * Runs spread over several processes. Rank 0 does all that a single process would, and the others only hold their part
 * of the grid, step it when told, and hand over a few rows at a time. None of it is API.
 */
@NullMarked
package dev.synge.verification.runner.internal.cluster;

import org.jspecify.annotations.NullMarked;
