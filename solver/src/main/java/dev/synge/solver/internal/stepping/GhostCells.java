package dev.synge.solver.internal.stepping;

import dev.synge.solver.Boundaries;
import dev.synge.solver.Boundary;
import dev.synge.solver.Conserved;
import dev.synge.solver.EquationOfState;
import dev.synge.solver.Ranks;
import dev.synge.solver.flux.ConservedRow;

/** Fills the ghost cells' densities from the boundaries and the neighbouring ranks. Their states follow by the same recovery as all others. */
final class GhostCells implements Boundary.Ghost {
    private final Field field;
    private final Boundaries boundaries;
    private final EquationOfState gas;
    private final Halo xHalo;
    private final Halo yHalo;

    private Field.Densities densities;
    private boolean acrossX;
    private boolean upper;
    private int depth;
    private int along;

    GhostCells(Field field, Boundaries boundaries, EquationOfState gas, Ranks ranks) {
        xHalo = new Halo(field, ranks, true, boundaries.left().equals(Boundary.PERIODIC));
        yHalo = new Halo(field, ranks, false, boundaries.bottom().equals(Boundary.PERIODIC));
        this.field = field;
        this.boundaries = boundaries;
        this.gas = gas;
        densities = field.present();
    }

    /** Goes outwards on both sides at once: on a grid thinner than the layer, deep ghosts copy shallower ones. */
    void fill(Field.Densities target) {
        densities = target;
        acrossX = true;
        xHalo.swap(target);
        for (along = 0; along < field.ny; along++) {
            fillLine(xHalo, boundaries.left(), boundaries.right());
        }
        acrossX = false;
        yHalo.swap(target);
        for (along = -Field.GHOSTS; field.plane && along < field.nx + Field.GHOSTS; along++) {
            fillLine(yHalo, boundaries.bottom(), boundaries.top());
        }
    }

    private void fillLine(Halo halo, Boundary lowerSide, Boundary upperSide) {
        for (depth = 0; depth < Field.GHOSTS; depth++) {
            upper = false;
            if (halo.lower == Ranks.NOBODY) {
                lowerSide.fill(this);
            }
            upper = true;
            if (halo.upper == Ranks.NOBODY) {
                upperSide.fill(this);
            }
        }
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public double position() {
        return acrossX
                ? field.grid.y().centre(field.patch.j0() + along)
                : field.grid.x().centre(field.patch.i0() + along);
    }

    @Override
    public void copy(int innerDepth) {
        copyFrom(index(upper, innerDepth));
    }

    @Override
    public void mirror(int innerDepth) {
        copy(innerDepth);
        int ghost = index(upper, -1 - depth);
        double[] momentum = acrossX ? row(ghost).normal : row(ghost).tangent;
        momentum[entry(ghost)] = -momentum[entry(ghost)];
    }

    @Override
    public void wrap(int innerDepth) {
        copyFrom(index(!upper, innerDepth));
    }

    @Override
    public void set(Conserved value) {
        int ghost = index(upper, -1 - depth);
        row(ghost).set(entry(ghost), value);
    }

    @Override
    public EquationOfState gas() {
        return gas;
    }

    private void copyFrom(int source) {
        int ghost = index(upper, -1 - depth);
        row(ghost).set(entry(ghost), row(source), entry(source));
    }

    private int index(boolean fromUpperSide, int innerDepth) {
        return fromUpperSide ? (acrossX ? field.nx : field.ny) - 1 - innerDepth : innerDepth;
    }

    private ConservedRow row(int index) {
        return densities.row(acrossX ? along : index);
    }

    private int entry(int index) {
        return (acrossX ? index : along) + Field.GHOSTS;
    }
}
