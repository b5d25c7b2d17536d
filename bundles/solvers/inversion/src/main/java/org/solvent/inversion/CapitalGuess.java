package org.solvent.inversion;

import org.solvent.numerics.Roots;

/** Where a search for the capital should start: ruin comes by many small claims, as a diffusion, or by one large. */
final class CapitalGuess {
    private static final double PRECISION = 0.02;
    /** Past this many typical claims the search finds its own way. */
    private static final double FARTHEST = 1e100;

    private CapitalGuess() {}

    /** A capital of about the right size, for a horizon in expected claims. */
    static double of(Book book, double horizon, double target) {
        return Roots.ofRising(
                capital -> capital > FARTHEST * book.typical
                        ? 1
                        : capital < PRECISION * book.typical ? -1 : target - roughRuin(book, capital, horizon),
                book.typical,
                PRECISION);
    }

    private static double roughRuin(Book book, double capital, double horizon) {
        // G(s) is about drift + variance × s / 2, counting the claims that are smaller than 1 / s.
        double near = book.margin(2 / capital, 0).getReal();
        double variance = (book.margin(4 / capital, 0).getReal() - near) * capital;
        double drift = near - variance / capital;
        double time = drift > 0 ? Math.min(horizon, capital / drift) : horizon;
        double gap = Math.max(0, capital + drift * time);
        double gradually = variance > 0 && gap > 0 ? Math.exp(-gap / variance * gap / time / 2) : gap > 0 ? 0 : 1;
        return Double.isInfinite(time) ? 1 : gradually + time * book.claims.survival(capital);
    }
}
