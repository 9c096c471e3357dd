/* A small finite-volume code for special-relativistic flow of an ideal gas, in one to three dimensions.
 * Build it with  cc -O2 -o srhd srhd.c -lm  and audit it with code.toml.
 * Primitives w are (rho, ux, uy, uz, p), with the four-velocity. Conserved densities q are (D, Sx, Sy, Sz, E). */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GHOSTS 2
#define COURANT 0.6
#define EACH_CELL(c) for (int k_ = 0, c; k_ < cells && (c = interior[k_], 1); k_++)

typedef double State[5];

static double gamma_, width[3];
static int count[3], stride[3], cells, size, *interior;
static char **boundary;
static State *w, *q, *start, *flux;

static double lorentz(const double *s) {
    return sqrt(1 + s[1] * s[1] + s[2] * s[2] + s[3] * s[3]);
}

static double enthalpy_density(const double *s) {
    return s[0] + gamma_ / (gamma_ - 1) * s[4];
}

static void conserve(const double *s, double *u) {
    double inertia = enthalpy_density(s) * lorentz(s);
    u[0] = s[0] * lorentz(s);
    for (int i = 1; i < 4; i++) u[i] = inertia * s[i];
    u[4] = inertia * lorentz(s) - s[4];
}

/* Newton's method on the pressure, which starts from the old one. */
static void recover(const double *u, double *s) {
    double s2 = u[1] * u[1] + u[2] * u[2] + u[3] * u[3], p = s[4];
    for (int round = 0; round < 100; round++) {
        double v2 = s2 / ((u[4] + p) * (u[4] + p));
        double rho = u[0] * sqrt(1 - v2), heat = (u[4] + p) * (1 - v2);
        double step = ((gamma_ - 1) * (heat - rho - p) - p) / (1 - v2 * gamma_ * p / heat);
        if (fabs(step) <= 1e-12 * p + 1e-15 * u[4]) {
            s[0] = rho;
            for (int i = 1; i < 4; i++) s[i] = u[i] / sqrt((u[4] + p) * (u[4] + p) - s2);
            s[4] = p;
            return;
        }
        p = fmax(p + step, p / 10);
    }
    fputs("no pressure fits the conserved densities\n", stderr);
    exit(1);
}

/* Fills the ghost cells at both ends of the row that begins with a cell. */
static void fill_ghosts(int first, int axis) {
    int n = count[axis];
    const char *kind = boundary[axis];
    for (int g = 1; g <= GHOSTS; g++) {
        for (int upper = 0; upper < 2; upper++) {
            int from;
            if (kind[0] == 'p') from = upper ? g - 1 : n - g;
            else if (kind[0] == 'w') from = upper ? n - g : g - 1;
            else from = upper ? n - 1 : 0;
            double *ghost = w[first + (upper ? n - 1 + g : -g) * stride[axis]];
            memcpy(ghost, w[first + from * stride[axis]], sizeof(State));
            if (kind[0] == 'w') ghost[1 + axis] *= -1;
        }
    }
}

static double minmod(double a, double b) {
    return a * b <= 0 ? 0 : fabs(a) < fabs(b) ? a : b;
}

static void reconstruct(int c, int step, double side, double *s) {
    for (int i = 0; i < 5; i++) s[i] = w[c][i] + side * minmod(w[c][i] - w[c - step][i], w[c + step][i] - w[c][i]);
}

static void physical_flux(const double *s, const double *u, int axis, double *f) {
    double v = s[1 + axis] / lorentz(s);
    for (int i = 0; i < 5; i++) f[i] = u[i] * v;
    f[1 + axis] += s[4];
    f[4] += s[4] * v;
}

static void widen_speeds(const double *s, int axis, double *slow, double *fast) {
    double big_w = lorentz(s), v = s[1 + axis] / big_w;
    double sound2 = gamma_ * s[4] / enthalpy_density(s);
    double sigma = sound2 / (big_w * big_w * (1 - sound2));
    double root = sqrt(sigma * (1 - v * v + sigma));
    *slow = fmin(*slow, (v - root) / (1 + sigma));
    *fast = fmax(*fast, (v + root) / (1 + sigma));
}

