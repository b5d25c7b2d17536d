package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Vectors;

/**
 * A compound total's transform on a grid. Given the shared factor G, a block with its own variance v, the exponent a of
 * its plain claims, and a tower that Λ claims reach with the transform Tₙ for n of them, gives
 *
 * <pre>(1 + vG(a + Λ))^(-1/v) Σ Tₙ Π (1 + vk) GΛ / ((k + 1)(1 + vG(a + Λ))),   k from 0 to n - 1.</pre>
 *
 * <p>The blocks are multiplied, and the product is averaged over G. For one thread.
 */
final class Transform {
    /** A transform whose modulus is below this is taken for zero. */
    private static final double FAINT = 1e-18;

    /** Rough nanoseconds for a block at one frequency and one value of the shared factor, and for each term of its sum. */
    private static final double BLOCK_COST = 80;

    private static final double TERM_COST = 4;

    /** Asking whether the transform is faint costs as much as computing it, so it is asked at every so many nodes. */
    private static final int FAINT_EVERY = 16;

    private static final int CHECK_EVERY = 64;

    private final Compound compound;
    private final Grid grid;
    private final Control control;
    private final List<Part> parts = new ArrayList<>();
    private final double[] decay;
    private final double dead;
    private final int length;
    private final boolean gathers;
    private double work;

    /** One block's spectra. */
    private final class Part {
        private final Block block;
        private final double[] exponent;
        private final Tower.ByCount tower;
        /** The spectrum of the total with each year weighted by the block's frequency factor. */
        private final double[] byFactor;
        /** The spectrum of the total with each year weighted by what the tower adds. */
        private final double[] byTower;

        Part(Block block, double[] exponent, int level) {
            this.block = block;
            this.exponent = exponent;
            tower = block.tower() == null
                    ? new Tower.ByCount(new Moments[] {Moments.ZERO}, new double[0][], 0)
                    : block.tower().byCount(level, new SpectrumForm(grid, length, gathers), control);
            byFactor = new double[gathers ? length : 0];
            byTower = new double[gathers && block.tower() != null ? length : 0];
            work += tower.work();
        }

        private Complex posterior(int j, double shared) {
            Complex all = Complex.at(exponent, j).plus(block.towerCount());
            return all.times(shared * block.variance()).plus(1).reciprocal().times(shared);
        }

        /** Adds the log of the block's transform, but for its tower's sum. */
        void addLogs(int j, FactorTerms logs) {
            Complex all = Complex.at(exponent, j).plus(block.towerCount());
            for (int k = 0; k < logs.count(); k++) {
                logs.add(k, GammaFactor.logLaplace(block.variance(), all.times(logs.factor(k))));
            }
        }

        void addTowerLogs(int j, FactorTerms logs) {
            for (int k = 0; k < logs.count(); k++) {
                Complex odds = posterior(j, logs.factor(k)).times(block.towerCount());
                logs.add(k, series(j, odds, 0).log());
            }
        }

        /** Takes the whole transform's terms into the weighted spectrum of a block with no tower. */
        void gather(int j, FactorTerms whole) {
            double ownRe = block.variance() * exponent[2 * j];
            double ownIm = block.variance() * exponent[2 * j + 1];
            double sumRe = 0;
            double sumIm = 0;
            for (int k = 0; k < whole.count(); k++) {
                // The posterior mean of the factors is G / (1 + vGa).
                double shared = whole.factor(k);
                double re = 1 + shared * ownRe;
                double im = shared * ownIm;
                double scale = shared / (re * re + im * im);
                sumRe += scale * (whole.re()[k] * re + whole.im()[k] * im);
                sumIm += scale * (whole.im()[k] * re - whole.re()[k] * im);
            }
            byFactor[2 * j] = sumRe;
            byFactor[2 * j + 1] = sumIm;
        }

        void gatherWithTower(int j, FactorTerms whole) {
            for (int k = 0; k < whole.count(); k++) {
                Complex posterior = posterior(j, whole.factor(k));
                Complex odds = posterior.times(block.towerCount());
                Complex rest = whole.at(k).times(series(j, odds, 0).reciprocal());
                rest.times(series(j, odds, block.variance())).times(posterior).addTo(byFactor, j);
                rest.times(series(length / 2 + j, odds, 0)).addTo(byTower, j);
            }
        }

        /** The sum over the numbers of claims, by Horner's rule, with each term times 1 + tilt × n. */
        private Complex series(int j, Complex odds, double tilt) {
            double[][] spectra = tower.spectra();
            double re = 0;
            double im = 0;
            for (int n = spectra.length - 1; n >= 0; n--) {
                double ratio = (1 + block.variance() * n) / (n + 1);
                double next = ratio * (re * odds.re() - im * odds.im()) + (1 + tilt * n) * spectra[n][2 * j];
                im = ratio * (re * odds.im() + im * odds.re()) + (1 + tilt * n) * spectra[n][2 * j + 1];
                re = next;
            }
            return new Complex(re, im);
        }
    }

