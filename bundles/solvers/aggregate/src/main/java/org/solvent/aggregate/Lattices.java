package org.solvent.aggregate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Fourier;
import org.solvent.numerics.Spans;

/**
 * Chooses, computes and keeps the lattices of one total. Each amount is read from a lattice whose range is just above
 * it, so a far limit does not coarsen a near quantile. Ranges are powers of two times the unit on whose multiples the
 * atoms lie, if there is one. Each level halves the span. For one thread.
 */
final class Lattices {
    private static final int FIRST_SIZE = 256;

    /** The first lattice leaves room for this many more. */
    private static final int SPARE_LEVELS = 4;

    /** The most points of a lattice, which takes about a second and 200 MB. A lattice with more blocks has fewer. */
    static final int LARGEST_SIZE = 1 << 21;

    private static final int MOST_BLOCK_POINTS = 1 << 22;

    /** Lattices are kept until they have this many points and atoms together, and those above the second size for one subject. */
    private static final int MOST_KEPT = 1 << 21;

    private static final int LARGEST_KEPT = 1 << 15;

    /** The search for heavy atoms takes this many steps for each point of the lattice, up to a most. */
    private static final int ATOM_STEPS = 16;

    private static final int MOST_ATOM_STEPS = 1 << 20;

    /** A level is computed only if the one before it took less than about this many nanoseconds. */
    private static final double MOST_WORK = 3e8;

    /** A total of atoms alone gets a point for each multiple of its unit, if there are no more than these. */
    private static final int MOST_EXACT_POINTS = 1 << 19;

    private static final int MOST_EXACT_POINTS_OF_TOWER = 1 << 14;

    /** A unit below this share of the largest atom would need more points than there can be. */
    private static final double FINEST_UNIT = 1e-7;

    /** A lattice serves the amounts from this share of its range up. */
    private static final double LOWEST_SERVED = 0.25;

    /** A pattern with a period below this share of the range moves no figure that matters. */
    private static final double FINEST_PERIOD = 5e-7;

    /** The unlikely terms that a tower leaves out add up to less than this. */
    private static final double LOST_IN_TOWER = 1e-12;

    private final Compound compound;
    private final Control control;
    private final List<Flow> flows;
    private final OptionalDouble unit;
    private final boolean discrete;
    private final int mostPoints;
    private final Map<Long, Grain> grains = new HashMap<>();
    private final TreeSet<Double> ranges = new TreeSet<>();
    private final Map<Key, Lattice> computed = new HashMap<>();
    private final Map<Integer, Compound.Summary> summaries = new HashMap<>();
    private final Map<Integer, Boolean> lastLevels = new HashMap<>();
    private @Nullable AtomSearch atomSearch;

    private record Key(double range, int level) {}

    /**
     * A total on one lattice.
     *
     * @param summary the moments of the law that it holds
     * @param fitError how far the fit of the claims' laws can move a limited mean
     * @param work about the nanoseconds that it took, counted from the operations
     */
    record Lattice(
            Grid grid,
            TailReader.Texture texture,
            TailReader tail,
            Compound.Summary summary,
            double fitError,
            double work) {}

    Lattices(Compound compound, int mostPoints, Control control) {
        this.compound = compound;
        this.control = control;
        flows = compound.flows();
        double[] steps = compound.atomSteps();
        double largest = Arrays.stream(steps).max().orElse(Double.NaN);
        unit = Double.isNaN(largest) ? OptionalDouble.empty() : Spans.common(steps, FINEST_UNIT * largest);
        discrete = unit.isPresent() && compound.isDiscrete();
        this.mostPoints = mostPoints;
    }

    /** The moments, which depend on the level only if there is a tower. */
    Compound.Summary summary(int level) {
        return summaries.computeIfAbsent(compound.hasTower() ? level : 0, at -> compound.summary(at, control));
    }

    /** The least range that holds an amount above zero. */
    double rangeAbove(double amount) {
        double base = unit.orElse(1);
        return Math.scalb(base, Math.getExponent(amount / base) + 1);
    }

    /** The range from which an amount above zero is read: one in use, if it serves. */
    double rangeFor(double amount) {
        Double used = ranges.higher(amount);
        return used != null && amount >= LOWEST_SERVED * used ? used : use(rangeAbove(amount));
    }

    /** Offers a range for later amounts. */
    double use(double range) {
        ranges.add(range);
        return range;
    }

    /** Forgets which levels were costly, for a new figure. */
    void startFigure() {
        lastLevels.clear();
    }

