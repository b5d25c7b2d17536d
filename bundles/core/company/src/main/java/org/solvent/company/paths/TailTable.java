package org.solvent.company.paths;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.solvent.api.law.Law;

/**
 * Draws a law's amounts above a high level in a few nanoseconds, where inverting its survival function takes
 * microseconds. The hazard, -ln P(X &gt; x | X &gt; level), is tabulated and taken as straight between the nodes.
 */
final class TailTable {
    /** The error allowed in the hazard, and so relative to a probability. It grows as the root of the rarity. */
    private static final double ACCURACY = 1e-5;
    /** The hazard at which the table ends: one large claim in 1e10 lies beyond, and is drawn as the last node. */
    private static final double LAST_HAZARD = 23;
    /** A step adds no more hazard than this, so that no bump of a mixture hides between two nodes. */
    private static final double LONGEST_STEP = 0.1;
    /** A step this short, relative to the amount, is taken whatever its error: the law jumps or ends there. */
    private static final double SHORTEST_STEP = 1e-9;

    private static final double LARGEST_AMOUNT = 1e150;
    private static final int GUIDES_PER_UNIT = 256;

    private final double[] amounts;
    private final double[] hazards;
    /** For each short stretch of hazard, the last node at or before its start. */
    private final int[] guides = new int[(int) (LAST_HAZARD * GUIDES_PER_UNIT)];

    /** The level is above zero, and the law can exceed it. */
    TailTable(Law law, double level) {
        double chance = law.survival(level);
        DoubleStream.Builder nodes = DoubleStream.builder().add(level);
        DoubleStream.Builder values = DoubleStream.builder().add(0);
        double amount = level;
        double hazard = 0;
        double step = level * LONGEST_STEP;
        while (hazard < LAST_HAZARD) {
            double next = amount > LARGEST_AMOUNT ? LAST_HAZARD : hazardAt(law, amount + step, chance, hazard);
            double miss = Math.abs(hazardAt(law, amount + step / 2, chance, hazard) - (hazard + next) / 2);
            double rarity = Math.exp(hazard / 2);
            if ((miss <= ACCURACY * rarity && next - hazard <= LONGEST_STEP * rarity)
                    || step <= SHORTEST_STEP * amount
                    || amount > LARGEST_AMOUNT) {
                amount += step;
                hazard = next;
                nodes.add(amount);
                values.add(hazard);
                step *= 1.25;
            } else {
                step /= 2;
            }
        }
        amounts = nodes.build().toArray();
        hazards = values.build().toArray();
        int node = 0;
        for (int guide = 0; guide < guides.length; guide++) {
            while (hazards[node + 1] <= (double) guide / GUIDES_PER_UNIT) {
                node++;
            }
            guides[guide] = node;
        }
    }

    private static double hazardAt(Law law, double amount, double chance, double least) {
        return Math.max(least, Math.min(2 * LAST_HAZARD, -Math.log(law.survival(amount) / chance)));
    }

    DoubleSupplier sampler(DoubleSupplier exponential) {
        return () -> {
            double hazard = Math.min(exponential.getAsDouble(), Math.nextDown(LAST_HAZARD));
            int node = guides[(int) (hazard * GUIDES_PER_UNIT)];
            while (hazards[node + 1] <= hazard) {
                node++;
            }
            double share = (hazard - hazards[node]) / (hazards[node + 1] - hazards[node]);
            return amounts[node] + share * (amounts[node + 1] - amounts[node]);
        };
    }
}
