package org.solvent.api.law;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;

/** How a loss is divided between an insurer and its reinsurer. Immutable. */
public final class Treaty {
    private final double share;
    private final double retention;
    private final double limit;

    private Treaty(double share, double retention, double limit) {
        this.share = share;
        this.retention = retention;
        this.limit = limit;
    }

    /**
     * The insurer keeps a share, from 0 to 1, of every loss.
     *
     * @throws BadInputException if the share is out of range
     */
    public static Treaty quotaShare(double retained) {
        if (!(retained >= 0 && retained <= 1)) {
            throw new BadInputException("the retained share is " + retained + "; give a share from 0 to 1");
        }
        return new Treaty(retained, Double.NaN, Double.NaN);
    }

    /**
     * The reinsurer pays the part of a loss above the retention, up to a limit: excess of loss on each claim, or stop
     * loss on a period's total.
     *
     * @param retention finite, zero or more
     * @param limit the layer's width: zero or more, and infinite for an unlimited layer
     * @throws BadInputException if an amount is out of range
     */
    public static Treaty layer(double retention, double limit) {
        if (!(retention >= 0 && Double.isFinite(retention) && limit >= 0)) {
            throw new BadInputException(
                    "the layer is " + limit + " above " + retention + "; give amounts of zero or more");
        }
        return new Treaty(Double.NaN, retention, limit);
    }

    /** Whether it is a quota share. Otherwise it is a layer. */
    public boolean isQuotaShare() {
        return !Double.isNaN(share);
    }

    /** The share that a side pays under a quota share; NaN under a layer. */
    public double share(Side side) {
        return side == Side.INSURER ? share : 1 - share;
    }

    /** NaN under a quota share. */
    public double retention() {
        return retention;
    }

    /** The layer's width; NaN under a quota share. */
    public double limit() {
        return limit;
    }

    /**
     * What a side pays of a loss of zero or more.
     *
     * @return from zero to the loss; the two sides' payments add up to it
     */
    public double paid(Side side, double loss) {
        if (isQuotaShare()) {
            return share(side) == 0 ? 0 : share(side) * loss;
        }
        return side == Side.REINSURER
                ? Math.min(limit, Math.max(0, loss - retention))
                : Math.min(loss, retention) + (loss > retention + limit ? loss - retention - limit : 0);
    }

    /** The greatest loss of which a side pays no more than an amount of zero or more. It may be infinite. */
    public double greatestLoss(Side side, double amount) {
        if (isQuotaShare()) {
            return share(side) == 0 ? Double.POSITIVE_INFINITY : amount / share(side);
        }
        if (side == Side.REINSURER) {
            return amount >= limit ? Double.POSITIVE_INFINITY : retention + amount;
        }
        return amount < retention ? amount : amount + limit;
    }

    /**
     * What a side expects to pay of a loss with the given law, counting no more than a cap of each payment.
     *
     * @param cap zero or more; infinite for no cap
     * @return zero or more; infinite if the side pays a tail whose mean is
     */
    public double expected(Side side, Law loss, double cap) {
        if (isQuotaShare()) {
            return share(side) == 0 ? 0 : share(side) * upTo(loss, cap / share(side));
        }
        if (side == Side.REINSURER) {
            return upTo(loss, retention + Math.min(limit, cap)) - upTo(loss, retention);
        }
        return cap <= retention || Double.isInfinite(limit)
                ? upTo(loss, Math.min(cap, retention))
                : upTo(loss, retention) + upTo(loss, cap + limit) - upTo(loss, retention + limit);
    }

    private static double upTo(Law loss, double limit) {
        return Double.isInfinite(limit) ? loss.mean() : loss.limitedMean(limit);
    }

    /** One of the two parties to a treaty. */
    public enum Side {
        INSURER,
        REINSURER;

        /** The name of the party, and of the event that it is ruined. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The side that pays the rest. */
        public Side other() {
            return this == INSURER ? REINSURER : INSURER;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Treaty that
                && Double.compare(share, that.share) == 0
                && Double.compare(retention, that.retention) == 0
                && Double.compare(limit, that.limit) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(share, retention, limit);
    }
}