    /** Whether the lattices that the figure in hand has read can be refined to a level. */
    boolean affords(int level) {
        return !lastLevels.getOrDefault(level - 1, level > Integer.numberOfTrailingZeros(LARGEST_SIZE / FIRST_SIZE));
    }

    /** Lets go of the lattices that take much room. */
    void release() {
        computed.values().removeIf(lattice -> lattice.tail().bulk() > LARGEST_KEPT);
    }

    /** Whether the lattice of a range holds the law exactly, and so is the same at every level. */
    boolean isExact(double range) {
        return discrete
                && 2 * range / unit.orElseThrow()
                        <= Math.min(
                                largestSize(), compound.hasTower() ? MOST_EXACT_POINTS_OF_TOWER : MOST_EXACT_POINTS);
    }

    private int largestSize() {
        return Math.min(
                mostPoints,
                Integer.highestOneBit(MOST_BLOCK_POINTS / compound.blocks().size()));
    }

    private Grid grid(double range, int level) {
        if (isExact(range)) {
            return new Grid(unit.orElseThrow(), (int) Math.max(FIRST_SIZE, 2 * range / unit.orElseThrow()));
        }
        // A span above the deviation could show nothing of a total that is far from zero.
        double deviation = Math.sqrt(summary(0).variance());
        double cells = Math.min(range, 2 * summary(0).mean()) / deviation;
        int first = Fourier.sizeFor(Math.min(largestSize() >> SPARE_LEVELS, Math.max(FIRST_SIZE, (int) (2 * cells))));
        return new Grid(2 * range / (first << level), first << level);
    }

    Lattice at(double range, int level) {
        Key key = new Key(range, isExact(range) ? 0 : level);
        Lattice lattice = computed.get(key);
        if (lattice == null) {
            if (computed.values().stream().mapToInt(kept -> kept.tail().bulk()).sum() > MOST_KEPT) {
                release();
            }
            lattice = compute(range, level);
            computed.put(key, lattice);
        }
        boolean last = isExact(range) || lattice.grid().size() >= largestSize() || lattice.work() > MOST_WORK;
        lastLevels.merge(level, last, Boolean::logicalOr);
        return lattice;
    }

    private Lattice compute(double range, int level) {
        Grid grid = grid(range, level);
        Transform transform = new Transform(compound, grid, level, false, control);
        double fitError = Flow.sum(flows, flow -> flow.fitError(range));
        double spacing = unit.orElse(0) / grid.span();
        boolean resolved = isExact(range) || spacing >= TailReader.ROOMY;
        TailReader.Texture texture = new TailReader.Texture(
                resolved ? (int) Math.min(grid.size(), spacing) : 0,
                fitError + (isExact(range) ? 0 : grain(grid, resolved)),
                compound.hasTower() ? LOST_IN_TOWER : 0);
        TailReader tail =
                new TailReader(grid, transform.tails(), texture, resolved ? HeavyAtoms.NONE : heavyAtoms(grid));
        return new Lattice(
                grid,
                texture,
                tail,
                compound.hasTower() ? transform.summary() : summary(0),
                fitError,
                transform.work());
    }

    private HeavyAtoms heavyAtoms(Grid grid) {
        if (compound.hasTower()) {
            return HeavyAtoms.NONE;
        }
        if (atomSearch == null) {
            atomSearch = new AtomSearch(compound);
        }
        return atomSearch.find(grid, Math.min(MOST_ATOM_STEPS, ATOM_STEPS * grid.size()));
    }

    /** Half the longest period that the lattice could hide, times the chance that no other claim blurs it. */
    private double grain(Grid grid, boolean atomsResolved) {
        // Six-point weights damp a wave by its frequency to the sixth power, once for each claim.
        double hidden = grid.span() * (2 + 3 * Math.pow(Flow.sum(flows, flow -> flow.countPaidAbove(0)), 1.0 / 6));
        long narrow = flows.stream().filter(flow -> flow.isNarrowBeside(hidden)).count();
        if (atomsResolved && narrow == 0) {
            return 0;
        }
        Grain grain = grains.computeIfAbsent(narrow, key -> new Grain(flows, hidden));
        if (grain.count() == 0) {
            return 0;
        }
        double finest = FINEST_PERIOD * grid.span() * grid.size() / 2;
        double kept = compound.chanceOfNone(grain.smoothing(hidden));
        if (kept * hidden < finest) {
            return kept * hidden / 2;
        }
        double period = grain.longestPeriod(hidden, finest);
        return period == 0 ? 0 : Math.min(kept, compound.chanceOfNone(grain.smoothing(period))) * period / 2;
    }
}
