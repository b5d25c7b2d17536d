package org.solvent.fluid;

import java.util.Arrays;
import java.util.List;
import org.solvent.numerics.LaneLu;
import org.solvent.numerics.Lanes;

/**
 * Solves the Riccati equation for η once the small matrix Z = ηE in its quadratic term is given:
 *
 * <pre>  (Q - Λww - CZB) η - C η Λxx = source.</pre>
 *
 * <p>Λxx is block triangular, so this is one pass over the claim phases, with a system of the size of Λww at each.
 * Nothing of the size of Λxx is factored. For one thread.
 */
public final class Sweep {
    private final SweepPlan plan;
    private final FluidForm form;
    private final Lanes[] killing;
    private final LaneLu[] systems;
    /** Columns of η, by buffer and then by wait phase. */
    private final Lanes[][] columns;
    /** The same arrays, in the order of the linear systems. */
    private final Lanes[][] placed;

    /** Adds the equation's right side to one column. */
    public interface Source {
        void addTo(int claimPhase, Lanes[] column);
    }

    /** Receives each column of η, which is valid only during the call. */
    public interface Sink {
        void accept(int claimPhase, Lanes[] column);
    }

    /** Creates the sweep for the diagonal Q of killing rates. */
    public Sweep(SweepPlan plan, Lanes[] killing) {
        this.plan = plan;
        this.form = plan.form;
        this.killing = killing;
        int width = killing[0].width();
        systems = new LaneLu[plan.systemShapes.size()];
        Arrays.setAll(systems, k -> new LaneLu(plan.systemShapes.get(k), width));
        columns = new Lanes[plan.bufferCount][];
        placed = new Lanes[plan.bufferCount][killing.length];
        for (int b = 0; b < columns.length; b++) {
            columns[b] = Lanes.array(killing.length, width);
            for (int i = 0; i < killing.length; i++) {
                placed[b][plan.place[i]] = columns[b][i];
            }
        }
    }

    /** Factors the systems for a value of Z. */
    public void prepare(Lanes[] z) {
        for (int s = 0; s < systems.length; s++) {
            int[] block = plan.systemBlocks.get(s);
            systems[s].clear();
            for (int k = 0; k < block.length; k++) {
                fillRows(systems[s], block, k, z);
            }
            systems[s].factor();
        }
    }

    private void fillRows(LaneLu system, int[] block, int k, Lanes[] z) {
        int size = killing.length;
        int base = k * size;
        int[] place = plan.place;
        double[] premiums = form.premiums();
        double claimRate = form.claims().rate(block[k]);
        for (int i = 0; i < size; i++) {
            int row = base + place[i];
            system.entry(row, row).set(killing[i]);
            system.entry(row, row).addReal(form.waits().rate(i) + premiums[i] * claimRate);
            int[] targets = form.waits().moves().columns(i);
            for (int t = 0; t < targets.length; t++) {
                system.entry(row, base + place[targets[t]])
                        .addReal(form.waits().moves().values(i)[t]);
            }
            for (int other = 0; other < block.length; other++) {
                double rate = form.claims().moves().get(block[other], block[k]);
                if (rate != 0) {
                    system.entry(row, other * size + place[i]).addReal(premiums[i] * rate);
                }
            }
        }
        for (int unknown = 0; unknown < z.length; unknown++) {
            int i = plan.unknownPhase[unknown];
            int[] firsts = form.restarts().columns(plan.unknownExit[unknown]);
            double[] chances = form.restarts().values(plan.unknownExit[unknown]);
            for (int f = 0; f < firsts.length; f++) {
                double weight = premiums[i] * chances[f];
                system.entry(base + place[i], base + place[firsts[f]])
                        .addScaled(firsts[f] == i ? -weight : weight, z[unknown]);
            }
        }
    }

    /** Finds η column by column, and writes ηE into {@code z}. */
    public void run(Source source, Sink sink, Lanes[] z) {
        for (Lanes entry : z) {
            entry.fill(0);
        }
        List<int[]> blocks = form.claims().blocks();
        for (int b = 0; b < blocks.size(); b++) {
            int[] block = blocks.get(b);
            for (int phase : block) {
                gather(phase, block);
                source.addTo(phase, columns[plan.buffer[phase]]);
            }
            systems[plan.systemOfBlock[b]].solve(block.length == 1 ? placed[plan.buffer[block[0]]] : joined(block));
            for (int phase : block) {
                Lanes[] column = columns[plan.buffer[phase]];
                int[] exits = form.exits().columns(phase);
                for (int e = 0; e < exits.length; e++) {
                    for (int unknown : plan.unknownsOfExit[exits[e]]) {
                        z[unknown].addScaled(form.exits().values(phase)[e], column[plan.unknownPhase[unknown]]);
                    }
                }
                sink.accept(phase, column);
            }
        }
    }

    private void gather(int phase, int[] block) {
        Lanes[] column = columns[plan.buffer[phase]];
        double[] premiums = form.premiums();
        int[] sources = plan.incoming.columns(phase);
        boolean empty = true;
        for (int s = 0; s < sources.length; s++) {
            if (block.length > 1 && Arrays.binarySearch(block, sources[s]) >= 0) {
                continue;
            }
            Lanes[] earlier = columns[plan.buffer[sources[s]]];
            double rate = plan.incoming.values(phase)[s];
            for (int i = 0; i < column.length; i++) {
                if (empty) {
                    column[i].setScaled(premiums[i] * rate, earlier[i]);
                } else {
                    column[i].addScaled(premiums[i] * rate, earlier[i]);
                }
            }
            empty = false;
        }
        for (int i = 0; empty && i < column.length; i++) {
            column[i].fill(0);
        }
    }

    private Lanes[] joined(int[] block) {
        Lanes[] all = new Lanes[block.length * killing.length];
        for (int k = 0; k < block.length; k++) {
            System.arraycopy(placed[plan.buffer[block[k]]], 0, all, k * killing.length, killing.length);
        }
        return all;
    }
}
