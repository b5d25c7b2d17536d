package org.solvent.bivariate;

import java.util.Arrays;

/**
 * Probabilities on a box of lattice points, with an axis for each risk. The last axis is contiguous.
 *
 * @param sizes the number of points along each axis, from zero up
 */
record Box(int[] sizes, double[] mass) {
    static Box empty(int[] sizes) {
        return new Box(sizes, new double[Arrays.stream(sizes).reduce(1, Math::multiplyExact)]);
    }

    /** All the mass at zero. */
    static Box origin(int axes) {
        int[] sizes = new int[axes];
        Arrays.fill(sizes, 1);
        return new Box(sizes, new double[] {1});
    }

    int stride(int axis) {
        int stride = 1;
        for (int later = axis + 1; later < sizes.length; later++) {
            stride *= sizes[later];
        }
        return stride;
    }

    /** The index of a point moved by an offset; -1 if that is outside the box. */
    int index(int[] point, int[] offset) {
        int index = 0;
        for (int axis = 0; axis < sizes.length; axis++) {
            if (point[axis] + offset[axis] >= sizes[axis]) {
                return -1;
            }
            index = index * sizes[axis] + point[axis] + offset[axis];
        }
        return index;
    }

    /** Receives the first point of a line, which is valid only during the call, and its index. */
    interface LineVisitor {
        void line(int[] point, int index);
    }

    /** Visits every line along an axis. */
    void forEachLine(int axis, LineVisitor visitor) {
        int[] point = new int[sizes.length];
        int[] none = new int[sizes.length];
        for (int lines = mass.length == 0 ? 0 : mass.length / sizes[axis]; lines > 0; lines--) {
            visitor.line(point, index(point, none));
            for (int k = sizes.length - 1; k >= 0; k--) {
                if (k != axis && ++point[k] < sizes[k]) {
                    break;
                }
                point[k] = 0;
            }
        }
    }

    /** The part that lies within other sizes, padded with zeros. */
    Box resized(int[] newSizes) {
        Box out = empty(newSizes);
        int last = sizes.length - 1;
        int[] none = new int[sizes.length];
        forEachLine(last, (point, index) -> {
            int target = out.index(point, none);
            if (target >= 0) {
                System.arraycopy(mass, index, out.mass, target, Math.min(sizes[last], newSizes[last]));
            }
        });
        return out;
    }

    double total() {
        return Arrays.stream(mass).sum();
    }
}
