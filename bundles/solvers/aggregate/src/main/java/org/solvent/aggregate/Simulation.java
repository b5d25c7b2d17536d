package org.solvent.aggregate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.solvent.api.company.Layer;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;

/**
 * Simulated years of a programme, each beside the same year under its linear twin, whose law the lattices give. Only
 * their difference is left to chance, and it has a light tail however heavy the claims are.
 */
final class Simulation {
    static final String YEARS = "paths";
    static final String SEED = "seed";

    /** Beyond this many claims a year, too few years could be drawn to see a tail. */
    private static final double MOST_CLAIMS = 20_000;

    /** The years are as many as take about this many nanoseconds, within the bounds below. */
    private static final double WORK = 4e8;

    private static final int FEWEST_YEARS = 5_000;
    private static final int MOST_YEARS = 1_000_000;

    /** The amounts that are kept, over all subjects and years: 16 bytes each, and as much again when sorted. */
    private static final int MOST_AMOUNTS = 5_000_000;

    private static final int MOST_AMOUNTS_ON_REQUEST = 50_000_000;

    // Rough nanoseconds in a year: for a stream, for a claim, for a claim in a layer, and for keeping a subject.
    private static final double STREAM_COST = 90;
    private static final double CLAIM_COST = 45;
    private static final double LAYER_COST = 5;
    private static final double SUBJECT_COST = 150;

    /** The twin's slopes are fitted on further years, this share of the number. */
    private static final int PILOT_SHARE = 50;

    /** Years are shared among the cores in this many batches, which do not depend on the cores. */
    private static final int BATCHES = 64;

    private static final int CHECK_EVERY = 64;

    private final Book book;
    private final Control control;
    private final Ledger.Rules rules;
    private final List<ClaimSource> sources;
    private final long seed;
    private final int years;
    private final double[] slopes;
    private final List<Subject> subjects;
    private final List<Series> series = new ArrayList<>();

    /** One amount in every year, under the programme and under its twin. */
    record Series(double[] actual, double[] twin) {}

    /** Takes one year's two ledgers. */
    interface Reader {
        void read(int year, Ledger actual, Ledger twin);
    }

    /**
     * Simulates, and keeps some subjects.
     *
     * @throws NoSolverException if too many claims reach the layers
     */
    Simulation(Book book, List<Subject> kept, Options options, Control control) {
        this.book = book;
        subjects = kept.stream().map(book::simplest).distinct().toList();
        this.control = control;
        rules = Ledger.Rules.of(book);
        sources = IntStream.range(0, book.gross().perClaim().size())
                .mapToObj(stream -> ClaimSource.of(book, stream, rules))
                .toList();
        seed = options.whole(SEED, 1, Long.MIN_VALUE, Long.MAX_VALUE);
        years = (int) options.whole(YEARS, affordableYears(), FEWEST_YEARS, MOST_AMOUNTS_ON_REQUEST / subjects.size());
        slopes = fitSlopes();
        subjects.forEach(subject -> series.add(new Series(new double[years], new double[years])));
        replay(year -> true, () -> (year, actual, twin) -> {
            for (int k = 0; k < subjects.size(); k++) {
                series.get(k).actual()[year] = actual.amount(subjects.get(k));
                series.get(k).twin()[year] = twin.amount(subjects.get(k));
            }
        });
    }

    private long affordableYears() {
        double claims = sources.stream().mapToDouble(ClaimSource::count).sum();
        if (claims > MOST_CLAIMS) {
            throw new NoSolverException(String.format(
                    Locale.ROOT,
                    "the programme must be simulated claim by claim, and %,.0f claims a year are above its lowest"
                            + " retention, where at most %,.0f can be; raise that retention, or drop the yearly terms",
                    claims,
                    MOST_CLAIMS));
        }
        double cost = STREAM_COST * sources.size()
                + claims * (CLAIM_COST + LAYER_COST * (book.layers().size() + rules.onClaims().length))
                + SUBJECT_COST * subjects.size();
        return Math.max(
                FEWEST_YEARS, Math.min(Math.min(MOST_YEARS, MOST_AMOUNTS / subjects.size()), (long) (WORK / cost)));
    }

    private YearSampler sampler() {
        return new YearSampler(sources, book.lines(), book.shared().variance(), seed);
    }

    /**
     * A layer with a limit gets the slope of its cover on its losses. Others must follow the largest losses, or the
     * difference would have their heavy tail: one with no limit pays all of them, and a stop loss with a limit none.
     */
    private double[] fitSlopes() {
        List<Layer> layers = book.layers();
        List<SimpleRegression> fits =
                layers.stream().map(layer -> new SimpleRegression()).toList();
        YearSampler sampler = sampler();
        Ledger ledger = new Ledger(rules, null);
        for (int year = 1; year <= years / PILOT_SHARE; year++) {
            control.checkpoint();
            sampler.draw(-year, ledger);
            for (int k = 0; k < layers.size(); k++) {
                fits.get(k).addData(ledger.losses(k), ledger.amount(Subject.layer(k)));
            }
        }
        double[] fitted = new double[layers.size()];
        Arrays.setAll(fitted, k -> {
            Layer layer = layers.get(k);
            if (Double.isInfinite(layer.limit()) || book.isStopLoss(k) || !layer.hasAnnualTerms()) {
                return Double.isFinite(layer.limit()) && book.isStopLoss(k) ? 0 : 1;
            }
            double slope = fits.get(k).getSlope();
            return Double.isNaN(slope) ? (layer.aggregateDeductible() > 0 ? 0 : 1) : Math.max(0, Math.min(1, slope));
        });
        return fitted;
    }

    /** Draws the chosen years again, on all cores. Each batch has its own reader; they are returned in order. */
    <R extends Reader> List<R> replay(IntPredicate chosen, Supplier<R> readers) {
        return IntStream.range(0, BATCHES)
                .parallel()
                .mapToObj(batch -> {
                    R reader = readers.get();
                    YearSampler sampler = sampler();
                    Ledger[] ledgers = {new Ledger(rules, null), new Ledger(rules, slopes)};
                    int end = (int) ((batch + 1L) * years / BATCHES);
                    for (int year = (int) ((long) batch * years / BATCHES); year < end; year++) {
                        if (year % CHECK_EVERY == 0) {
                            control.checkpoint();
                        }
                        if (chosen.test(year)) {
                            sampler.draw(year, ledgers);
                            reader.read(year, ledgers[0], ledgers[1]);
                        }
                    }
                    return reader;
                })
                .toList();
    }

    int years() {
        return years;
    }

    long seed() {
        return seed;
    }

    Programme twin() {
        return Programme.linear(book, slopes);
    }

    Series series(Subject subject) {
        return series.get(subjects.indexOf(book.simplest(subject)));
    }

    /** How far drawing the small claims as smooth sums can move a quantile. */
    double grain() {
        return sources.stream()
                .mapToDouble(source -> source.small().grain())
                .max()
                .orElse(0);
    }
}