/* The HLL flux through the lower face of a cell. */
static void face_flux(int c, int axis) {
    State left, right, ul, ur, fl, fr;
    double a = 0, b = 0;
    reconstruct(c - stride[axis], stride[axis], 0.5, left);
    reconstruct(c, stride[axis], -0.5, right);
    conserve(left, ul);
    conserve(right, ur);
    physical_flux(left, ul, axis, fl);
    physical_flux(right, ur, axis, fr);
    widen_speeds(left, axis, &a, &b);
    widen_speeds(right, axis, &a, &b);
    for (int i = 0; i < 5; i++) flux[c][i] = (b * fl[i] - a * fr[i] + a * b * (ur[i] - ul[i])) / (b - a);
}

static void sweep(int axis, double dt) {
    int step = stride[axis], n = count[axis];
    EACH_CELL(first) {
        if (first / step % (n + 2 * GHOSTS) != GHOSTS) continue;
        fill_ghosts(first, axis);
        for (int k = 0; k <= n; k++) face_flux(first + k * step, axis);
        for (int c = first; c < first + n * step; c += step)
            for (int i = 0; i < 5; i++) q[c][i] -= dt / width[axis] * (flux[c + step][i] - flux[c][i]);
    }
}

/* Heun's method, with equal steps that light could follow. */
static void advance(double time) {
    double rate = 0;
    for (int axis = 0; axis < 3; axis++) rate += count[axis] > 1 ? 1 / width[axis] : 0;
    int steps = (int) ceil(time * rate / COURANT);
    for (int step = 0; step < steps; step++) {
        memcpy(start, q, size * sizeof(State));
        for (int stage = 0; stage < 2; stage++) {
            for (int axis = 0; axis < 3; axis++)
                if (count[axis] > 1) sweep(axis, time / steps);
            EACH_CELL(c) {
                for (int i = 0; stage == 1 && i < 5; i++) q[c][i] = 0.5 * (q[c][i] + start[c][i]);
                recover(q[c], w[c]);
            }
        }
    }
}

static void read_state(const double *row, double *s) {
    double big_w = 1 / sqrt(1 - row[4] * row[4] - row[5] * row[5] - row[6] * row[6]);
    s[0] = row[3];
    for (int i = 1; i < 4; i++) s[i] = big_w * row[3 + i];
    s[4] = row[7];
}

static void write_state(FILE *out, const double *row, const double *s) {
    fprintf(out, "%.17g,%.17g,%.17g,%.17g", row[0], row[1], row[2], s[0]);
    for (int i = 1; i < 4; i++) fprintf(out, ",%.17g", s[i] / lorentz(s));
    fprintf(out, ",%.17g\n", s[4]);
}

int main(int argc, char **argv) {
    FILE *in = argc == 10 ? fopen(argv[1], "r") : NULL;
    if (!in || fscanf(in, "%*s") != 0) {
        fputs("usage: srhd INITIAL TIME GAMMA NX NY NZ, and then the boundary of each axis\n", stderr);
        return 2;
    }
    gamma_ = atof(argv[3]);
    boundary = argv + 7;
    cells = size = 1;
    for (int axis = 0; axis < 3; axis++) {
        count[axis] = atoi(argv[4 + axis]);
        stride[axis] = size;
        size *= count[axis] + (count[axis] > 1 ? 2 * GHOSTS : 0);
        cells *= count[axis];
    }
    double (*rows)[8] = malloc(cells * sizeof *rows);
    interior = calloc(cells, sizeof(int));
    w = calloc(4 * size, sizeof(State));
    q = w + size, start = q + size, flux = start + size;
    for (int k = 0; k < cells; k++) {
        for (int i = 0; i < 8; i++)
            if (fscanf(in, "%lf,", &rows[k][i]) != 1) return fputs("the table ends too early\n", stderr), 2;
        for (int axis = 0, rest = k; axis < 3; rest /= count[axis++])
            interior[k] += count[axis] > 1 ? (GHOSTS + rest % count[axis]) * stride[axis] : 0;
        read_state(rows[k], w[interior[k]]);
        conserve(w[interior[k]], q[interior[k]]);
    }
    for (int axis = 0; axis < 3; axis++) width[axis] = (rows[cells - 1][axis] - rows[0][axis]) / fmax(1, count[axis] - 1);

    advance(atof(argv[2]));

    FILE *out = fopen("final.csv", "w");
    if (!out) return perror("final.csv"), 2;
    fputs("x,y,z,rho,vx,vy,vz,p\n", out);
    for (int k = 0; k < cells; k++) write_state(out, rows[k], w[interior[k]]);
    return fclose(out) != 0;
}
