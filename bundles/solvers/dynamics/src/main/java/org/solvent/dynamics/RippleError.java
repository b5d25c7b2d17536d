package org.solvent.dynamics;

import org.solvent.numerics.Ripples;

/**
 * What claims near a lattice add to ruin within a horizon, in waves too short for a series or a mesh to show. Interest
 * and a barrier only blur those waves, so they are left out. For one thread.
 */
public final class RippleError {
    /** A ripple's height over the formula for its first harmonic, as for a plain book. */
    private static final double SAFETY = 3;

    /** A ripple below this share of the tolerance is not looked for. */
    private static final double FAINT = 0.1;

    private final Surplus surplus;
    private final Ripples ripples;
    private final double horizon;
    private final double typical;
    private final double highest;
    private final double tolerance;

    /** The height of what was missed, by where more terms would show it. */
    public record Missed(double inTime, double inCapital) {
        public static final Missed NOTHING = new Missed(0, 0);
    }

    /** Creates the search, for a law that has no ripple above a {@code highest} frequency, in radians per unit of money. */
    public RippleError(Surplus surplus, Ripples.Source law, double highest, double horizon, double tolerance) {
        this.surplus = surplus;
        this.horizon = horizon;
        this.typical = law.typical();
        this.highest = highest;
        this.tolerance = tolerance;
        ripples = new Ripples(law, surplus.frequency() * horizon, 1e3 * (surplus.premium() * horizon + typical));
    }

    /**
     * Finds what is missed at one capital.
     *
     * @param rate how fast ruin grows with the horizon
     * @param timeReach the highest frequency of the series in time, in radians a year
     * @param capitalReach the same in the capital
     */
    public Missed at(double rate, double timeReach, double capitalReach) {
        return ripples.unseen(
                        ripple -> Math.max(inTime(ripple) / timeReach, ripple.frequency() / capitalReach),
                        ripple -> height(ripple, Math.abs(rate)),
                        FAINT * tolerance)
                .map(unseen ->
                        inTime(unseen.highest()) / timeReach > unseen.highest().frequency() / capitalReach
                                ? new Missed(unseen.height(), 0)
                                : new Missed(0, unseen.height()))
                .orElse(Missed.NOTHING);
    }

    private double inTime(Ripples.Ripple ripple) {
        return Math.abs(surplus.premium() * ripple.frequency() - surplus.frequency() * ripple.turn());
    }

    /** The rate of ruin is a sawtooth about its mean, and ruin is its integral. Volatility smooths it. */
    private double height(Ripples.Ripple ripple, double rate) {
        double frequency = ripple.frequency();
        return frequency > highest
                ? 0
                : SAFETY
                        * ripple.strength()
                        * Math.exp(-surplus.diffusion() * horizon * frequency * frequency)
                        * rate
                        * Math.min(1, 2 / (frequency * typical))
                        * Math.min(horizon, 2 / inTime(ripple));
    }
}
