package org.solvent.api.model;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ProviderType;
import org.solvent.api.BadInputException;
import org.solvent.api.law.Law;
import org.solvent.api.law.Treaty;

/** The losses of all risks in one period. Losses below zero count as zero. */
@ProviderType
public interface JointLoss {
    /** The number of risks. */
    int risks();

    /**
     * One risk's expected loss.
     *
     * @param risk from 0 to {@code risks() - 1}
     * @return zero or more, and perhaps infinite
     */
    double mean(int risk);

    /** One loss, divided between an insurer (risk 0) and a reinsurer (risk 1). */
    record Shared(Law loss, Treaty treaty) implements JointLoss {
        /** The side that a risk is. */
        public static Treaty.Side side(int risk) {
            return risk == 0 ? Treaty.Side.INSURER : Treaty.Side.REINSURER;
        }

        @Override
        public int risks() {
            return 2;
        }

        @Override
        public double mean(int risk) {
            return treaty.expected(side(risk), loss, Double.POSITIVE_INFINITY);
        }
    }

    /** A law for each risk, with no dependence between them. */
    record Independent(List<Law> margins) implements JointLoss {
        public Independent {
            margins = List.copyOf(margins);
        }

        @Override
        public int risks() {
            return margins.size();
        }

        @Override
        public double mean(int risk) {
            return margins.get(risk).mean();
        }
    }

    /** One of some points, each a loss for every risk, drawn with weights that sum to 1. */
    record Table(List<List<Double>> points, List<Double> weights) implements JointLoss {
        /**
         * Checks the table's shape.
         *
         * @throws BadInputException if the points differ in length, or there is not one weight for each
         */
        public Table {
            points = points.stream().map(List::copyOf).toList();
            weights = List.copyOf(weights);
            if (points.size() != weights.size()
                    || points.stream().mapToInt(List::size).distinct().count() != 1) {
                throw new BadInputException("the table has " + points.size() + " points and " + weights.size()
                        + " weights; give a weight for each point, and a loss for each risk in every point");
            }
        }

        @Override
        public int risks() {
            return points.get(0).size();
        }

        @Override
        public double mean(int risk) {
            return IntStream.range(0, points.size())
                    .mapToDouble(k -> weights.get(k) * points.get(k).get(risk))
                    .sum();
        }
    }

    /** The sum of a Poisson number of claims, with a mean count above zero. Each claim is a point of a table. */
    record Compound(double count, Table claims) implements JointLoss {
        @Override
        public int risks() {
            return claims.risks();
        }

        @Override
        public double mean(int risk) {
            return count * claims.mean(risk);
        }
    }
}
