package dev.synge.solver;

/**
 * The conserved densities in the laboratory frame, or their fluxes, or their totals.
 *
 * @param mass D = rho gamma
 * @param momentumX rho h gamma ux
 * @param momentumY rho h gamma uy
 * @param energy E = rho h gamma^2 - p, rest mass included
 */
public record Conserved(double mass, double momentumX, double momentumY, double energy) {}
