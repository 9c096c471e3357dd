package dev.synge.verification.formats;

import dev.synge.verification.exact.Direction;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * A box of leaf cells in rows, columns and planes.
 *
 * @param axes the cells along x, y and z; axes that are left out are added as {@link Coordinates#NONE}
 * @param variables gives the numbers of each of the dump's variables, by its index
 * @param order the three axes, from the one that varies fastest in the file
 * @param level its level of refinement, from 0; or -1 if the file does not say
 * @param place names the origin of a stored cell, such as a file and a line; may give an empty text
 */
public record Block(
        List<Coordinates> axes,
        IntFunction<Values> variables,
        List<Direction> order,
        int level,
        LongFunction<String> place) {
    /** Completes the axes. */
    public Block {
        axes = Stream.concat(axes.stream(), Stream.generate(() -> Coordinates.NONE))
                .limit(3)
                .toList();
    }

    /** Creates a block in which x varies fastest, and then y. */
    public Block(List<Coordinates> axes, IntFunction<Values> variables) {
        this(axes, variables, Direction.ALL, -1, cell -> "");
    }

    /** Returns it on a level of refinement. */
    public Block onLevel(int refinement) {
        return new Block(axes, variables, order, refinement, place);
    }

    /** Returns the cells along an axis. */
    public Coordinates along(Direction axis) {
        return axes.get(axis.ordinal());
    }

    /** Returns the number of stored cells, with ghost cells. */
    public long stored() {
        return Math.multiplyExact(
                (long) axes.get(0).stored() * axes.get(1).stored(), axes.get(2).stored());
    }
}
