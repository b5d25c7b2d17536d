package org.solvent.analysis.model;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.solvent.api.BadInputException;
import org.solvent.api.analysis.ModelAnalysis;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.model.Fact;
import org.solvent.api.model.Model;
import org.solvent.api.model.ModelDocument;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.distributions.LawService;

/** A kind of model that no bundle knows, and an engine whose answers are a formula, so that the best is known. */
final class Toys {
    private Toys() {}

    /** Its profit is x, which may not be negative. */
    record Toy(double x) implements Model {
        @Override
        public String kind() {
            return "toy";
        }

        @Override
        public double typicalAmount() {
            return 3;
        }

        @Override
        public OptionalDouble expectedProfit() {
            return OptionalDouble.of(x);
        }

        @Override
        public List<String> furtherEvents() {
            return List.of("survival");
        }
    }

    record Document(Map<String, Object> definition) implements ModelDocument, ModelDocument.Built {
        static final Document PLAIN = new Document(Map.of("x", 1.0));

        @Override
        public ModelDocument with(String path, String value) {
            Map<String, Object> changed = new LinkedHashMap<>(definition);
            changed.put(path, Double.valueOf(value));
            return new Document(changed);
        }

        @Override
        public Built build() {
            if (((Toy) model()).x() < 0) {
                throw new BadInputException("x is negative");
            }
            return this;
        }

        @Override
        public Model model() {
            return new Toy((Double) definition.getOrDefault("x", 0.0));
        }

        @Override
        public List<String> notes() {
            return List.of();
        }

        @Override
        public List<Fact> describe() {
            return List.of();
        }
    }

    static ModelAnalysis analysis(double error, ToDoubleFunction<Question> probability) {
        Engine engine = (Engine) Proxy.newProxyInstance(
                Engine.class.getClassLoader(),
                new Class<?>[] {Engine.class},
                (proxy, method, arguments) -> method.getName().equals("describe")
                        ? List.of()
                        : answer((Question) arguments[0], error, probability));
        return new ModelAnalysisService(engine, new LawService());
    }

    private static Result<Estimate> answer(Question question, double error, ToDoubleFunction<Question> probability) {
        List<Estimate> rows = new ArrayList<>();
        for (String event : question.events()) {
            rows.add(Estimate.of(
                            question.capitals()[0], question.horizons()[0], probability.applyAsDouble(question), error)
                    .forEvent(event));
        }
        return new Result<>(rows, List.of(), new SolverInfo("formula", "test", "1", 0, List.of()), Options.NONE, 1);
    }

    static Question question(Model model) {
        return Question.of(model, new double[] {1}, new double[] {1});
    }

    static double x(Model model) {
        return ((Toy) model).x();
    }
}
