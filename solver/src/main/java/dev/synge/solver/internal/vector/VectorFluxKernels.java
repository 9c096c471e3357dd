package dev.synge.solver.internal.vector;

import static dev.synge.solver.internal.vector.VectorKernelSet.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.FluxKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link FluxKernels}, operation for operation. */
final class VectorFluxKernels extends FluxKernels {
    @Override
    public void linearise(PrimitiveRow states, ConservedRow densities, Linearised out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector p = fromArray(LANES, states.p, i);
            DoubleVector enthalpy = fromArray(LANES, states.enthalpy, i);
            DoubleVector index = fromArray(LANES, states.index, i);
            DoubleVector mass = fromArray(LANES, densities.mass, i);
            DoubleVector inverseEPlusP = broadcast(LANES, 1.0)
                    .div(fromArray(LANES, densities.energy, i).add(p));
            DoubleVector vn = fromArray(LANES, densities.normal, i).mul(inverseEPlusP);
            DoubleVector vt = fromArray(LANES, densities.tangent, i).mul(inverseEPlusP);
            DoubleVector gammaP = index.mul(p);
            DoubleVector gammaMinusOneRhoH = index.sub(1.0).mul(enthalpy);
            DoubleVector moving = gammaP.mul(vn.fma(vn, vt.mul(vt)));
            DoubleVector inverse =
                    broadcast(LANES, 1.0).div(enthalpy.sub(moving).mul(mass));
            DoubleVector scale = inverse.mul(mass);
            vn.intoArray(out.vn, i);
            vt.intoArray(out.vt, i);
            inverseEPlusP.intoArray(out.inverseEPlusP, i);
            gammaP.sub(gammaMinusOneRhoH).mul(inverse).mul(enthalpy).intoArray(out.byMass, i);
            gammaMinusOneRhoH.add(moving).mul(scale).intoArray(out.byEnergy, i);
            gammaMinusOneRhoH.add(gammaP).mul(scale).intoArray(out.byMomentum, i);
        }
    }

    @Override
    public void divergence(
            ConservedRow densities,
            Linearised at,
            ConservedRow normalSlope,
            ConservedRow tangentialSlope,
            ConservedRow out,
            int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector vn = fromArray(LANES, at.vn, i);
            DoubleVector vt = fromArray(LANES, at.vt, i);
            DoubleVector byMass = fromArray(LANES, at.byMass, i);
            DoubleVector byEnergy = fromArray(LANES, at.byEnergy, i);
            DoubleVector byMomentum = fromArray(LANES, at.byMomentum, i);
            DoubleVector massN = fromArray(LANES, normalSlope.mass, i);
            DoubleVector normalN = fromArray(LANES, normalSlope.normal, i);
            DoubleVector tangentN = fromArray(LANES, normalSlope.tangent, i);
            DoubleVector energyN = fromArray(LANES, normalSlope.energy, i);
            DoubleVector massT = fromArray(LANES, tangentialSlope.mass, i);
            DoubleVector normalT = fromArray(LANES, tangentialSlope.normal, i);
            DoubleVector tangentT = fromArray(LANES, tangentialSlope.tangent, i);
            DoubleVector energyT = fromArray(LANES, tangentialSlope.energy, i);
            DoubleVector pN =
                    byMass.fma(massN, byEnergy.mul(energyN)).sub(byMomentum.mul(vn.fma(normalN, vt.mul(tangentN))));
            DoubleVector pT =
                    byMass.fma(massT, byEnergy.mul(energyT)).sub(byMomentum.mul(vn.fma(normalT, vt.mul(tangentT))));
            DoubleVector outflow = normalN.add(tangentT);
            DoubleVector expansion = outflow.sub(vn.fma(energyN.add(pN), vt.mul(energyT.add(pT))))
                    .mul(fromArray(LANES, at.inverseEPlusP, i));
            fromArray(LANES, densities.mass, i)
                    .fma(expansion, vn.fma(massN, vt.mul(massT)))
                    .intoArray(out.mass, i);
            fromArray(LANES, densities.normal, i)
                    .fma(expansion, vn.fma(normalN, vt.fma(normalT, pN)))
                    .intoArray(out.normal, i);
            fromArray(LANES, densities.tangent, i)
                    .fma(expansion, vn.fma(tangentN, vt.fma(tangentT, pT)))
                    .intoArray(out.tangent, i);
            outflow.intoArray(out.energy, i);
        }
    }

    @Override
    public void collisionTime(Faces faces, double[] ratio, double[] inverse, int n) {
        double base = faces.baseTau / faces.dt;
        double jump = faces.jumpTau / faces.dt;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector left = fromArray(LANES, faces.left.p, i);
            DoubleVector right = fromArray(LANES, faces.right.p, i);
            DoubleVector value = left.sub(right).abs().div(left.add(right)).fma(jump, base);
            value.intoArray(ratio, i);
            broadcast(LANES, 1.0).div(value).intoArray(inverse, i);
        }
    }

    @Override
    public void relax(Faces faces, double[] vn, double[] ratio, double[] decay, int n) {
        ConservedRow middle = faces.middle;
        ConservedRow flux = faces.flux;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector omega =
                    fromArray(LANES, ratio, i).mul(broadcast(LANES, 1.0).sub(fromArray(LANES, decay, i)));
            DoubleVector v = fromArray(LANES, vn, i);
            DoubleVector momentum = fromArray(LANES, middle.normal, i);
            DoubleVector mass = fromArray(LANES, middle.mass, i).mul(v);
            DoubleVector normal = momentum.fma(v, fromArray(LANES, faces.middleState.p, i));
            DoubleVector tangent = fromArray(LANES, middle.tangent, i).mul(v);
            DoubleVector freeMass = fromArray(LANES, flux.mass, i);
            DoubleVector freeNormal = fromArray(LANES, flux.normal, i);
            DoubleVector freeTangent = fromArray(LANES, flux.tangent, i);
            DoubleVector freeEnergy = fromArray(LANES, flux.energy, i);
            VectorMask<Double> collides = fromArray(LANES, faces.equilibrium, i).compare(GT, 0.0);
            freeMass.blend(omega.fma(freeMass.sub(mass), mass), collides).intoArray(flux.mass, i);
            freeNormal
                    .blend(omega.fma(freeNormal.sub(normal), normal), collides)
                    .intoArray(flux.normal, i);
            freeTangent
                    .blend(omega.fma(freeTangent.sub(tangent), tangent), collides)
                    .intoArray(flux.tangent, i);
            freeEnergy
                    .blend(omega.fma(freeEnergy.sub(momentum), momentum), collides)
                    .intoArray(flux.energy, i);
        }
    }

    @Override
    public void evolve(Faces faces, Linearised at, ConservedRow divergence, int n) {
        ConservedRow middle = faces.middle;
        ConservedRow flux = faces.flux;
        double factor = -0.5 * faces.dt;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector vn = fromArray(LANES, at.vn, i);
            DoubleVector mass = fromArray(LANES, divergence.mass, i);
            DoubleVector normal = fromArray(LANES, divergence.normal, i);
            DoubleVector tangent = fromArray(LANES, divergence.tangent, i);
            DoubleVector energy = fromArray(LANES, divergence.energy, i);
            DoubleVector work = fromArray(LANES, at.byMomentum, i)
                    .mul(vn.fma(normal, fromArray(LANES, at.vt, i).mul(tangent)));
            DoubleVector dp = fromArray(LANES, at.byMass, i)
                    .fma(mass, fromArray(LANES, at.byEnergy, i).mul(energy))
                    .sub(work);
            DoubleVector dv = normal.sub(vn.mul(energy.add(dp))).mul(fromArray(LANES, at.inverseEPlusP, i));
            DoubleVector massFlux = fromArray(LANES, flux.mass, i);
            DoubleVector normalFlux = fromArray(LANES, flux.normal, i);
            DoubleVector tangentFlux = fromArray(LANES, flux.tangent, i);
            DoubleVector energyFlux = fromArray(LANES, flux.energy, i);
            DoubleVector massChange = fromArray(LANES, middle.mass, i).fma(dv, vn.mul(mass));
            DoubleVector normalChange = fromArray(LANES, middle.normal, i).fma(dv, vn.fma(normal, dp));
            DoubleVector tangentChange = fromArray(LANES, middle.tangent, i).fma(dv, vn.mul(tangent));
            VectorMask<Double> collides = fromArray(LANES, faces.equilibrium, i).compare(GT, 0.0);
            massFlux.blend(massChange.fma(broadcast(LANES, factor), massFlux), collides)
                    .intoArray(flux.mass, i);
            normalFlux
                    .blend(normalChange.fma(broadcast(LANES, factor), normalFlux), collides)
                    .intoArray(flux.normal, i);
            tangentFlux
                    .blend(tangentChange.fma(broadcast(LANES, factor), tangentFlux), collides)
                    .intoArray(flux.tangent, i);
            energyFlux
                    .blend(normal.fma(broadcast(LANES, factor), energyFlux), collides)
                    .intoArray(flux.energy, i);
        }
    }

    @Override
    public void signalSpeed(double[] left, double[] right, double[] out, int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector a = fromArray(LANES, left, i);
            DoubleVector b = fromArray(LANES, right, i);
            b.blend(a, a.compare(GT, b)).mul(ROUND_UP).intoArray(out, i);
        }
    }

    @Override
    public void addLaxFriedrichs(
            PrimitiveRow states,
            ConservedRow densities,
            int at,
            double[] alpha,
            double sign,
            ConservedRow base,
            ConservedRow out,
            int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector p = fromArray(LANES, states.p, at + i);
            DoubleVector normal = fromArray(LANES, densities.normal, at + i);
            DoubleVector energy = fromArray(LANES, densities.energy, at + i);
            DoubleVector vn = normal.div(energy.add(p));
            DoubleVector speed =
                    fromArray(LANES, alpha, i).fma(broadcast(LANES, sign), vn).mul(0.5);
            DoubleVector halfP = p.mul(0.5);
            fromArray(LANES, base.mass, i)
                    .add(speed.mul(fromArray(LANES, densities.mass, at + i)))
                    .intoArray(out.mass, i);
            fromArray(LANES, base.normal, i).add(speed.fma(normal, halfP)).intoArray(out.normal, i);
            fromArray(LANES, base.tangent, i)
                    .add(speed.mul(fromArray(LANES, densities.tangent, at + i)))
                    .intoArray(out.tangent, i);
            fromArray(LANES, base.energy, i)
                    .add(speed.fma(energy, halfP.mul(vn)))
                    .intoArray(out.energy, i);
        }
    }
}
