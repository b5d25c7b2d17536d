package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One amount of a year, as a formula: a payment on each claim, summed, plus ramps of other such totals. No part is ever
 * negative, so infinite means never cancel. Immutable.
 *
 * @param perClaim a payment for each of the book's streams
 */
record Total(List<Payment> perClaim, List<Term> terms) {
    /**
     * What a ramp pays of another total.
     *
     * @param lines those on which it falls, in parts that depend on the order of the claims
     * @param inner null if this term itself depends on that order, and so has no formula
     * @param place where the layer stands whose yearly losses the inner total is, if it is that
     */
    record Term(
            BitSet lines,
            @Nullable Total inner,
            Ramp paid,
            @Nullable Place place) {
        Term paying(Ramp ramp) {
            return new Term(lines, inner, ramp, place);
        }

        boolean isOnSameTotalAs(Term other) {
            return lines.equals(other.lines)
                    && Objects.equals(inner, other.inner)
                    && Objects.equals(place, other.place);
        }
    }

    /** A layer's place in a tower that sees the given payments. */
    record Place(List<Payment> seen, double retention, double limit) {}

    Total {
        terms = terms.stream()
                .filter(term -> !term.paid().isZero()
                        && (term.inner() == null || !term.inner().isZero()))
                .toList();
    }

    boolean isZero() {
        return terms.isEmpty() && paysNothingPerClaim();
    }

    private boolean paysNothingPerClaim() {
        return perClaim.stream().allMatch(Payment::isZero);
    }

    private Total mapped(UnaryOperator<Payment> change, List<Term> newTerms) {
        return new Total(perClaim.stream().map(change).toList(), newTerms);
    }

    /** The sum over claims alone. */
    Total withoutTerms() {
        return new Total(perClaim, List.of());
    }

    /** A total on the same book that is nothing but the given terms. */
    Total only(Term... others) {
        return mapped(payment -> payment.through(Ramp.ZERO), List.of(others));
    }

    /** A total on some lines of the same book that has no formula. */
    Total unknown(BitSet lines) {
        return only(new Term(lines, null, Ramp.IDENTITY, null));
    }

    /** What a ramp pays of each claim, for a total with no terms. */
    Total throughEachClaim(Ramp ramp) {
        return mapped(payment -> payment.through(ramp), List.of());
    }

    /** What a ramp pays of the whole year's total, which falls on the given lines. */
    Total throughYear(Ramp ramp, BitSet lines) {
        if (terms.size() == 1 && paysNothingPerClaim()) {
            return only(terms.get(0).paying(terms.get(0).paid().then(ramp)));
        }
        return only(new Term(lines, this, ramp, null));
    }

    Total times(double factor) {
        return mapped(
                payment -> payment.through(Ramp.linear(factor)),
                terms.stream()
                        .map(term -> term.paying(term.paid().times(factor)))
                        .toList());
    }

    Total plus(Total other) {
        List<Term> sum = new ArrayList<>(terms);
        for (Term term : other.terms) {
            int same = IntStream.range(0, sum.size())
                    .filter(k -> sum.get(k).isOnSameTotalAs(term))
                    .findFirst()
                    .orElse(-1);
            if (same < 0) {
                sum.add(term);
            } else {
                sum.set(same, term.paying(term.paid().plus(sum.get(same).paid())));
            }
        }
        return new Total(
                IntStream.range(0, perClaim.size())
                        .mapToObj(k -> perClaim.get(k).plus(other.perClaim.get(k)))
                        .toList(),
                sum);
    }

    /** The part that falls on some lines. */
    Total on(BitSet lines) {
        List<Term> kept = new ArrayList<>();
        for (Term term : terms) {
            BitSet both = (BitSet) term.lines().clone();
            both.and(lines);
            if (!both.isEmpty()) {
                kept.add(both.equals(term.lines()) ? term : new Term(both, null, Ramp.IDENTITY, null));
            }
        }
        return mapped(payment -> payment.on(lines), kept);
    }

    /** The whole total as one term, if it is a ramp of a single other total. */
    Optional<Term> asOneTerm() {
        Total inner = terms.size() == 1 ? terms.get(0).inner() : null;
        if (inner == null) {
            return Optional.empty();
        }
        Term term = terms.get(0);
        if (paysNothingPerClaim()) {
            return Optional.of(term);
        }
        // A quota share beside a stop loss pays a multiple of the total that the stop loss sees.
        List<Payment.Pair> pairs = IntStream.range(0, perClaim.size())
                .mapToObj(k -> perClaim.get(k).against(inner.perClaim.get(k), Flow.ALL, Double.POSITIVE_INFINITY))
                .flatMap(List::stream)
                .toList();
        return StraightLine.through(pairs, 0)
                .filter(line -> line.atOrigin() == 0 && inner.terms.isEmpty())
                .map(line -> term.paying(term.paid().plus(Ramp.linear(line.slope()))));
    }
}
