package org.solvent.numerics;

/**
 * A Markov chain in the level of loss, with generator U = T + Eρ: a sparse T, and a term of low rank by which exit r
 * starts the chain again in the phases ρ[r]. In a ruin model ρ is the ladder height's start, and
 * ρ exp(Uu) 1 is the transform of the time of ruin from capital u.
 *
 * @param generator T
 * @param exits E, with a column for each row of ρ
 * @param restarts ρ, by exit and then phase
 */
public record LevelProcess(Generator generator, SparseMatrix exits, Lanes[][] restarts) {
    /**
     * The values ρ[start] exp(Uu) v.
     *
     * @param values one for each level
     * @param steps for each level, how many roundings lie behind its value
     */
    public record Values(Lanes[] values, double[] steps) {}

    /** A chain that is never started again: a phase-type law. */
    public static LevelProcess of(Generator generator, double[] initial) {
        Lanes[] row = Lanes.array(initial.length, 1);
        for (int phase = 0; phase < initial.length; phase++) {
            row[phase].re[0] = initial[phase];
        }
        return new LevelProcess(generator, new SparseMatrix.Builder(initial.length, 1).build(), new Lanes[][] {row});
    }

    int width() {
        return restarts[0][0].width();
    }

    /**
     * Evaluates ρ[start] exp(Uu) v at ascending levels u. One uniformization pass serves the levels that it reaches
     * for less than the price of scaling and squaring, which then serves the rest.
     *
     * @param terminal v, of order 1 at most
     * @param negligible values below this may come back as zero
     */
    public Values at(double[] levels, int start, double[] terminal, double negligible, Runnable checkpoint) {
        return at(levels, start, terminal, negligible, PoissonWindow.LATE_CUT, checkpoint);
    }

    /** The same, sooner. If v is all ones, the values may be off by twice {@code lateCut} times themselves. */
    public Values at(
            double[] levels, int start, double[] terminal, double negligible, double lateCut, Runnable checkpoint) {
        Values out = new Values(Lanes.array(levels.length, width()), new double[levels.length]);
        Uniformization uniformization = new Uniformization(this, terminal, negligible, lateCut);
        double squaring = Squaring.cost(this, levels);
        long budget = (long) Math.min(1e15, squaring / uniformization.costOfStep());
        int done = uniformization.run(levels, start, budget, out, checkpoint);
        if (done < levels.length) {
            for (int lane = 0; lane < width(); lane++) {
                new Squaring(this, lane, checkpoint).run(levels, done, start, terminal, out);
            }
        }
        return out;
    }
}
