package org.solvent.engine;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.solvent.api.law.Laws;
import org.solvent.api.law.PhaseTypes;
import org.solvent.api.solver.Solver;
import org.solvent.bailout.FixedPointSolver;
import org.solvent.distributions.LawService;
import org.solvent.distributions.PhaseTypeService;
import org.solvent.engine.measures.AtRuinMeasure;
import org.solvent.engine.measures.BailoutMeasure;
import org.solvent.engine.measures.ByClaimMeasure;
import org.solvent.engine.measures.CapitalMeasure;
import org.solvent.engine.measures.RuinMeasure;
import org.solvent.engine.measures.SamplePathsMeasure;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.inversion.InversionSolver;
import org.solvent.models.rewrites.ChangeOfClock;
import org.solvent.models.rewrites.StandIns;
import org.solvent.recursion.RecursionSolver;
import org.solvent.simulation.SimulationSolver;

/** Engines outside the framework. */
final class Engines {
    static final Laws LAWS = new LawService();
    static final PhaseTypes PHASE_TYPES = new PhaseTypeService();
    static final double FOREVER = Double.POSITIVE_INFINITY;
    private static final AtomicLong IDS = new AtomicLong();

    private Engines() {}

    /** With the built-in measures and rewrites, and no solver. */
    static SolverEngine bare() {
        SolverEngine engine = new SolverEngine();
        engine.measures = List.of(
                new RuinMeasure(),
                new CapitalMeasure(),
                new ByClaimMeasure(),
                new AtRuinMeasure(),
                new BailoutMeasure(),
                new SamplePathsMeasure());
        engine.rewrites = List.of(
                new ChangeOfClock(PHASE_TYPES),
                new StandIns.OfRenewal(LAWS, PHASE_TYPES),
                new StandIns.OfDependent(LAWS, PHASE_TYPES),
                new StandIns.OfBailout(LAWS, PHASE_TYPES));
        return engine;
    }

    static SolverEngine withSolvers() {
        SolverEngine engine = bare();
        add(engine, "transform", 100, new TransformSolver());
        add(engine, "bailout", 80, new FixedPointSolver(PHASE_TYPES));
        add(engine, "recursion", 50, new RecursionSolver());
        add(engine, "inversion", 45, new InversionSolver());
        add(engine, "simulation", 0, new SimulationSolver());
        return engine;
    }

    static void add(SolverEngine engine, String name, int ranking, Solver solver) {
        engine.add(
                solver,
                new RegisteredSolver.Origin(name, "test." + name, "1.0.0", ranking, IDS.incrementAndGet(), () -> true));
    }

    static double[] of(double... values) {
        return values;
    }
}
