package dev.synge.verification.runner.internal.cluster;

import dev.synge.solver.CollisionTime;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Kernels;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.solver.Patch;
import dev.synge.solver.Ranks;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.runner.internal.Launch;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What rank 0 tells the others to do next, with the numbers that go with it. */
record RankCommand(Kind kind, int simulation, double... arguments) {
    private static final int LENGTH = 16;

    enum Kind {
        START,
        STEP,
        SEND_CELLS,
        LEAVE
    }

    /** This is a broadcast by a sum: the other ranks contribute zeros, so each receives rank 0's message. */
    void announce(Ranks ranks) {
        double[] message = new double[LENGTH];
        message[0] = kind.ordinal();
        message[1] = simulation;
        System.arraycopy(arguments, 0, message, 2, arguments.length);
        ranks.sum(message);
    }

    static RankCommand await(Ranks ranks) {
        double[] message = new double[LENGTH];
        ranks.sum(message);
        return new RankCommand(
                Kind.values()[(int) message[0]], (int) message[1], Arrays.copyOfRange(message, 2, LENGTH));
    }

    static RankCommand start(int simulation, Launch job) {
        Numerics numerics = job.numerics();
        int scheme = Schemes.all().indexOf(numerics.scheme());
        if (scheme < 0) {
            throw new InputException(
                    "only the built-in schemes run on several ranks, and " + numerics.scheme() + " is not one");
        }
        CollisionTime tau = numerics.collisionTime();
        return new RankCommand(
                Kind.START,
                simulation,
                job.grid().x().cells(),
                job.grid().y().cells(),
                scheme,
                numerics.limiter().ordinal(),
                tau.c1(),
                tau.alpha1(),
                tau.c2(),
                tau.alpha2(),
                numerics.cfl(),
                job.execution().kernels().vectorBits(),
                job.execution().threads(),
                job.grid().dimensions(),
                Gases.NAMED.stream()
                        .map(Gases.Named::exact)
                        .toList()
                        .indexOf(job.problem().gas()),
                Gases.gamma(job.problem().gas()).orElse(0));
    }

    /** Undoes {@link #start}. */
    Launch job(Problem stated, Optional<Path> restart) {
        double[] a = arguments;
        Problem problem = (stated.domain().dimensions() < a[11] ? stated.along(Direction.Y) : stated)
                .withGas(
                        a[12] < 0
                                ? Gas.ideal(a[13])
                                : Gases.NAMED.get((int) a[12]).exact());
        Grid grid = problem.domain().dimensions() == 1
                ? problem.domain().grid((int) a[0])
                : problem.domain().grid((int) a[0], (int) a[1]);
        Numerics numerics = new Numerics(
                Schemes.all().get((int) a[2]),
                Limiter.values()[(int) a[3]],
                new CollisionTime(a[4], a[5], a[6], a[7]),
                a[8]);
        return new Launch(
                problem,
                grid,
                numerics,
                new Execution(a[9] > 0 ? Kernels.fastest() : Kernels.scalar(), (int) a[10]),
                restart);
    }

    static RankCommand sendCells(int simulation, Patch window) {
        return new RankCommand(Kind.SEND_CELLS, simulation, window.i0(), window.i1(), window.j0(), window.j1());
    }

    Patch window() {
        return new Patch((int) arguments[0], (int) arguments[1], (int) arguments[2], (int) arguments[3]);
    }
}
