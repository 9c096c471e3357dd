/** PLUTO. Its data files have no header: grid.out, and a log for each format, describe them. */
@NullMarked
package dev.synge.verification.formats.internal.pluto;

import org.jspecify.annotations.NullMarked;