    /**
     * Transforms the claims, with the towers' own lattices at a level.
     *
     * @param gathers whether {@link #tails} gathers on the way what {@link #massesOfLine} needs
     */
    Transform(Compound compound, Grid grid, int level, boolean gathers, Control control) {
        this.gathers = gathers;
        this.compound = compound;
        this.grid = grid;
        this.control = control;
        List<double[]> exponents = new ArrayList<>();
        decay = new double[grid.size() / 2 + 1];
        for (Block block : compound.blocks()) {
            control.checkpoint();
            double[] exponent = grid.exponent(block.flows());
            exponents.add(exponent);
            Arrays.setAll(decay, j -> decay[j] + exponent[2 * j]);
        }
        dead = deadDecay(Arrays.stream(decay).max().orElseThrow());
        int live = decay.length;
        while (live > 1 && decay[live - 1] >= dead) {
            live--;
        }
        length = 2 * live;
        for (int b = 0; b < exponents.size(); b++) {
            parts.add(new Part(compound.blocks().get(b), exponents.get(b), level));
        }
    }

    /** A real part of the exponents at which the transform is faint, whatever the factors; or one above the most. */
    private double deadDecay(double most) {
        double enough = -Math.log(FAINT);
        while (enough <= most && compound.chanceOfNone(enough) > FAINT) {
            enough *= 1.5;
        }
        return enough;
    }

    /** About the nanoseconds spent so far, counted from the operations. */
    double work() {
        return work;
    }

    /** The moments of the very law that the lattice holds. */
    Compound.Summary summary() {
        return compound.summary(parts.stream().map(part -> part.tower.moments()).toList());
    }

    /** The total's tails, as {@link Spreader} holds them. */
    double[] tails() {
        double lowestFactor = compound.shared().coarsest().nodes()[0];
        double[] complement = Spectra.ones(grid.size() + 2);
        for (int j = 0; 2 * j < length; j++) {
            if (j % CHECK_EVERY == 0) {
                control.checkpoint();
            }
            if (decay[j] < dead && !isFaint(j, lowestFactor)) {
                Complex value = complement(j);
                complement[2 * j] = value.re();
                complement[2 * j + 1] = value.im();
            }
        }
        return grid.tailsFrom(complement);
    }

    /** One less the transform, which keeps the digits of a total that is nearly always zero. */
    private Complex complement(int j) {
        GammaFactor.Rule rule = compound.shared().rule(shared -> turning(j, shared));
        double[] nodes = rule.nodes();
        PooledLog pooled = new PooledLog(nodes[nodes.length - 1]);
        List<Part> apart = new ArrayList<>();
        for (Part part : parts) {
            if (part.block.tower() != null || !pooled.offer(part.block.variance(), Complex.at(part.exponent, j))) {
                apart.add(part);
            }
        }
        FactorTerms terms = pooled.at(rule, apart.isEmpty() ? nodes.length : countUntilFaint(j, nodes));
        work += BLOCK_COST * terms.count();
        for (Part part : apart) {
            work += (BLOCK_COST + TERM_COST * part.tower.spectra().length) * terms.count();
            part.addLogs(j, terms);
            if (part.block.tower() != null) {
                part.addTowerLogs(j, terms);
            }
        }
        Complex complement = terms.exponentiate();
        if (gathers) {
            gather(j, terms);
        }
        return complement;
    }

    private void gather(int j, FactorTerms terms) {
        for (Part part : parts) {
            if (part.block.tower() == null) {
                part.gather(j, terms);
            } else {
                part.gatherWithTower(j, terms);
            }
        }
    }

    private int countUntilFaint(int j, double[] nodes) {
        int count = FAINT_EVERY - 1;
        while (count < nodes.length && !isFaint(j, nodes[count])) {
            count += FAINT_EVERY;
        }
        return Math.min(count, nodes.length);
    }

    /** Whether the transform is faint at this value of the shared factor, and so at every greater one. */
    private boolean isFaint(int j, double shared) {
        double log = 0;
        for (Part part : parts) {
            double own = part.block.variance();
            Complex exponent = Complex.at(part.exponent, j).times(shared);
            log += own == 0 || part.block.tower() != null
                    ? GammaFactor.logLaplace(own, exponent.re())
                    : -Math.log(exponent.times(own).plus(1).abs()) / own;
        }
        return log < Math.log(FAINT);
    }

    /** A bound on how fast the transform turns against the log of the shared factor, where it is not faint. */
    private double turning(int j, double shared) {
        double rate = 0;
        for (Part part : parts) {
            Complex exponent = Complex.at(part.exponent, j);
            double count = part.block.towerCount();
            double damping = exponent.plus(count)
                    .times(shared * part.block.variance())
                    .plus(1)
                    .abs();
            rate += shared * (Math.abs(exponent.im()) / damping + 2 * count);
        }
        return rate;
    }

    /** E[the line's part of the total; total = point], for each point. */
    double[] massesOfLine(int line) {
        double[] spectrum = new double[length];
        for (Part part : parts) {
            List<Flow> flows = part.block.flowsOfLine().apply(line);
            if (!flows.isEmpty()) {
                Spectra.addProduct(1, grid.sizeBiased(flows), part.byFactor, spectrum);
            }
            if (part.block.towerLine() == line) {
                Vectors.addScaled(1, part.byTower, spectrum);
            }
        }
        return grid.inverse(spectrum);
    }
}
