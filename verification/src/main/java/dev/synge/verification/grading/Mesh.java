package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;

/**
 * How the cells of one grid fill space.
 *
 * @param kind how they are laid out
 * @param extent what they cover; along an axis that the shape lacks, any range around their centres
 * @param shape the cells along each axis; of a refined mesh, those of its coarsest level
 * @param leafCells the number of cells that are graded
 * @param finestWidth the width along each axis of a cell of the finest level; along a stretched axis, the mean width
 * @param geometry the coordinates that its positions and widths are in
 */
public record Mesh(Kind kind, Box extent, Shape shape, long leafCells, Vector3 finestWidth, Geometry geometry) {
    /** Creates a Cartesian mesh. */
    public Mesh(Kind kind, Box extent, Shape shape, long leafCells, Vector3 finestWidth) {
        this(kind, extent, shape, leafCells, finestWidth, Geometry.CARTESIAN);
    }

    /** How cells are laid out. */
    public enum Kind {
        /** Equal cells. */
        UNIFORM,
        /** Equally spaced points on the faces of the problem's cells; the extent has half a cell around each. */
        NODES,
        /** One level, with widths that vary along an axis. */
        STRETCHED,
        /** Several levels. */
        REFINED
    }

    /** Returns the mesh of equal cells. */
    public static Mesh uniform(Box extent, Shape shape) {
        return new Mesh(
                Kind.UNIFORM,
                extent,
                shape,
                shape.cells(),
                Vector3.of(axis -> extent.length(axis) / shape.along(axis)));
    }

    /** Returns the same cells, with their positions and widths taken for those of a geometry. */
    public Mesh in(Geometry other) {
        return new Mesh(kind, extent, shape, leafCells, finestWidth, other);
    }

    /** Returns the volume of its extent. */
    public double volume() {
        return geometry.volume(extent);
    }

    /** Returns the volume of one of its cells. */
    public double volume(Cell cell) {
        return geometry.volume(cell.centre(), cell.width());
    }

    /** Returns the length that a unit of a coordinate has in its middle. */
    public double scaleFactor(Direction axis) {
        return geometry.scaleFactor(extent.centre(), axis);
    }

    /** Returns the mean width along an axis of a cell of the coarsest level. */
    public double rootWidth(Direction axis) {
        return extent.length(axis) / shape.along(axis);
    }

    /** Returns the centre along an axis of a cell of a uniform mesh, counted from 0. */
    public double centre(Direction axis, long cell) {
        return extent.low().along(axis) + extent.length(axis) * ((cell + 0.5) / shape.along(axis));
    }

    /** Returns its shape as users write it. */
    public String label() {
        return shape.label();
    }
}
