package org.solvent.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Solves A x = b in every lane at once, knowing only how to multiply by A, by generalised conjugate residuals. It
 * ends within as many products as there are unknowns, and after a few when most of A is close to the identity.
 */
public final class LaneKrylov {
    private static final int MAX_DIRECTIONS = 80;
    private static final double DEPENDENT = 1e-11;

    private final int size;
    private final int width;
    private final List<Lanes[]> directions = new ArrayList<>();
    private final List<Lanes[]> images = new ArrayList<>();
    private final Lanes[] residual;
    private final Lanes coefficient;
    private final double[] goal;
    private final double[] before;
    private final double[] after;

    public LaneKrylov(int size, int width) {
        this.size = size;
        this.width = width;
        residual = Lanes.array(size, width);
        coefficient = new Lanes(width);
        goal = new double[width];
        before = new double[width];
        after = new double[width];
    }

    /**
     * Finds x.
     *
     * @param operator writes A times its first argument into its second
     * @param allowed the length of residual that will do, lane by lane
     */
    public void solve(BiConsumer<Lanes[], Lanes[]> operator, Lanes[] b, double[] allowed, Lanes[] x) {
        System.arraycopy(allowed, 0, goal, 0, width);
        for (int i = 0; i < size; i++) {
            residual[i].set(b[i]);
            x[i].fill(0);
        }
        for (int k = 0; k < Math.min(size, MAX_DIRECTIONS) && (k == 0 || !reachedGoal()); k++) {
            if (k == directions.size()) {
                directions.add(Lanes.array(size, width));
                images.add(Lanes.array(size, width));
            }
            Lanes[] direction = directions.get(k);
            Lanes[] image = images.get(k);
            for (int i = 0; i < size; i++) {
                direction[i].set(residual[i]);
            }
            operator.accept(direction, image);
            orthonormalise(k);
            project(image, residual);
            addMultiple(x, direction);
            coefficient.setScaled(-1, coefficient);
            addMultiple(residual, image);
        }
    }

    private boolean reachedGoal() {
        Lanes.norms(residual, after);
        for (int lane = 0; lane < width; lane++) {
            if (after[lane] > goal[lane]) {
                return false;
            }
        }
        return true;
    }

    private void orthonormalise(int k) {
        Lanes[] direction = directions.get(k);
        Lanes[] image = images.get(k);
        Lanes.norms(image, before);
        for (int j = 0; j < k; j++) {
            project(images.get(j), image);
            coefficient.setScaled(-1, coefficient);
            addMultiple(image, images.get(j));
            addMultiple(direction, directions.get(j));
        }
        Lanes.norms(image, after);
        for (int lane = 0; lane < width; lane++) {
            // A lane that has already converged has only rounding noise left, which must not be scaled up.
            coefficient.re[lane] = after[lane] > DEPENDENT * before[lane] ? 1 / after[lane] : 0;
            coefficient.im[lane] = 0;
        }
        for (int i = 0; i < size; i++) {
            image[i].setProduct(image[i], coefficient);
            direction[i].setProduct(direction[i], coefficient);
        }
    }

    private void project(Lanes[] onto, Lanes[] vector) {
        coefficient.fill(0);
        for (int i = 0; i < size; i++) {
            coefficient.addConjugateProduct(onto[i], vector[i]);
        }
    }

    private void addMultiple(Lanes[] target, Lanes[] vector) {
        for (int i = 0; i < size; i++) {
            target[i].addProduct(coefficient, vector[i]);
        }
    }
}
