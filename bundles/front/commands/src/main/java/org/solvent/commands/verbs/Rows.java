package org.solvent.commands.verbs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.commands.output.Report;

/** Turns the engine's results into rows, each with its provenance. */
final class Rows {
    private Rows() {}

    static Map<String, Object> of(Estimate estimate) {
        Map<String, Object> row = Report.row(
                "capital", estimate.capital(),
                "horizon", estimate.horizon(),
                "event", estimate.event(),
                "probability", estimate.probability(),
                "error", error(estimate.error()));
        estimate.lower().ifPresent(lower -> row.put("lower", lower));
        estimate.upper().ifPresent(upper -> row.put("upper", upper));
        return row;
    }

    static Map<String, Object> of(RequiredCapital required) {
        return Report.row(
                "horizon", required.horizon(),
                "target", required.target(),
                "capital", required.capital(),
                "error", error(required.error()));
    }

    static double number(Map<String, Object> row, String field) {
        return (Double) Objects.requireNonNull(row.get(field));
    }

    private static double error(double error) {
        return Double.isFinite(error) ? error : Report.UNKNOWN;
    }

    static <R> Table table(Result<R> result, Function<R, Map<String, Object>> fields) {
        SolverInfo solver = result.solver();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (R value : result.rows()) {
            Map<String, Object> row = fields.apply(value);
            row.put("solver", solver.name());
            row.put("bundle", solver.bundle());
            row.put("version", solver.version());
            rows.add(row);
        }
        return new Table(rows, result.notes(), solver, result.options(), result.seconds());
    }

    /** A result's rows, and what is known about them. */
    record Table(
            List<Map<String, Object>> rows, List<String> notes, SolverInfo solver, Options options, double seconds) {
        /** The same, with one more field in every row. */
        Table with(String field, Object value) {
            rows.forEach(row -> row.put(field, value));
            return this;
        }

        /** Records everything but the rows. */
        void account(Report report) {
            report.notes(notes);
            report.addSeconds(seconds);
            report.close("Solver: " + solver);
            Map<Object, Object> all = new LinkedHashMap<>();
            if (report.fields().get("options") instanceof Map<?, ?> earlier) {
                all.putAll(earlier);
            }
            Map<String, Object> own = new LinkedHashMap<>();
            options.asMap().forEach((name, text) -> own.put(name, typed(text)));
            all.putIfAbsent(solver.name(), own);
            report.put("options", all);
        }

        void addTo(Report report) {
            account(report);
            rows.forEach(report::add);
        }
    }

    /** A number or a flag if the text is one, and otherwise the text. */
    static Object typed(String text) {
        if (text.matches("-?\\d{1,18}")) {
            return Long.valueOf(text);
        }
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        }
        return NumberList.isNumber(text) ? (Object) NumberList.number("", text) : text;
    }
}
