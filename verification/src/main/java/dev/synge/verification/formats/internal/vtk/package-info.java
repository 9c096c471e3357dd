/** VTK's legacy and XML files of images, rectilinear grids, and unstructured grids whose pieces are blocks. */
@NullMarked
package dev.synge.verification.formats.internal.vtk;

import org.jspecify.annotations.NullMarked;
