package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;

/** Applies a book's treaties in order, to give a formula for each subject. */
final class Programme {
    private final Book book;
    private final double @Nullable [] slopes;
    private final List<Total> used = new ArrayList<>();
    private final List<Total> recoveries = new ArrayList<>();
    private final Total allocated;
    private final Total net;

    private Programme(Book book, double @Nullable [] slopes) {
        this.book = book;
        this.slopes = slopes;
        List<Total> kept = new ArrayList<>(List.of(book.gross()));
        for (ReinsuranceTreaty treaty : book.company().treaties()) {
            BitSet covered = book.covered(treaty);
            BitSet others = (BitSet) covered.clone();
            others.flip(0, book.lines());
            Total before = kept.get(kept.size() - 1);
            kept.add(before.on(others).plus(apply(treaty, before.on(covered), covered)));
        }
        allocated = kept.get(book.closingStopLoss());
        net = kept.get(kept.size() - 1);
    }

    static Programme of(Book book) {
        return new Programme(book, null);
    }

    /**
     * The linear twin of a programme, all of whose subjects are plain sums over claims.
     *
     * @param slopes for each layer, the share of every loss to it that it uses, in place of its yearly terms. The loss to
     *     a stop loss is all that it sees.
     */
    static Programme linear(Book book, double[] slopes) {
        return new Programme(book, slopes);
    }

    /** Records what a treaty pays, and gives what it leaves. */
    private Total apply(ReinsuranceTreaty treaty, Total seen, BitSet lines) {
        if (treaty.type() == ReinsuranceTreaty.Type.QUOTA_SHARE) {
            recoveries.add(seen.times(1 - treaty.retained()));
            return seen.times(treaty.retained());
        }
        boolean yearly = treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS;
        // After yearly terms, what is left of one claim depends on the claims before it.
        boolean unknown = !yearly && !seen.terms().isEmpty();
        Total recovered = seen.only();
        Total unrecovered = seen.only();
        Ramp taken = Ramp.ZERO;
        for (Layer layer : treaty.layers()) {
            Ramp loss = Ramp.layer(layer.retention(), layer.limit());
            Total cover;
            if (slopes != null) {
                loss = (yearly ? Ramp.IDENTITY : loss).times(slopes[used.size()]);
                cover = seen.throughEachClaim(loss);
            } else if (yearly || unknown) {
                cover = yearly ? seen.throughYear(loss, lines) : seen.unknown(lines);
            } else if (layer.hasAnnualTerms()) {
                Total.Place place = new Total.Place(seen.perClaim(), layer.retention(), layer.limit());
                Total.Term term = new Total.Term(lines, seen.throughEachClaim(loss), Book.used(layer), place);
                cover = seen.only(term);
                unrecovered = unrecovered.plus(
                        seen.only(term.paying(term.paid().remainder().times(layer.share()))));
            } else {
                cover = seen.throughEachClaim(loss);
            }
            used.add(cover);
            recovered = recovered.plus(cover.times(layer.share()));
            taken = taken.plus(loss.times(layer.share()));
        }
        recoveries.add(recovered);
        if (yearly && slopes == null) {
            return seen.throughYear(taken.remainder(), lines);
        }
        return unknown
                ? seen.unknown(lines)
                : seen.throughEachClaim(taken.remainder()).plus(unrecovered);
    }

    /**
     * A subject's formula. In a linear twin, the outgo is the net loss.
     *
     * @param premiums each layer's up-front premium; asked only for the outgo, and only where a reinstatement is paid for
     */
    Total total(Subject subject, IntToDoubleFunction premiums) {
        return switch (subject.kind()) {
            case GROSS -> book.gross();
            case CEDED -> recoveries.stream().reduce(net.only(), Total::plus);
            case NET -> net;
            case OUTGO -> slopes == null ? outgo(premiums) : net;
            case ALLOCATED -> allocated;
            case LINE -> book.gross().on(single(subject.index()));
            case TREATY -> recoveries.get(subject.index());
            case LAYER -> used.get(subject.index());
        };
    }

    private Total outgo(IntToDoubleFunction premiums) {
        Total outgo = net;
        for (int layer = 0; layer < used.size(); layer++) {
            Ramp multiple = Book.reinstated(book.layers().get(layer));
            Total cover = used.get(layer);
            if (!multiple.isZero() && !cover.isZero()) {
                Ramp cost = multiple.times(premiums.applyAsDouble(layer));
                outgo = outgo.plus(cover.throughYear(cost, cover.terms().get(0).lines()));
            }
        }
        return outgo;
    }

    private static BitSet single(int line) {
        BitSet lines = new BitSet();
        lines.set(line);
        return lines;
    }
}
