package org.solvent.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.erlangization.ErlangizationSolver;
import org.solvent.fluid.solver.TransformSolver;
import org.solvent.recursion.RecursionSolver;

/** Each size of a problem, as usual and ten times as large. */
final class GrowthCases {
    private static final String RENEWAL = "benchmarks/models/five-erlangs.yaml";

    private GrowthCases() {}

    private static void add(String size, int usual, IntFunction<Supplier<Object>> prepare) {
        String name = "growth-" + size + "-";
        IntStream.of(usual, 10 * usual).forEach(count -> Cases.add(name + count, "1g", () -> prepare.apply(count)));
        Cases.ratio(name + 10 * usual, name + usual);
    }

    private static Supplier<Object> answer(Solver solver, Question question) {
        return () -> solver.answer(question, Control.NONE);
    }

    static void register() {
        Solver transform = new TransformSolver();
        add(
                "phases",
                75,
                phases -> answer(
                        transform,
                        Cases.question(
                                Models.read(
                                        RENEWAL,
                                        "claims={law: hyperexponential, weights: "
                                                + Collections.nCopies(phases, 1.0 / phases) + ", rates: "
                                                + IntStream.range(0, phases)
                                                        .mapToObj(k -> 0.1 + (double) k / phases)
                                                        .toList()
                                                + "}"),
                                30,
                                10)));
        add(
                "shape",
                75,
                shape -> answer(
                        transform,
                        Cases.question(
                                Models.read(
                                        RENEWAL,
                                        "claims={law: mixed-erlang, weights: [0.9, 0.09, 0.01], shapes: "
                                                + List.of(shape / 75, shape / 5, shape) + ", scale: " + 75.0 / shape
                                                + "}"),
                                30,
                                10)));
        add(
                "stages",
                50,
                stages -> answer(
                        new ErlangizationSolver(),
                        CycleCases.barges().withOptions(Options.NONE.with("stages", stages))));
        add(
                "regimes",
                2,
                regimes -> answer(
                        transform, Cases.question(Models.read(CycleCases.BARGES, "start=r0", ladder(regimes)), 30, 5)));
        add(
                "capitals",
                100,
                count -> answer(
                        transform,
                        CycleCases.barges()
                                .at(
                                        IntStream.rangeClosed(1, count)
                                                .mapToDouble(k -> 100.0 * k / count)
                                                .toArray(),
                                        new double[] {5})));
        add(
                "frequency",
                10,
                frequency -> answer(transform, Cases.question(Models.read(RENEWAL, "frequency=" + frequency), 60, 10)));
        add("by-claim", 5000, claims -> {
            Question question = Cases.question(Models.read("examples/stanford-stroinski.yaml"), 10, Cases.INFINITE);
            return () -> new RecursionSolver().byClaim(question, claims, Control.NONE);
        });
    }

    /** Regimes that a large claim climbs and time descends. */
    private static String ladder(int count) {
        return IntStream.range(0, count)
                .mapToObj(g -> "r" + g + ": {loading: " + 0.3 * (g + 1) + ", triggers: [{above: 25, to: r"
                        + Math.min(count - 1, g + 1) + "}], moves: {r" + (g == 0 ? 1 : g - 1) + ": 1}}")
                .collect(Collectors.joining(", ", "regimes={", "}"));
    }
}
