package org.solvent.company.paths;

/**
 * Discounts dividends without knowing when in a step they were paid. For one thread.
 *
 * <p>A step gives dividends discounted at the rate of interest, which lack a factor exp(κt) for κ = interest - discount.
 * That factor is held steady between the ticks of a clock that starts at random, and is scaled so that its mean is right
 * at every time. Steps end at the ticks, so there is no bias.
 */
final class DividendClock {
    /** How much the factor changes between ticks: little enough to add no variance that matters. */
    private static final double CHANGE = 0.05;

    private final double rate;
    private final double period;
    private final double scale;
    private final Dice dice;
    private double lastTick;

    /** The rate is κ. At zero the clock never ticks. */
    DividendClock(double rate, Dice dice) {
        this.rate = rate;
        this.dice = dice;
        period = CHANGE / Math.abs(rate);
        double change = Math.copySign(CHANGE, rate);
        scale = Double.isInfinite(period) ? 1 : change / -Math.expm1(-change);
    }

    void begin() {
        lastTick = Double.isInfinite(period) ? 0 : -period * dice.uniform();
    }

    /** The first tick after a time, which is where a step begins. */
    double nextTick(double time) {
        while (lastTick + period <= time) {
            lastTick += period;
        }
        return lastTick + period;
    }

    /** The value at time zero of dividends that are discounted, at the rate of interest, to their step's start. */
    double presentValue(double amount, double stepStart, double interest) {
        return amount * scale * Math.exp(rate * lastTick - interest * stepStart);
    }
}
