package org.solvent.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.solvent.api.BadInputException;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.SolverOption;

/** The engine's configuration: {@code ranking.SOLVER} and {@code default.SOLVER.OPTION}. */
final class EngineSettings {
    private static final Pattern KEY = Pattern.compile("ranking\\.([^.]+)|default\\.([^.]+)\\.([^.]+)");
    /** Keys that the OSGi runtime adds to every configuration. */
    private static final Pattern SUPPLIED = Pattern.compile("(service|component|felix|osgi)\\..*|.*\\.target|[.:].*");

    private final Map<String, Integer> rankings = new HashMap<>();
    private final Map<String, Options> defaults = new HashMap<>();
    private final Map<String, String> solverByKey = new TreeMap<>();
    private final List<String> problems = new ArrayList<>();

    EngineSettings(Map<String, ?> configuration) {
        new TreeMap<>(configuration).forEach((key, value) -> {
            // Configuration Admin's keys ignore case.
            Matcher match = KEY.matcher(key.toLowerCase(Locale.ROOT));
            String text = String.valueOf(value).strip();
            try {
                if (!match.matches()) {
                    if (!SUPPLIED.matcher(key).matches()) {
                        ignore(key, "use ranking.SOLVER or default.SOLVER.OPTION");
                    }
                } else if (match.group(1) != null) {
                    rankings.put(match.group(1), Integer.valueOf(text));
                    solverByKey.put(key, match.group(1));
                } else {
                    Options known = defaults.getOrDefault(match.group(2), Options.NONE);
                    defaults.put(match.group(2), known.with(match.group(3), text));
                    solverByKey.put(key, match.group(2));
                }
            } catch (NumberFormatException e) {
                ignore(key, "its value is '" + text + "'; give a whole number");
            } catch (BadInputException e) {
                ignore(key, String.valueOf(e.getMessage()));
            }
        });
    }

    private void ignore(String key, String reason) {
        problems.add(ignored(key, reason));
    }

    private static String ignored(String key, String reason) {
        return "the setting " + key + " of " + SolverEngine.PID + " is ignored: " + reason;
    }

    int ranking(RegisteredSolver solver) {
        return rankings.getOrDefault(solver.name.toLowerCase(Locale.ROOT), solver.declaredRanking);
    }

    Options defaults(String solver) {
        return defaults.getOrDefault(solver.toLowerCase(Locale.ROOT), Options.NONE);
    }

    /** What is wrong with the settings, whichever solvers there are. */
    List<String> problems() {
        return problems;
    }

    /** The settings that name no solver, neither a registered one nor one that a feature would bring. */
    List<String> misspeltSolvers(Supplier<Set<String>> registered, Supplier<Set<String>> installable) {
        if (solverByKey.isEmpty() || registered.get().containsAll(solverByKey.values())) {
            return List.of();
        }
        Set<String> known = new TreeSet<>(registered.get());
        known.addAll(installable.get());
        return solverByKey.entrySet().stream()
                .filter(setting -> known.stream().noneMatch(setting.getValue()::equalsIgnoreCase))
                .map(setting -> ignored(
                        setting.getKey(),
                        "there is no solver " + setting.getValue() + "; choose from " + String.join(", ", known)))
                .toList();
    }

    /** The defaults for options that a solver does not have. */
    List<String> misspeltOptions(String solver, List<SolverOption> declared) {
        if (defaults(solver).asMap().isEmpty()) {
            return List.of();
        }
        List<String> known = Stream.concat(
                        Stream.of(Options.TOLERANCE), declared.stream().map(SolverOption::name))
                .toList();
        return defaults(solver).asMap().keySet().stream()
                .filter(option -> !known.contains(option))
                .map(option -> ignored(
                        "default." + solver + "." + option,
                        "the solver has no such option; choose from " + String.join(", ", known)))
                .toList();
    }

    /** Highest ranking first; of two versions of one solver, the later. */
    Comparator<RegisteredSolver> order() {
        return Comparator.comparingInt(this::ranking)
                .reversed()
                .thenComparing(solver -> solver.name)
                .thenComparing(solver -> Version.valueOf(solver.version), Comparator.reverseOrder())
                .thenComparingLong(solver -> solver.serviceId);
    }
}
