package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Coordinates;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the ghost cells of blocks that do not say that they have any. */
final class Ghosts {
    private Ghosts() {}

    /**
     * Removes the cells beyond the domain. With {@code everyBlock}, it removes as many layers from all sides of every
     * block.
     */
    static List<Block> trimmed(Site site, List<Block> blocks, List<Direction> active, boolean everyBlock) {
        List<Block> result = blocks;
        for (Direction axis : active) {
            int ghosts = site.stated().contains(axis) ? count(site, result, axis) : 0;
            if (ghosts > 0 && everyBlock) {
                if (blocks.stream()
                        .allMatch(block -> active.stream()
                                .allMatch(each -> block.along(each).count() > 2 * ghosts))) {
                    site.notes()
                            .accept(site.source() + " has " + ghosts
                                    + " ghost cells around each block, which are left out.");
                    return blocks.stream()
                            .map(block -> with(
                                    block,
                                    each -> active.contains(each)
                                            ? block.along(each).trimmed(ghosts, ghosts)
                                            : block.along(each)))
                            .toList();
                }
            } else if (ghosts > 0 && blocks.get(0).along(axis).kind() == Coordinates.Kind.FACES) {
                site.noteGhosts(ghosts, axis);
                result = result.stream()
                        .map(block -> with(
                                block,
                                each -> each == axis
                                        ? block.along(axis).trimmed(below(site, block, axis), above(site, block, axis))
                                        : block.along(each)))
                        .toList();
            }
        }
        if (blocks.stream()
                .anyMatch(block -> block.axes().stream().anyMatch(cells -> cells.stored() > cells.count()))) {
            site.notes().accept(site.source() + " has ghost cells, which are left out.");
        }
        return result;
    }

    static Block with(Block block, Function<Direction, Coordinates> axes) {
        return new Block(
                Direction.ALL.stream().map(axes).toList(),
                block.variables(),
                block.order(),
                block.level(),
                block.place());
    }

    private static int count(Site site, List<Block> blocks, Direction axis) {
        int below = blocks.stream()
                .mapToInt(block -> below(site, block, axis))
                .max()
                .orElse(0);
        int above = blocks.stream()
                .mapToInt(block -> above(site, block, axis))
                .max()
                .orElse(0);
        boolean room = blocks.stream()
                .allMatch(block ->
                        block.along(axis).count() - below(site, block, axis) - above(site, block, axis) >= below);
        return below == above && below <= AxisFit.MOST_GHOSTS && room ? below : 0;
    }

    private static int below(Site site, Block block, Direction axis) {
        Coordinates cells = block.along(axis);
        return (int) IntStream.range(0, cells.count())
                .takeWhile(k -> cells.centre(k) < site.low(axis))
                .count();
    }

    private static int above(Site site, Block block, Direction axis) {
        Coordinates cells = block.along(axis);
        return (int) IntStream.range(0, cells.count())
                .takeWhile(k -> cells.centre(cells.count() - 1 - k) > site.high(axis))
                .count();
    }
}
