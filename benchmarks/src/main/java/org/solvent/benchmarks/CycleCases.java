package org.solvent.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.solvent.api.model.CycleModel;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.erlangization.ErlangizationSolver;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.recursion.RecursionSolver;
import org.solvent.simulation.SimulationSolver;

/** The example of Bargès, Loisel and Venel, by every solver that takes it. */
final class CycleCases {
    static final String BARGES = "examples/barges.yaml";

    private CycleCases() {}

    static Question barges() {
        return Cases.question(Models.read(BARGES), 30, 5);
    }

    static void register() {
        Cases.add("barges-transform", new TransformSolver(), CycleCases::barges);
        Cases.add("barges-erlangization", new ErlangizationSolver(), CycleCases::barges);
        Cases.add(
                "barges-richardson-50",
                new ErlangizationSolver(),
                () -> barges().withOptions(Options.NONE.with("stages", 50).with("richardson", true)));
        Cases.add(
                "barges-ten-regimes",
                "256m",
                new TransformSolver(),
                () -> Cases.question(Models.read("benchmarks/models/ten-regimes.yaml"), 30, 5));
        Cases.add(
                "barges-trend",
                "256m",
                new TransformSolver(),
                () -> Cases.question(Models.read("examples/barges-trend.yaml"), 30, 5));
        Cases.add(
                "barges-simulation",
                new SimulationSolver(),
                () -> barges().withOptions(Options.NONE.with("paths", 9_000_000)));
        for (String faster : List.of("transform", "erlangization", "richardson-50", "ten-regimes", "trend")) {
            Cases.ratio("barges-simulation", "barges-" + faster);
        }
        Cases.add("barges-draws", "512m", CycleCases::draws);
        Cases.ratio("barges-simulation", "barges-draws");
        byClaim("by-claim-5000", "examples/stanford-stroinski.yaml", 10);
        byClaim("by-claim-5000-barges", BARGES, 30);
    }

    /** Only the waits and claims of nine million paths of ten claims each, on all cores. */
    private static Supplier<Object> draws() {
        RenewalModel business = ((CycleModel) barges().model()).regimes().get(0).business();
        return () -> IntStream.range(0, 900)
                .parallel()
                .mapToDouble(block -> {
                    SplittableRandom random = new SplittableRandom(block);
                    DoubleSupplier waits = business.waits().sampler(random);
                    DoubleSupplier claims = business.claims().sampler(random);
                    double sum = 0;
                    for (int claim = 0; claim < 100_000; claim++) {
                        sum += waits.getAsDouble() + claims.getAsDouble();
                    }
                    return sum;
                })
                .sum();
    }

    private static void byClaim(String name, String model, double capital) {
        Cases.add(name, "512m", () -> {
            Question question = Cases.question(Models.read(model), capital, Cases.INFINITE);
            return () -> new RecursionSolver().byClaim(question, 5000, Control.NONE);
        });
    }
}
