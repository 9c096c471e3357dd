package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Execution;
import dev.synge.solver.Kernels;
import dev.synge.solver.Simulation;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where the faces come from on which the two BGK fluxes are compared. BGK's work depends on how rough they are. */
public enum FaceSource {
    /** A smooth wave. */
    SOUND("sound-warm", 1, 400),
    /** A shock, a contact and a fan. */
    TUBE("riemann-3", 1, 400),
    /** Smooth flow in every direction. */
    VORTEX("vortex", 2, 128),
    /** Vortex sheets and shocks. On 64 cells a side more of the faces are rough, and BGK costs twice as much. */
    QUADRANTS("riemann-2d-3", 2, 200),
    /** The worst case in 1D: {@link Regime#WARM}, in which every face is rough. */
    SYNTHETIC_1D("synthetic", 1, 0),
    /** The same in 2D. */
    SYNTHETIC_2D("synthetic", 2, 0);

    /** So few rows stay in the cache, as they do in a step. */
    private static final int MOST_ROWS = 8;

    private final String label;
    private final int dimensions;
    private final int cells;

    FaceSource(String label, int dimensions, int cells) {
        this.label = label;
        this.dimensions = dimensions;
        this.cells = cells;
    }

    /** Returns the problem's name, or "synthetic". */
    public String label() {
        return label;
    }

    /** Returns 1 or 2. */
    public int dimensions() {
        return dimensions;
    }

    /** Returns the grid's size, or for synthetic faces their dimensions. */
    public String size() {
        return isReal() ? Problems.builtIn(label).domain().grid(cells).label() : dimensions + "D";
    }

    /** Returns whether there is a flow behind the faces, and so a step to time. */
    public boolean isReal() {
        return cells > 0;
    }

    /** Returns the flow half-way to its end, by sBGK. */
    public DevelopedFlow developed(Kernels kernels) {
        return new DevelopedFlow(Problems.builtIn(label), cells, kernels);
    }

    /** Returns a run of a scheme that starts from a developed flow. */
    public Simulation continued(DevelopedFlow developed, Scheme scheme, Kernels kernels) {
        Problem problem = Problems.builtIn(label);
        return problem.setUp(developed.grid(), problem.numerics().with(scheme), new Execution(kernels, 1))
                .start(developed);
    }

    /** Returns rows of faces with all their slopes, evenly drawn from one step of the developed flow. */
    public List<Faces> rows(Kernels kernels) {
        if (!isReal()) {
            return List.of(Regime.WARM.faces(dimensions, FluxCase.FACES));
        }
        List<Faces> all = new ArrayList<>();
        Scheme full = Schemes.BGK;
        Scheme recording = new Scheme(
                full.name(),
                full.description(),
                full.slopes(),
                full.integration(),
                (own, capacity) -> recording(full.factory().create(own, capacity), all));
        // One step is over before the JIT has compiled the vector kernels of BGK.
        continued(developed(kernels), recording, Kernels.scalar()).stepTowards(Double.MAX_VALUE);
        int count = Math.min(MOST_ROWS, all.size());
        // An odd stride alternates between the two directions, whose rows come in turn.
        int stride = (all.size() / count - 1) | 1;
        return IntStream.range(0, count)
                .mapToObj(k -> all.get(stride / 2 + k * stride))
                .toList();
    }

    private static FaceFlux recording(FaceFlux flux, List<Faces> rows) {
        return new FaceFlux() {
            @Override
            public void begin(Faces faces) {
                flux.begin(faces);
            }

            @Override
            public void finish(Faces faces) {
                rows.add(inputsOf(faces));
                flux.finish(faces);
            }
        };
    }

    private static Faces inputsOf(Faces faces) {
        Faces copy = new Faces(faces.count);
        copy.count = faces.count;
        copy.dt = faces.dt;
        copy.baseTau = faces.baseTau;
        copy.jumpTau = faces.jumpTau;
        copy.left.copy(0, faces.left, 0, faces.count);
        copy.right.copy(0, faces.right, 0, faces.count);
        copy(faces.leftSlopes, copy.leftSlopes, faces.count);
        copy(faces.middleSlopes, copy.middleSlopes, faces.count);
        copy(faces.rightSlopes, copy.rightSlopes, faces.count);
        return copy;
    }

    private static void copy(Faces.Slopes from, Faces.Slopes to, int count) {
        to.normal.copy(0, from.normal, 0, count);
        to.tangent.copy(0, from.tangent, 0, count);
    }
}
