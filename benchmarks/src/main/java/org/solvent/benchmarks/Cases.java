package org.solvent.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.solvent.api.model.Model;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** The timed tasks by name, and the ratios between them that the documentation quotes. */
final class Cases {
    static final double INFINITE = Double.POSITIVE_INFINITY;
    static final Map<String, Case> ALL = new LinkedHashMap<>();
    static final List<Ratio> RATIOS = new ArrayList<>();
    /** The floating-point operations in one run of a kernel. */
    static final Map<String, Double> OPERATIONS = new HashMap<>();

    /**
     * One timed task.
     *
     * @param heap the JVM's -Xmx
     * @param prepare does the untimed work, and returns the timed work
     */
    record Case(String heap, Supplier<Supplier<Object>> prepare) {}

    /** How many times longer one case takes than another. */
    record Ratio(String slower, String faster) {}

    static {
        RenewalCases.register();
        CycleCases.register();
        TreatyCases.register();
        BailoutCases.register();
        LatticeCases.register();
        ScaleCases.register();
        DynamicsCases.register();
        CompanyCases.register();
        LossCases.register();
        DataCases.register();
        ClaimsCases.register();
        GrowthCases.register();
        KernelCases.register();
    }

    private Cases() {}

    static void add(String name, String heap, Supplier<Supplier<Object>> prepare) {
        ALL.put(name, new Case(heap, prepare));
    }

    static void add(String name, String heap, Solver solver, Supplier<Question> question) {
        add(name, heap, () -> {
            Question prepared = question.get();
            return () -> solver.answer(prepared, Control.NONE);
        });
    }

    static void add(String name, Solver solver, Supplier<Question> question) {
        add(name, "512m", solver, question);
    }

    static void ratio(String slower, String faster) {
        RATIOS.add(new Ratio(slower, faster));
    }

    static Question question(Model model, double capital, double horizon) {
        return Question.of(model, new double[] {capital}, new double[] {horizon});
    }

    /** With the paths that a simulation needs for an error of 1e-4 at 95% confidence, at a given probability. */
    static Question toFourPlaces(Question question, double probability) {
        return question.withOptions(
                Options.NONE.with("paths", Math.round(1.96 * 1.96 * probability * (1 - probability) / 1e-8)));
    }
}
