package org.solvent.aggregate;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Bounded;

/** The laws of those totals of a book that lattices can give. Equal totals share their work. For one thread. */
final class ExactLaws {
    private final Book book;
    private final double tolerance;
    private final int mostPoints;
    private final Control control;
    private final Map<Total, Optional<LatticeLaw>> laws = new HashMap<>();

    ExactLaws(Book book, double tolerance, int mostPoints, Control control) {
        this.mostPoints = mostPoints;
        this.book = book;
        this.tolerance = tolerance;
        this.control = control;
    }

    /** Laws of the same book on lattices of no more than so many points. */
    ExactLaws withAtMost(int points) {
        return new ExactLaws(book, tolerance, points, control);
    }

    /** The law of a total that is a sum of blocks. */
    Optional<LatticeLaw> compound(Total total) {
        return laws.computeIfAbsent(
                total,
                key -> Decomposition.of(book, key)
                        .map(blocks -> new LatticeLaw(blocks, tolerance, mostPoints, control)));
    }

    /** The law of any total, unless it needs a joint law that no lattice here holds. */
    Optional<YearlyAmount> amount(Total total) {
        Optional<Total.Term> term = total.asOneTerm();
        return term.isPresent()
                ? amount(term.get())
                : compound(total).map(law -> new LatticeAmount(law, Ramp.IDENTITY));
    }

    private Optional<YearlyAmount> amount(Total.Term term) {
        Total inner = term.inner();
        return inner == null ? Optional.empty() : amount(inner).map(amount -> amount.through(term.paid()));
    }

    /** A mean needs no joint law, only that of each term. */
    Optional<Bounded> mean(Total total) {
        if (!total.terms().stream().allMatch(term -> amount(term).isPresent())) {
            return Optional.empty();
        }
        Bounded sum = amount(total.withoutTerms()).orElseThrow().mean();
        for (Total.Term term : total.terms()) {
            sum = sum.plus(amount(term).orElseThrow().mean());
            release();
        }
        return Optional.of(Double.isInfinite(sum.value()) ? Bounded.exact(sum.value()) : sum);
    }

    /** Lets go of the lattices that take much room. */
    void release() {
        laws.values().forEach(law -> law.ifPresent(LatticeLaw::release));
    }
}
