package org.solvent.fluid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solvent.numerics.Graphs;
import org.solvent.numerics.LaneLu;
import org.solvent.numerics.SparseMatrix;

/**
 * What {@link Sweep} needs to know of a fluid form's structure: which entries of Z can be nonzero, where its linear
 * systems have entries, and for how long each column of η must be kept. It is shared by all nodes and threads.
 */
public final class SweepPlan {
    final FluidForm form;
    /** The wait phase and the exit of each entry of Z that can be nonzero. */
    final int[] unknownPhase;

    final int[] unknownExit;
    final int[][] unknownsOfExit;
    /** Each wait phase's place in the linear systems. */
    final int[] place;

    final SparseMatrix incoming;
    final SparseMatrix arrivalsByClaim;
    /** For each block of claim phases, its linear system. Lone phases of equal rate share one. */
    final int[] systemOfBlock;

    final List<int[]> systemBlocks = new ArrayList<>();
    final List<LaneLu.Shape> systemShapes = new ArrayList<>();
    /** For each claim phase, the buffer that holds its column. */
    final int[] buffer;

    final int bufferCount;

    public SweepPlan(FluidForm form) {
        this.form = form;
        incoming = form.claims().moves().transposed();
        arrivalsByClaim = form.arrivals().transposed();
        int waitPhases = form.waits().order();
        SparseMatrix backwards = form.allMoves().transposed();
        SparseMatrix exitPhases = form.exits().transposed();
        List<int[]> unknowns = new ArrayList<>();
        unknownsOfExit = new int[exitPhases.height()][];
        for (int exit = 0; exit < unknownsOfExit.length; exit++) {
            int[] ends = exitPhases.columns(exit).clone();
            Arrays.setAll(ends, k -> waitPhases + ends[k]);
            BitSet leadThere = Graphs.reachable(backwards, ends);
            int first = unknowns.size();
            for (int i = leadThere.nextSetBit(0); i >= 0 && i < waitPhases; i = leadThere.nextSetBit(i + 1)) {
                unknowns.add(new int[] {i, exit});
            }
            unknownsOfExit[exit] = IntStream.range(first, unknowns.size()).toArray();
        }
        unknownPhase = unknowns.stream().mapToInt(pair -> pair[0]).toArray();
        unknownExit = unknowns.stream().mapToInt(pair -> pair[1]).toArray();
        place = restartPhasesLast(form);
        systemOfBlock = planSystems();
        buffer = new int[form.claims().order()];
        bufferCount = planBuffers();
    }

    public FluidForm form() {
        return form;
    }

    /** The number of entries of Z that can be nonzero. */
    public int unknowns() {
        return unknownPhase.length;
    }

    /** About how many multiplications one sweep takes in one lane. */
    public double cost() {
        double cost = (double) unknowns() * buffer.length;
        for (int system : systemOfBlock) {
            cost += (double) systemShapes.get(system).entryCount();
        }
        return cost;
    }

    /** About how many complex numbers a sweep keeps in one lane. */
    public double storage() {
        double entries = (double) bufferCount * place.length + (double) unknownsOfExit.length * buffer.length;
        for (LaneLu.Shape shape : systemShapes) {
            entries += (double) shape.entryCount();
        }
        return entries;
    }

    // ZB fills the columns of the phases in which waits start. Eliminating those last keeps a long chain sparse.
    private static int[] restartPhasesLast(FluidForm form) {
        BitSet firsts = new BitSet();
        form.restarts().forEach((exit, phase, chance) -> firsts.set(phase));
        int[] place = new int[form.waits().order()];
        int early = 0;
        int late = place.length - firsts.cardinality();
        for (int phase = 0; phase < place.length; phase++) {
            place[phase] = firsts.get(phase) ? late++ : early++;
        }
        return place;
    }

    private int[] planSystems() {
        List<int[]> blocks = form.claims().blocks();
        LaneLu.Shape lone = shape(new int[] {0});
        Map<Double, Integer> byRate = new HashMap<>();
        int[] systems = new int[blocks.size()];
        for (int b = 0; b < systems.length; b++) {
            int[] block = blocks.get(b);
            int next = systemBlocks.size();
            systems[b] = block.length > 1
                    ? next
                    : byRate.computeIfAbsent(form.claims().rate(block[0]), rate -> next);
            if (systems[b] == next) {
                systemBlocks.add(block);
                systemShapes.add(block.length > 1 ? shape(block) : lone);
            }
        }
        return systems;
    }

    private LaneLu.Shape shape(int[] block) {
        int size = place.length;
        BitSet[] rows = new BitSet[block.length * size];
        Arrays.setAll(rows, row -> new BitSet());
        for (int k = 0; k < block.length; k++) {
            int base = k * size;
            form.waits().moves().forEach((from, to, rate) -> rows[base + place[from]].set(base + place[to]));
            for (int unknown = 0; unknown < unknowns(); unknown++) {
                for (int first : form.restarts().columns(unknownExit[unknown])) {
                    rows[base + place[unknownPhase[unknown]]].set(base + place[first]);
                }
            }
            for (int source : incoming.columns(block[k])) {
                int inside = Arrays.binarySearch(block, source);
                for (int i = 0; inside >= 0 && i < size; i++) {
                    rows[base + i].set(inside * size + i);
                }
            }
        }
        return new LaneLu.Shape(rows);
    }

    // A column is dropped once the phases that it feeds are done, so a chain of any length needs two buffers.
    private int planBuffers() {
        int[] readersLeft = new int[buffer.length];
        Arrays.setAll(readersLeft, phase -> form.claims().moves().columns(phase).length);
        Deque<Integer> free = new ArrayDeque<>();
        int count = 0;
        for (int[] block : form.claims().blocks()) {
            for (int phase : block) {
                buffer[phase] = free.isEmpty() ? count++ : free.pop();
            }
            for (int phase : block) {
                if (form.claims().moves().columns(phase).length == 0) {
                    free.push(buffer[phase]);
                }
                for (int source : incoming.columns(phase)) {
                    if (--readersLeft[source] == 0) {
                        free.push(buffer[source]);
                    }
                }
            }
        }
        return count;
    }
}
