package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;

/**
 * The Landau state of one face, for the faces that the laboratory frame cannot serve: there the energy density loses up
 * to gamma^6 units in its last place. Here the halves are joined in a frame that is moved until the gas is slow in it.
 */
final class MovingFrameLandau {
    private static final int MOST_MOVES = 12;
    private static final int MOST_NEWTON_STEPS = 20;
    /** A frame in which the joined gas is slower than this loses no digits, and ends the moves. */
    private static final double SLOW = 0.3;

    private final MovingFrame frame = new MovingFrame();
    private final FrameMoments joined = new FrameMoments();
    private final RestFrameHalf left = new RestFrameHalf();
    private final RestFrameHalf right = new RestFrameHalf();

    /** Writes face i's rho, four-velocity and e; returns false if the halves hold no gas that rounding has spared. */
    boolean solve(JoinedHalves halves, Faces faces, int i, double[] energy) {
        left.set(faces.left, 1, halves.left, i);
        right.set(faces.right, -1, halves.right, i);
        double leftWeight = left.t00;
        double rightWeight = right.t00;
        if (halves.left.crossing[i] == 0 && halves.right.crossing[i] == 0 && (leftWeight > 0) != (rightWeight > 0)) {
            // Supersonic: one side arrives whole, and nothing of the other.
            faces.middleState.set(i, leftWeight > 0 ? faces.left : faces.right, i);
            energy[i] = (leftWeight > 0 ? halves.left : halves.right).energy[i];
            return true;
        }
        double scale = 1 / (leftWeight + rightWeight);
        if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
            return false;
        }
        frame.moveToMean(faces.left, Math.max(0, leftWeight * scale), faces.right, Math.max(0, rightWeight * scale), i);
        for (int move = 0; move < MOST_MOVES; move++) {
            joined.clear();
            frame.addTo(joined, faces.left, left, i, scale);
            frame.addTo(joined, faces.right, right, i, scale);
            double momentum = Math.sqrt(joined.t01 * joined.t01 + joined.t02 * joined.t02);
            if (momentum < SLOW * joined.t00) {
                return solveSlow(faces.middleState, i, energy, scale);
            }
            followMomentum(momentum);
        }
        return false;
    }

    /** Boosts along the momentum to where the energy density is least; the Landau frame is its overall minimum. */
    private void followMomentum(double momentum) {
        double x = joined.t01 / momentum;
        double y = joined.t02 / momentum;
        double sum = joined.t00 + joined.t11 * x * x + 2 * joined.t12 * x * y + joined.t22 * y * y;
        double growth = Math.sqrt(Math.sqrt((sum + 2 * momentum) / Math.max(sum - 2 * momentum, 1e-14 * sum)));
        double sinh = 0.5 * (growth - 1 / growth);
        frame.boost(sinh * x, sinh * y);
    }

    private boolean solveSlow(PrimitiveRow out, int i, double[] energy, double scale) {
        double eps = joined.t00;
        for (int iteration = 0; iteration < MOST_NEWTON_STEPS; iteration++) {
            double a = joined.t11 + eps;
            double b = joined.t22 + eps;
            double det = a * b - joined.t12 * joined.t12;
            double vn = (b * joined.t01 - joined.t12 * joined.t02) / det;
            double vt = (a * joined.t02 - joined.t12 * joined.t01) / det;
            double lorentzSquared = 1 / (1 - (vn * vn + vt * vt));
            double step = (joined.t00 - eps - (joined.t01 * vn + joined.t02 * vt)) * lorentzSquared;
            eps += step;
            if (Math.abs(step) < 1e-14 * eps) {
                double lorentz = Math.sqrt(lorentzSquared);
                double rho = lorentz * (joined.n0 - (vn * joined.n1 + vt * joined.n2));
                frame.boost(lorentz * vn, lorentz * vt);
                out.rho[i] = rho / scale;
                out.normal[i] = frame.normal();
                out.tangent[i] = frame.tangent();
                energy[i] = (eps - rho) / rho;
                return rho > 0 && eps > rho && energy[i] < 1e24;
            }
        }
        return false;
    }
}
