package org.solvent.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Reachability among the indices of a square matrix: each entry is an edge from its row to its column. */
public final class Graphs {
    private Graphs() {}

    /** The indices that can be reached from the starts, these included. */
    public static BitSet reachable(SparseMatrix edges, int... starts) {
        BitSet seen = new BitSet();
        int[] stack = new int[edges.height() + starts.length];
        int size = 0;
        for (int start : starts) {
            seen.set(start);
            stack[size++] = start;
        }
        while (size > 0) {
            for (int next : edges.columns(stack[--size])) {
                if (!seen.get(next)) {
                    seen.set(next);
                    stack[size++] = next;
                }
            }
        }
        return seen;
    }

    /** The sets of indices that all reach each other, so ordered that no edge leads to an earlier set (Kosaraju). */
    public static List<int[]> blocks(SparseMatrix edges) {
        int[] finished = finishingOrder(edges);
        SparseMatrix reversed = edges.transposed();
        boolean[] placed = new boolean[finished.length];
        int[] members = new int[finished.length];
        List<int[]> blocks = new ArrayList<>();
        for (int k = finished.length - 1; k >= 0; k--) {
            if (placed[finished[k]]) {
                continue;
            }
            int size = 0;
            members[size++] = finished[k];
            placed[finished[k]] = true;
            for (int done = 0; done < size; done++) {
                for (int next : reversed.columns(members[done])) {
                    if (!placed[next]) {
                        placed[next] = true;
                        members[size++] = next;
                    }
                }
            }
            Arrays.sort(members, 0, size);
            blocks.add(Arrays.copyOf(members, size));
        }
        return blocks;
    }

    // An explicit stack, because a chain of thousands of phases would overflow the call stack.
    private static int[] finishingOrder(SparseMatrix edges) {
        int size = edges.height();
        int[] order = new int[size];
        int[] stack = new int[size];
        int[] nextEdge = new int[size];
        boolean[] seen = new boolean[size];
        int count = 0;
        for (int root = size - 1; root >= 0; root--) {
            int depth = 0;
            if (!seen[root]) {
                seen[root] = true;
                stack[depth++] = root;
            }
            while (depth > 0) {
                int top = stack[depth - 1];
                int[] targets = edges.columns(top);
                if (nextEdge[top] == targets.length) {
                    order[count++] = stack[--depth];
                } else {
                    int next = targets[nextEdge[top]++];
                    if (!seen[next]) {
                        seen[next] = true;
                        stack[depth++] = next;
                    }
                }
            }
        }
        return order;
    }
}
