package org.solvent.simulation;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.solvent.api.paths.Walk;
import org.solvent.api.solver.Options;

/**
 * How many paths a simulation may draw, and from which seed. Work is counted in claims and never by the clock, so that
 * every machine gives the same digits.
 *
 * @param paths the number that the user asked for
 */
record Effort(OptionalLong paths, long seed) {
    /** Stopping endless paths may use up this part of the tolerance. Their length grows only with its logarithm. */
    static final double CUT_OFFS_IN_A_TOLERANCE = 20;
    /** Fewer paths than this give an interval too wide to be of use. */
    static final long FEWEST_PATHS = 1_000;
    /** The cost of an answer is judged before any path is drawn, at the ruin probability that regulators ask about. */
    static final double USUAL_RUIN = 0.005;

    private static final long MOST_PATHS = 1_000_000_000_000L;
    /** Where a simulation stops short of its tolerance: about a minute on two cores. */
    private static final double MOST_CLAIMS = 5e9;
    /** What the least useful answer may cost without --paths: about twenty seconds. */
    private static final double REASONABLE_CLAIMS = 2e9;
    /** For each capital and horizon that has paths of its own: a few seconds. */
    private static final double CLAIMS_FOR_A_POINT = 5e8;
    /** A round figure for two cores, used only in messages. */
    private static final double CLAIMS_A_SECOND = 1e8;

    static Effort of(Options options) {
        return new Effort(
                options.has("paths") ? OptionalLong.of(options.whole("paths", 0, 1, MOST_PATHS)) : OptionalLong.empty(),
                options.whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE));
    }

    /** Why so many paths would take too long, and what would work. */
    Optional<String> tooLong(Walk walk, double fewestPaths) {
        double claims = walk.claimsPerPath();
        if (paths.isPresent() || claims * fewestPaths <= REASONABLE_CLAIMS) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "a path has about %.2g claims, and the %.2g paths needed would take some %.2g seconds; shorten the"
                        + " horizon, or give --paths to simulate even so (%d take some %.2g seconds)",
                claims,
                fewestPaths,
                claims * fewestPaths / CLAIMS_A_SECOND,
                FEWEST_PATHS,
                claims * FEWEST_PATHS / CLAIMS_A_SECOND));
    }

    long mostPaths(Walk walk) {
        return (long) (MOST_CLAIMS / walk.claimsPerPath());
    }

    long mostSinglePaths(Walk walk) {
        double claims = walk.claimsPerPath();
        return paths.orElse((long) Math.max(
                CLAIMS_FOR_A_POINT / claims,
                Math.min(AtRuinSimulation.FEWEST_RUINS / USUAL_RUIN, REASONABLE_CLAIMS / claims)));
    }
}
