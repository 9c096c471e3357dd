package dev.synge.verification.grading;

/** The means of rho, p and the speed. */
final class MeanAccumulator implements Accumulator<MeanAccumulator> {
    private final Sum volume = new Sum();
    private final Sum rho = new Sum();
    private final Sum p = new Sum();
    private final Sum speed = new Sum();

    @Override
    public void add(Comparison block) {
        double[] vx = block.cells.values(Field.VX);
        double[] vy = block.cells.values(Field.VY);
        double[] vz = block.cells.values(Field.VZ);
        for (int k = 0; k < block.size(); k++) {
            volume.add(block.volume[k]);
            speed.add(block.volume[k] * Math.sqrt(vx[k] * vx[k] + vy[k] * vy[k] + vz[k] * vz[k]));
        }
        rho.add(block.cells.values(Field.RHO), block.volume, block.size());
        p.add(block.cells.values(Field.P), block.volume, block.size());
    }

    @Override
    public void join(MeanAccumulator other) {
        volume.add(other.volume);
        rho.add(other.rho);
        p.add(other.p);
        speed.add(other.speed);
    }

    Means means() {
        return new Means(rho.value() / volume.value(), p.value() / volume.value(), speed.value() / volume.value());
    }
}
