/** Datasets and attributes of HDF5 files, and the readers of plain ones and of Synge's own. */
@NullMarked
package dev.synge.verification.formats.internal.hdf5;

import org.jspecify.annotations.NullMarked;
