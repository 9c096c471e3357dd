/** NumPy's .npy and .npz files. */
@NullMarked
package dev.synge.verification.formats.internal.numpy;

import org.jspecify.annotations.NullMarked;
