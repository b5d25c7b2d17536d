package org.solvent.inversion;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.solvent.api.solver.Control;
import org.solvent.numerics.Lanes;

/** The margin over the premium, G / p, at the nodes of one inversion. More terms keep the nodes that are known. */
final class Margins {
    private static final int CHECK_EVERY = 256;

    private final Book book;
    private final IntFunction<Complex> atNode;
    private double[] re = {};
    private double[] im = {};
    /** What the first k nodes took, at k. */
    private long[] efforts = {0};

    /** The nodes are asked for in order, each once. */
    Margins(Book book, IntFunction<Complex> atNode) {
        this.book = book;
        this.atNode = atNode;
    }

    Lanes first(int count, Control control) {
        int known = re.length;
        if (count > known) {
            re = Arrays.copyOf(re, count);
            im = Arrays.copyOf(im, count);
            efforts = Arrays.copyOf(efforts, count + 1);
        }
        for (int node = known; node < count; node++) {
            if (node % CHECK_EVERY == 0) {
                control.checkpoint();
            }
            long before = book.effort();
            Complex margin = atNode.apply(node);
            re[node] = margin.getReal() / book.premium;
            im[node] = margin.getImaginary() / book.premium;
            efforts[node + 1] = efforts[node] + book.effort() - before;
        }
        Lanes values = new Lanes(count);
        System.arraycopy(re, 0, values.re, 0, count);
        System.arraycopy(im, 0, values.im, 0, count);
        return values;
    }

    /** The {@link Book#effort()} that the first nodes took. */
    long effort(int count) {
        return efforts[count];
    }
}
