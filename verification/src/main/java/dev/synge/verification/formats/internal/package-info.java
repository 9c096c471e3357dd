/** From files and folders to sources of cells: finds the snapshots, chooses among them, and converts their states. */
@NullMarked
package dev.synge.verification.formats.internal;

import org.jspecify.annotations.NullMarked;
