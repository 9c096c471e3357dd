package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.internal.kernel.KernelSet;

/**
 * The full BGK flux, the moments of (4.12). What has closed moments is taken in closed form: the sBGK flux, with the
 * decay of a particle at rest in the equilibrium. Only the remainder, of order tau / dt, goes to quadrature.
 */
public final class BgkFlux implements FaceFlux {
    static final int NO_RULE = -1;

    private final KernelSet kernels;
    private final SbgkFlux closedPart;
    private final RuleChoice choice;
    private final BgkRemainder remainder;
    private final double[] ratio;
    private final int[] ruleOf;
    private final int[] gathered = new int[BgkRemainder.CAPACITY];

    /** Gives each face a rule, by number, from that face alone. */
    public interface RuleChoice {
        int choose(Faces faces, int i, double omega);

        MomentumRule rule(int number);
    }

    public BgkFlux(JoinedHalves halves, RuleChoice choice) {
        this.choice = choice;
        kernels = halves.kernels;
        closedPart = new SbgkFlux(halves);
        remainder = new BgkRemainder(kernels);
        ratio = KernelSet.scratch(halves.capacity);
        ruleOf = new int[halves.capacity];
    }

    @Override
    public void begin(Faces faces) {
        closedPart.begin(faces);
    }

    @Override
    public void finish(Faces faces) {
        int n = faces.count;
        Relaxation relaxation = closedPart.relaxation;
        relaxation.findCollisionTime(faces);
        System.arraycopy(relaxation.ratio, 0, ratio, 0, n);
        kernels.nodes().dilate(faces.middleState, faces.middle, relaxation.ratio, relaxation.decay, n);
        closedPart.relaxAndEvolve(faces);
        for (int i = 0; i < n; i++) {
            boolean hasRemainder = faces.equilibrium[i] > 0 && ratio[i] > 0;
            ruleOf[i] = hasRemainder ? choice.choose(faces, i, relaxation.omega(i)) : NO_RULE;
        }
        for (int first = 0; first < n; first++) {
            if (ruleOf[first] != NO_RULE) {
                addRemainders(faces, first);
            }
        }
    }

    /** Integrates face {@code first} together with the next faces that have its rule. */
    private void addRemainders(Faces faces, int first) {
        int rule = ruleOf[first];
        int count = 0;
        for (int i = first; i < faces.count && count < gathered.length; i++) {
            if (ruleOf[i] == rule) {
                ruleOf[i] = NO_RULE;
                gather(faces, i, count);
                gathered[count++] = i;
            }
        }
        remainder.faces.count = count;
        remainder.faces.dt = faces.dt;
        remainder.integrate(choice.rule(rule));
        for (int k = 0; k < count; k++) {
            faces.flux.add(gathered[k], remainder.faces.flux, k);
        }
    }

    private void gather(Faces faces, int i, int k) {
        Faces dense = remainder.faces;
        dense.left.set(k, faces.left, i);
        dense.right.set(k, faces.right, i);
        dense.middleState.set(k, faces.middleState, i);
        gather(faces.leftSlopes, i, dense.leftSlopes, k);
        gather(faces.rightSlopes, i, dense.rightSlopes, k);
        gather(faces.middleSlopes, i, dense.middleSlopes, k);
        remainder.ratio[k] = ratio[i];
        remainder.reference[k] = closedPart.relaxation.omega(i);
    }

    private static void gather(Faces.Slopes from, int i, Faces.Slopes to, int k) {
        to.normal.set(k, from.normal, i);
        to.tangent.set(k, from.tangent, i);
    }
}
