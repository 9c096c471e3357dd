/** The history of nightly runs: one small JSON file a run, so that damage to one loses no other. */
@NullMarked
package dev.synge.reports.internal.history;

import org.jspecify.annotations.NullMarked;
