package dev.synge.solver;

/**
 * How often a run departed from its scheme to keep every cell admissible. Each repair but a nudge conserves exactly.
 *
 * @param droppedSlopes cell slopes set to zero because a face value had no positive density or pressure, or
 *     because the cell lay within a strong shock and the scheme flattens those
 * @param freeStreamingFaces faces that took the free-streaming flux because the gas had left them
 * @param firstOrderCells cell updates redone with the first-order LLF flux
 * @param nudgedCells cells whose energy was raised by a few units in the last place
 * @param halvedSteps times that a step was redone at half its length
 */
public record Repairs(
        long droppedSlopes, long freeStreamingFaces, long firstOrderCells, long nudgedCells, long halvedSteps) {
    /** No repair. */
    public static final Repairs NONE = new Repairs(0, 0, 0, 0, 0);

    /** Returns the sum of all counts. */
    public long total() {
        return droppedSlopes + freeStreamingFaces + firstOrderCells + nudgedCells + halvedSteps;
    }

    /** Returns the counts of both, added. */
    public Repairs plus(Repairs other) {
        return new Repairs(
                droppedSlopes + other.droppedSlopes,
                freeStreamingFaces + other.freeStreamingFaces,
                firstOrderCells + other.firstOrderCells,
                nudgedCells + other.nudgedCells,
                halvedSteps + other.halvedSteps);
    }
}
