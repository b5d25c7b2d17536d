package org.solvent.numerics;

/**
 * exp(Uu) v for one lane by scaling and squaring, for levels too many steps away for uniformization. Each matrix row
 * is a {@link Lanes} along the phases.
 *
 * <p>A slow phase's diagonal entry is 1 minus something tiny. That something is carried beside the entry, or the fast
 * phases' rates would round the slow ones away.
 */
final class Squaring {
    private static final double FIRST_STEP = 1.0 / 16;
    private static final int TAYLOR_TERMS = 11;
    private static final double LOOP_OVERHEAD = 12;

    private final LevelProcess process;
    private final int lane;
    private final int order;
    private final Runnable checkpoint;
    private final double step;
    /** U times the step. */
    private final Lanes[] scaled;

    private final Lanes diagonal;
    private final Lanes diagonalLessOne;
    private Lanes[] offDiagonal;
    private Lanes[] product;

    Squaring(LevelProcess process, int lane, Runnable checkpoint) {
        this.process = process;
        this.lane = lane;
        this.checkpoint = checkpoint;
        Generator generator = process.generator();
        order = generator.order();
        step = Math.scalb(1.0, Math.getExponent(FIRST_STEP / generator.maxRate()));
        scaled = Lanes.array(order, order);
        generator.moves().forEach((from, to, rate) -> scaled[from].re[to] = rate * step);
        for (int phase = 0; phase < order; phase++) {
            scaled[phase].re[phase] = -generator.rate(phase) * step;
        }
        process.exits().forEach((from, exit, rate) -> scaled[from].addScaled(rate * step, restart(exit)));
        diagonal = new Lanes(order);
        diagonalLessOne = new Lanes(order);
        offDiagonal = Lanes.array(order, order);
        product = Lanes.array(order, order);
    }

    /** In complex multiplications, for all lanes. */
    static double cost(LevelProcess process, double[] levels) {
        double order = process.generator().order();
        double span = process.generator().maxRate() * levels[levels.length - 1] / FIRST_STEP;
        double products = TAYLOR_TERMS + Math.max(0, Math.getExponent(span));
        return process.width() * products * (order + levels.length) * order * (order + LOOP_OVERHEAD);
    }

    private Lanes restart(int exit) {
        Lanes row = new Lanes(order);
        for (int phase = 0; phase < order; phase++) {
            row.re[phase] = process.restarts()[exit][phase].re[lane];
            row.im[phase] = process.restarts()[exit][phase].im[lane];
        }
        return row;
    }

    /** Fills in the levels from index {@code from} on. */
    void run(double[] levels, int from, int start, double[] terminal, LevelProcess.Values out) {
        Lanes[] rows = new Lanes[levels.length - from];
        double[] stepsLeft = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            double steps = Math.min(levels[from + k] / step, Double.MAX_VALUE);
            stepsLeft[k] = Math.floor(steps);
            rows[k] = restart(start);
            rows[k].addScaled(1, taylorLessOne(rows[k], steps - stepsLeft[k]));
        }
        firstPower();
        int squarings = 0;
        Lanes moved = new Lanes(order);
        for (; stepsLeft[rows.length - 1] > 0; squarings++) {
            for (int k = 0; k < rows.length; k++) {
                if (stepsLeft[k] % 2 == 1) {
                    moved.setProduct(rows[k], diagonal);
                    addRowTimes(rows[k], offDiagonal, moved);
                    rows[k].set(moved);
                }
                stepsLeft[k] = Math.floor(stepsLeft[k] / 2);
            }
            square();
        }
        for (int k = 0; k < rows.length; k++) {
            Lanes value = out.values()[from + k];
            value.re[lane] = Vectors.dot(rows[k].re, terminal);
            value.im[lane] = Vectors.dot(rows[k].im, terminal);
            out.steps()[from + k] = (double) (TAYLOR_TERMS + squarings) * (order + 2);
        }
    }

    /** row × (exp(U × step × share) - I). */
    private Lanes taylorLessOne(Lanes row, double share) {
        Lanes sum = new Lanes(order);
        Lanes term = row;
        for (int k = 1; k <= TAYLOR_TERMS; k++) {
            Lanes next = new Lanes(order);
            addRowTimes(term, scaled, next);
            next.setScaled(share / k, next);
            sum.addScaled(1, next);
            term = next;
        }
        return sum;
    }

    private void firstPower() {
        for (int i = 0; i < order; i++) {
            checkpoint.run();
            Lanes unit = new Lanes(order);
            unit.re[i] = 1;
            offDiagonal[i] = taylorLessOne(unit, 1);
            moveDiagonal(offDiagonal[i], i, diagonalLessOne);
        }
        diagonal.set(diagonalLessOne);
        diagonal.addReal(1);
    }

    private static void moveDiagonal(Lanes row, int i, Lanes target) {
        target.re[i] = row.re[i];
        target.im[i] = row.im[i];
        row.re[i] = 0;
        row.im[i] = 0;
    }

    // (D + N)² = D² + DN + ND + N², where only N² adds to the diagonal.
    private void square() {
        Lanes returns = new Lanes(order);
        for (int i = 0; i < order; i++) {
            checkpoint.run();
            product[i].setProduct(offDiagonal[i], diagonal);
            product[i].addScaled(diagonal.re[i], diagonal.im[i], offDiagonal[i]);
            addRowTimes(offDiagonal[i], offDiagonal, product[i]);
            moveDiagonal(product[i], i, returns);
        }
        Lanes[] previous = offDiagonal;
        offDiagonal = product;
        product = previous;
        diagonalLessOne.addProduct(diagonalLessOne, diagonal);
        diagonalLessOne.addScaled(1, returns);
        diagonal.setProduct(diagonal, diagonal);
        diagonal.addScaled(1, returns);
        for (int i = 0; i < order; i++) {
            if (diagonalLessOne.abs(i) < 0.5) {
                diagonal.re[i] = 1 + diagonalLessOne.re[i];
                diagonal.im[i] = diagonalLessOne.im[i];
            } else {
                diagonalLessOne.re[i] = diagonal.re[i] - 1;
                diagonalLessOne.im[i] = diagonal.im[i];
            }
        }
    }

    private static void addRowTimes(Lanes row, Lanes[] matrix, Lanes out) {
        for (int k = 0; k < matrix.length; k++) {
            if (row.re[k] != 0 || row.im[k] != 0) {
                out.addScaled(row.re[k], row.im[k], matrix[k]);
            }
        }
    }
}
