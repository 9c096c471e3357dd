/** Plots, drawn as SVG, which needs no fonts or graphics libraries on the machine. */
@NullMarked
package dev.synge.reports.internal.plot;

import org.jspecify.annotations.NullMarked;
