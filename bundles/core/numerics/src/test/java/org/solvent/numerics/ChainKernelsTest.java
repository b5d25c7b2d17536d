package org.solvent.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernels for Markov chains, against closed forms. */
class ChainKernelsTest {
    /** One phase and then another. */
    private static Generator twoPhases(double first, double second) {
        SparseMatrix.Builder moves = new SparseMatrix.Builder(2, 2);
        moves.add(0, 1, first);
        return new Generator(moves.build(), new double[] {0, second});
    }

    /** A mild chain is uniformized; a stiff one is squared. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 1e3, 1e9})
    void theExponentialOfAGeneratorGivesItsSurvivalFunction(double fast) {
        Generator generator = twoPhases(fast, 1);
        double[] levels = {0, 0.5, 4, 40};
        Lanes[] values = LevelProcess.of(generator, new double[] {1, 0})
                .at(levels, 0, generator.ones(), 1e-300, () -> {})
                .values();
        for (int k = 0; k < levels.length; k++) {
            double survival = (fast * Math.exp(-levels[k]) - Math.exp(-fast * levels[k])) / (fast - 1);
            assertThat(values[k].re[0]).isCloseTo(survival, withinPercentage(1e-7));
        }
    }

    @Test
    void theResolventGivesMeansAndTransforms() {
        Generator generator = twoPhases(2, 5);
        assertThat(generator.meanTimes()).containsExactly(new double[] {0.7, 0.2}, within(1e-15));
        double transform = 2.0 / 3 * 5 / 6;
        assertThat(generator.solve(1, new double[] {0, 5})[0]).isCloseTo(transform, within(1e-15));
        assertThat(5 * generator.solveLeft(1, new double[] {1, 0})[1]).isCloseTo(transform, within(1e-15));
    }

    @Test
    void aBirthAndDeathChainIsInBalanceEvenInItsRarestState() {
        SparseMatrix.Builder rates = new SparseMatrix.Builder(3, 3);
        for (int state = 0; state < 2; state++) {
            rates.add(state, state + 1, 1e-10);
            rates.add(state + 1, state, 1);
        }
        double[] shares = Stationary.of(rates.build(), new int[] {0, 1, 2});
        assertThat(shares[2] / shares[0]).isCloseTo(1e-20, withinPercentage(1e-11));
        assertThat(Vectors.sum(shares)).isCloseTo(1, within(1e-15));
    }

    @Test
    void blocksComeInTheOrderOfTheirMoves() {
        SparseMatrix.Builder builder = new SparseMatrix.Builder(4, 4);
        builder.add(3, 1, 1);
        builder.add(1, 2, 1);
        builder.add(2, 1, 1);
        builder.add(2, 0, 1);
        SparseMatrix edges = builder.build();
        assertThat(Graphs.blocks(edges)).containsExactly(new int[] {3}, new int[] {1, 2}, new int[] {0});
        assertThat(Graphs.reachable(edges, 1).stream()).containsExactly(0, 1, 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 30, 1e5})
    void aPoissonWindowHoldsThePoissonProbabilities(double mean) {
        PoissonWindow window = new PoissonWindow(mean, 1e-30);
        PoissonDistribution law = new PoissonDistribution(mean);
        double total = 0;
        for (long count = window.first(); count <= window.last(); count++) {
            double probability = window.next();
            total += probability;
            assertThat(probability).isCloseTo(law.probability((int) count), withinPercentage(1e-8));
        }
        assertThat(total).isCloseTo(1, within(1e-13));
    }
}
