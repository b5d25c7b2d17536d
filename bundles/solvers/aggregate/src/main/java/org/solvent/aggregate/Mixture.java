package org.solvent.aggregate;

import org.jspecify.annotations.Nullable;

/** Gathers a law from even pieces: its moments, and its spectrum if there is a grid. Missing mass is at zero. */
final class Mixture {
    private final SpectrumForm form;
    private final @Nullable Spreader spreader;
    private double positive;
    private double first;
    private double second;

    Mixture(SpectrumForm form) {
        this.form = form;
        Grid grid = form.grid();
        spreader = grid == null ? null : grid.spreader();
    }

    /** Adds a mass that is spread evenly between two amounts, which may be equal. */
    void add(double from, double to, double mass) {
        positive += from + to > 0 ? mass : 0;
        first += mass * (from + to) / 2;
        second += mass * (from * from + from * to + to * to) / 3;
        if (spreader != null) {
            spreader.addEven(from, to, mass);
        }
    }

    Moments moments() {
        return new Moments(positive, first, second);
    }

    /** This ends the gathering. */
    double[] spectrum() {
        return form.of(spreader, 1);
    }
}
