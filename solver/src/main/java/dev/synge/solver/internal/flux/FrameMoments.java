package dev.synge.solver.internal.flux;

/** N and T of one face, in the components of a {@link MovingFrame}. */
final class FrameMoments {
    double n0;
    double n1;
    double n2;
    double t00;
    double t01;
    double t02;
    double t11;
    double t12;
    double t22;

    void clear() {
        n0 = 0;
        n1 = 0;
        n2 = 0;
        t00 = 0;
        t01 = 0;
        t02 = 0;
        t11 = 0;
        t12 = 0;
        t22 = 0;
    }
}
