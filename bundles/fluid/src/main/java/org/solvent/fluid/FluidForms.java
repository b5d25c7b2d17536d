package org.solvent.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.solvent.api.law.PhaseType;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.numerics.SparseMatrix;
import org.solvent.numerics.Vectors;

/** Writes models in fluid form. */
public final class FluidForms {
    private static final long MAX_PHASE_PAIRS = 2_000_000;
    private static final int MAX_WAIT_PHASES = 2_000;

    private FluidForms() {}

    /** Why a model has no fluid form, if it has none. */
    public static Optional<String> obstacle(Model model) {
        if (!(model instanceof RenewalModel renewal)) {
            return Optional.of("it does not answer " + model.kind() + " models");
        }
        Optional<PhaseType> claims = renewal.claims().phaseType();
        Optional<PhaseType> waits = renewal.waits().phaseType();
        if (claims.isEmpty() || waits.isEmpty()) {
            return Optional.of("the " + (claims.isEmpty() ? "claims" : "waits") + " are not phase-type");
        }
        int waitPhases = waits.get().order();
        return waitPhases > MAX_WAIT_PHASES || (long) waitPhases * claims.get().order() > MAX_PHASE_PAIRS
                ? Optional.of("the model has too many phases")
                : Optional.empty();
    }

    /** The form of a model that has no obstacle. */
    public static FluidForm of(Model model) {
        RenewalModel renewal = (RenewalModel) model;
        PhaseType claims = renewal.claims().phaseType().orElseThrow();
        PhaseType waits = renewal.waits().phaseType().orElseThrow();
        double money = claims.mean();
        double time = waits.mean();
        double[] waitExits = Vectors.scaled(waits.exits(), time);
        double[] claimExits = Vectors.scaled(claims.exits(), money);
        SparseMatrix.Builder arrivals = new SparseMatrix.Builder(waits.order(), claims.order());
        SparseMatrix.Builder exits = new SparseMatrix.Builder(claims.order(), 1);
        SparseMatrix.Builder restarts = new SparseMatrix.Builder(1, waits.order());
        double[] first = claims.initial();
        double[] firstWait = waits.initial();
        for (int j = 0; j < first.length; j++) {
            exits.add(j, 0, claimExits[j]);
            for (int i = 0; i < waitExits.length; i++) {
                arrivals.add(i, j, waitExits[i] * first[j]);
            }
        }
        for (int i = 0; i < firstWait.length; i++) {
            restarts.add(0, i, firstWait[i]);
        }
        double[] premiums = new double[waits.order()];
        Arrays.fill(premiums, renewal.premium() * time / money);
        return new FluidForm(
                Rhythm.generator(waits, time),
                premiums,
                arrivals.build(),
                Rhythm.generator(claims, money),
                exits.build(),
                restarts.build(),
                0,
                money,
                time,
                List.of(new Rhythm(waits, time), new Rhythm(claims, renewal.premium() * time)));
    }
}
