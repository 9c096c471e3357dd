/**
 * Readers of other codes' output. To add one, implement {@link dev.synge.verification.formats.OutputReader}. A reader only
 * says what a file holds; the choice of a snapshot, the fit to the domain and the conversion of states are done for it.
 */
@NullMarked
package dev.synge.verification.formats;

import org.jspecify.annotations.NullMarked;
