package org.solvent.aggregate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvent.api.company.Layer;
import org.solvent.api.company.ReinsuranceTreaty;
import org.solvent.numerics.Vectors;

/** Settles one simulated year under a programme, or under its linear twin. For one thread. */
final class Ledger {
    private final Rules rules;
    private final double @Nullable [] slopes;
    private final double[] losses;
    private final double[] used;
    private final double[] recovered;
    private final double[] kept;
    private final double[] allocated;
    private final double[] scratch;

    /**
     * One treaty, as the ledger reads it.
     *
     * @param firstLayer the index of its first layer in the book
     * @param eachClaim whether it must see each claim in turn, or can be settled on the year's totals
     */
    record Rule(
            int index, ReinsuranceTreaty treaty, Layer[] layers, int firstLayer, boolean[] covers, boolean eachClaim) {}

    /** A book's treaties in order. Immutable. */
    record Rules(List<Rule> all, Rule[] onClaims, int[] everyLine, int layers, int closing) {
        static Rules of(Book book) {
            List<ReinsuranceTreaty> treaties = book.company().treaties();
            Rule[] rules = new Rule[treaties.size()];
            int firstLayer = book.layers().size();
            for (int k = rules.length - 1; k >= 0; k--) {
                ReinsuranceTreaty treaty = treaties.get(k);
                BitSet lines = book.covered(treaty);
                boolean eachClaim = treaty.type() == ReinsuranceTreaty.Type.EXCESS_OF_LOSS;
                for (int later = k + 1; later < rules.length; later++) {
                    BitSet both = book.covered(treaties.get(later));
                    both.and(lines);
                    boolean splits = treaty.type() == ReinsuranceTreaty.Type.STOP_LOSS && !both.equals(lines);
                    eachClaim |= !both.isEmpty() && (rules[later].eachClaim() || splits);
                }
                boolean[] covers = new boolean[book.lines()];
                lines.stream().forEach(line -> covers[line] = true);
                firstLayer -= treaty.layers().size();
                rules[k] = new Rule(k, treaty, treaty.layers().toArray(Layer[]::new), firstLayer, covers, eachClaim);
            }
            return new Rules(
                    List.of(rules),
                    Arrays.stream(rules).filter(Rule::eachClaim).toArray(Rule[]::new),
                    IntStream.range(0, book.lines()).toArray(),
                    book.layers().size(),
                    book.closingStopLoss());
        }

        /** The size above which a line's claims must be seen one by one. It may be infinite. */
        double threshold(int line) {
            return Arrays.stream(onClaims)
                    .filter(rule -> rule.covers()[line])
                    .flatMapToDouble(rule -> Arrays.stream(rule.layers())
                            .mapToDouble(layer ->
                                    rule.treaty().type() == ReinsuranceTreaty.Type.STOP_LOSS ? 0 : layer.retention()))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    /**
     * Opens a ledger.
     *
     * @param slopes those of {@link Programme#linear}; null for the programme itself
     */
    Ledger(Rules rules, double @Nullable [] slopes) {
        this.rules = rules;
        this.slopes = slopes;
        losses = new double[rules.layers()];
        used = new double[rules.layers()];
        recovered = new double[rules.all().size()];
        kept = new double[rules.everyLine().length];
        allocated = new double[kept.length];
        scratch = new double[kept.length];
    }

    void startYear() {
        Arrays.fill(losses, 0);
        Arrays.fill(used, 0);
        Arrays.fill(recovered, 0);
        Arrays.fill(kept, 0);
    }

    /** Settles a claim or an event, which has an amount on each of some lines. */
    void addClaim(int[] lines, double[] amounts) {
        add(lines, amounts, false);
    }

    /** Settles each line's claims below its threshold, and then the treaties on the year's totals. */
    void endYear(double[] smallClaims) {
        add(rules.everyLine(), smallClaims, true);
        for (Rule rule : rules.all()) {
            if (rule.index() == rules.closing()) {
                System.arraycopy(kept, 0, allocated, 0, kept.length);
            }
            if (!rule.eachClaim()) {
                settle(rule, rules.everyLine(), kept);
            }
        }
        if (rules.closing() == rules.all().size()) {
            System.arraycopy(kept, 0, allocated, 0, kept.length);
        }
    }

    private void add(int[] lines, double[] amounts, boolean belowLayers) {
        for (int k = 0; k < lines.length; k++) {
            scratch[k] = amounts[k];
        }
        for (Rule rule : rules.onClaims()) {
            if (!belowLayers || rule.layers().length == 0) {
                settle(rule, lines, scratch);
            }
        }
        for (int k = 0; k < lines.length; k++) {
            kept[lines[k]] += scratch[k];
        }
    }

    /** Takes a treaty's recovery off some amounts, in proportion. */
    private void settle(Rule rule, int[] lines, double[] amounts) {
        double seen = 0;
        for (int k = 0; k < lines.length; k++) {
            seen += rule.covers()[lines[k]] ? amounts[k] : 0;
        }
        double recovery = seen * (1 - rule.treaty().retained());
        for (int k = 0; seen > 0 && k < rule.layers().length; k++) {
            recovery += rule.layers()[k].share() * use(rule, k, seen);
        }
        if (recovery > 0) {
            recovered[rule.index()] += recovery;
            double left = Math.max(0, seen - recovery);
            for (int k = 0; k < lines.length; k++) {
                amounts[k] = rule.covers()[lines[k]] ? left * (amounts[k] / seen) : amounts[k];
            }
        }
    }

    /** The cover that a loss uses in one of a treaty's layers. */
    private double use(Rule rule, int k, double seen) {
        Layer layer = rule.layers()[k];
        int index = rule.firstLayer() + k;
        boolean yearly = rule.treaty().type() == ReinsuranceTreaty.Type.STOP_LOSS;
        double loss = yearly ? seen : layer.lossToLayer(seen);
        if (loss == 0) {
            return 0;
        }
        double before = used[index];
        losses[index] += loss;
        if (slopes != null) {
            used[index] = slopes[index] * losses[index];
        } else if (yearly) {
            used[index] = layer.lossToLayer(losses[index]);
        } else if (losses[index] > layer.aggregateDeductible()) {
            used[index] = Math.min(losses[index] - layer.aggregateDeductible(), layer.annualLimit());
        }
        return used[index] - before;
    }

    /** The year's losses to a layer, before its yearly terms. */
    double losses(int layer) {
        return losses[layer];
    }

    /** A line's part of {@link Subject#ALLOCATED}. */
    double allocated(int line) {
        return allocated[line];
    }

    /** A subject's amount in the year just ended. Gross claims need no simulation, and the outgo is made from others. */
    double amount(Subject subject) {
        return switch (subject.kind()) {
            case CEDED -> Vectors.sum(recovered);
            case NET -> Vectors.sum(kept);
            case ALLOCATED -> Vectors.sum(allocated);
            case TREATY -> recovered[subject.index()];
            case LAYER -> used[subject.index()];
            case GROSS, LINE, OUTGO -> throw new IllegalArgumentException(subject + " is not in the ledger");
        };
    }
}
