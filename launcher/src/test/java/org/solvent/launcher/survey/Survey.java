package org.solvent.launcher.survey;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvent.api.BadInputException;
import org.solvent.api.engine.Engine;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.RequiredCapital;
import org.solvent.api.engine.Result;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.engine.SolverInfo;
import org.solvent.api.model.ModelReader;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.launcher.Solvent;

/**
 * Puts drawn models to every capable solver, and keeps what went wrong. A model is checked once two different methods
 * have answered it. Exact answers must agree within their errors, and simulations are judged by their coverage.
 */
public final class Survey {
    private static final String SIMULATION = "simulation";
    private static final String PLAIN = "plain paths";
    /** Each simulation draws about this many claims, in a number of paths between the next two, or is left out. */
    private static final double SIMULATED_CLAIMS = 1e6;

    private static final long FEWEST_PATHS = 400;
    private static final long MOST_PATHS = 20_000;
    /** The claims that are taken to decide ultimate ruin, and the horizon that replaces it where that is unchecked. */
    private static final double ULTIMATE_CLAIMS = 300;
    /** A simulation this many 99.9% half-widths off is wrong: chance does that less than once in a billion times. */
    private static final double GROSS_MISS = 3;
    /** An answer whose every error is above this checks nothing. */
    private static final double VAGUE = 0.05;
    /** The shares of the models that are also asked for a capital, and with a phase-type stand-in. */
    private static final double SEARCHED = 0.4;

    private static final double APPROXIMATED = 0.3;
    /** A capital's bracket is widened by this share, to keep it off a jump that the solvers' guards would blur. */
    private static final double OFF_A_JUMP = 1e-7;

    /**
     * Answers that ran out of time get these multiples of it in turn, while their model is unchecked. The machine's speed
     * then decides how long a survey takes, and not whether it passes.
     */
    private static final int[] SECOND_CHANCES = {4, 16, 64, 256};

    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Coverage> coverage = new TreeMap<>();
    private final List<Family> turns = Family.all().stream()
            .flatMap(family -> Collections.nCopies(family.weight(), family).stream())
            .toList();
    private final Engine engine;
    private final ModelReader reader;
    private final Duration patience;
    private final List<Postponed> postponed = new ArrayList<>();
    private long number;
    private Family family;

    private record Postponed(Question question, String solver) {}

    /** The rows of one method. */
    private record Opinion(String method, Options options, List<Estimate> rows) {
        boolean isSimulated() {
            return method.equals(SIMULATION) || method.equals(PLAIN);
        }

        String describe(int row) {
            return method + " " + options + " gives " + rows.get(row);
        }
    }

    /** Creates a survey that allows each answer some CPU time, which a busy machine does not use up. */
    public Survey(Solvent solvent, Duration patience) {
        engine = solvent.service(Engine.class);
        reader = solvent.service(ModelReader.class);
        this.patience = patience;
    }

    /** The models in which every family has had its turns. */
    public int round() {
        return turns.size();
    }

    public Map<String, Integer> counts() {
        return counts;
    }

    /** The families of which no model was checked. */
    public List<String> uncheckedFamilies() {
        return turns.stream()
                .map(Family::name)
                .filter(name -> !counts.containsKey("checked " + name))
                .toList();
    }

    public Map<String, String> coverage() {
        Map<String, String> described = new TreeMap<>();
        coverage.forEach((name, count) -> described.put(name, count.toString()));
        return described;
    }

    public List<String> faults() {
        return Stream.concat(
                        faults.stream(),
                        coverage.entrySet().stream()
                                .filter(entry -> !entry.getValue().isPlausible())
                                .map(entry -> "the simulations of " + entry))
                .toList();
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    private void fault(String what) {
        faults.add("model " + number + " (" + family.name() + "): " + what);
    }

    /** Draws and checks one model, and returns it as a file would give it. */
    public Map<String, Object> put(long modelNumber) {
        number = modelNumber;
        family = turns.get((int) (number % turns.size()));
        Draws draws = new Draws(number);
        Drawn drawn = family.draw(draws);
        Question question;
        try {
            question = drawn.about(reader.of(drawn.definition()).build().model());
        } catch (BadInputException e) {
            fault("refused: " + e.getMessage());
            return drawn.definition();
        }
        count("models");
        boolean ultimate = Double.isInfinite(drawn.horizon());
        if (!check(drawn, question, draws, !ultimate)) {
            double[] nearer = {ULTIMATE_CLAIMS * drawn.pace()};
            if (ultimate && check(drawn, question.at(drawn.capitals(), nearer), draws, true)) {
                count("checked, but only at a finite horizon in place of the infinite one");
            } else {
                count("unchecked");
                count("unchecked " + family.name());
            }
        }
        return drawn.definition();
    }

    private List<String> exactSolvers() {
        return engine.solvers().stream()
                .map(SolverInfo::name)
                .filter(name -> !name.equals(SIMULATION))
                .toList();
    }

    private static Options within(double tolerance) {
        return tolerance == 0 ? Options.NONE : Options.NONE.with(Options.TOLERANCE, tolerance);
    }

    private boolean check(Drawn drawn, Question asked, Draws draws, boolean isLastTry) {
        postponed.clear();
        Optional<Result<RequiredCapital>> search =
                draws.chance(SEARCHED) ? search(drawn, asked, draws) : Optional.empty();
        Question question =
                search.map(found -> withBracket(asked, found.rows().get(0))).orElse(asked);
        List<Opinion> opinions = new ArrayList<>();
        for (String solver : exactSolvers()) {
            for (double tolerance : drawn.tolerances()) {
                Optional<Opinion> opinion = ask(question.withOptions(within(tolerance)), solver);
                if (opinion.isEmpty()) {
                    break;
                }
                opinions.add(opinion.get());
            }
        }
        long exact = methods(opinions);
        if (takesStandIn(question) && (exact < 2 || draws.chance(APPROXIMATED))) {
            approximated(question, draws).ifPresent(opinions::add);
        }
        for (int a = 0; a < opinions.size(); a++) {
            for (int b = a + 1; b < opinions.size(); b++) {
                count("pairs of exact answers");
                compare(opinions.get(a), opinions.get(b), 1);
            }
        }
        search.ifPresent(found -> opinions.forEach(opinion -> checkCapital(found, opinion, question)));
        simulate(drawn, question, opinions, draws);
        for (int k = 0; isLastTry && k < SECOND_CHANCES.length; k++) {
            askAgain(patience.multipliedBy(SECOND_CHANCES[k]), opinions, draws);
        }
        if (methods(opinions) < 2) {
            return false;
        }
        count("checked " + family.name());
        count(
                exact > 1
                        ? "checked by two exact solvers"
                        : exact == 1 ? "checked, with one exact solver" : "checked, with no exact solver");
        return true;
    }

    private void askAgain(Duration allowed, List<Opinion> opinions, Draws draws) {
        List<Postponed> waiting = List.copyOf(postponed);
        postponed.clear();
        for (int k = 0; k < waiting.size() && methods(opinions) < 2; k++) {
            ask(waiting.get(k).question(), waiting.get(k).solver(), allowed).ifPresent(late -> {
                if (late.isSimulated()) {
                    judge(late, opinions, draws);
                } else {
                    opinions.forEach(other -> compare(late, other, GROSS_MISS));
                    opinions.add(late);
                }
            });
        }
    }

    /** The different methods that have said something of use. */
    private static long methods(List<Opinion> opinions) {
        return opinions.stream()
                .filter(opinion -> opinion.rows().stream().anyMatch(row -> row.error() <= VAGUE))
                .map(Opinion::method)
                .distinct()
                .count();
    }

    /** Has one of the capable solvers search for a capital. */
    private Optional<Result<RequiredCapital>> search(Drawn drawn, Question question, Draws draws) {
        double target = draws.logUniform(1e-3, 0.2);
        double tolerance = drawn.tolerances()[drawn.tolerances().length - 1];
        Options options = takesStandIn(question) && draws.chance(APPROXIMATED)
                ? approximating(within(tolerance), draws)
                : within(tolerance);
        List<String> solvers = new ArrayList<>(exactSolvers());
        Collections.shuffle(solvers, new Random(number));
        for (String solver : solvers) {
            Optional<Result<RequiredCapital>> found = attempt(
                    solver, new CpuLimit(patience), run -> engine.capital(question.withOptions(options), target, run));
            if (found.isPresent()) {
                count("capitals searched for");
                return found;
            }
        }
        return Optional.empty();
    }

    private static double[] bracket(RequiredCapital found) {
        return new double[] {
            (found.capital() - found.error()) * (1 - OFF_A_JUMP), (found.capital() + found.error()) * (1 + OFF_A_JUMP)
        };
    }

    private static Question withBracket(Question question, RequiredCapital found) {
        double[] capitals = DoubleStream.concat(Arrays.stream(question.capitals()), Arrays.stream(bracket(found)))
                .filter(capital -> capital >= 0 && Double.isFinite(capital))
                .toArray();
        return question.at(capitals, question.horizons());
    }

    /** No answer may be surely within the target below the capital's bracket, nor surely beyond it above. */
    private void checkCapital(Result<RequiredCapital> search, Opinion opinion, Question question) {
        RequiredCapital found = search.rows().get(0);
        double[] bracket = Double.isInfinite(found.capital()) && found.error() == 0
                ? new double[] {found.capital(), found.capital()}
                : bracket(found);
        for (int k = 0; k < opinion.rows().size(); k += question.events().size()) {
            Estimate row = opinion.rows().get(k);
            boolean enough = row.probability() + row.error() < found.target();
            boolean lacking = row.probability() - row.error() > found.target();
            if ((enough && bracket[0] > 0 && row.capital() <= bracket[0]) || (lacking && row.capital() >= bracket[1])) {
                fault(search.solver().name() + " " + search.options() + " gives " + found + ", but "
                        + opinion.describe(k));
            }
        }
    }

    private static boolean takesStandIn(Question question) {
        return question.model() instanceof RenewalModel model
                && model.claims().phaseType().isEmpty()
                && model.claims().atoms().length == 0;
    }

    private static Options approximating(Options options, Draws draws) {
        return options.with("approximate", Math.pow(10, -draws.random.nextInt(2, 5)));
    }

    private Optional<Opinion> approximated(Question question, Draws draws) {
        Optional<Opinion> opinion = ask(question.withOptions(approximating(Options.NONE, draws)), "transform");
        opinion.ifPresent(found -> count("answers with a stand-in"));
        return opinion;
    }

    private void simulate(Drawn drawn, Question question, List<Opinion> opinions, Draws draws) {
        double length = PlainPath.length(question);
        double claims = Double.isFinite(length) ? length / drawn.pace() : ULTIMATE_CLAIMS;
        long paths = (long) Math.min(MOST_PATHS, Math.max(FEWEST_PATHS, SIMULATED_CLAIMS / claims));
        if (paths * claims > 10 * SIMULATED_CLAIMS) {
            return;
        }
        Options options = Options.NONE.with("paths", paths).with("seed", number);
        ask(question.withOptions(options), SIMULATION).ifPresent(simulated -> judge(simulated, opinions, draws));
        if (methods(opinions) < 2 && Double.isFinite(length)) {
            PlainPath.simulate(family, question, paths, ~number)
                    .ifPresent(rows -> judge(new Opinion(PLAIN, options, rows), opinions, draws));
        }
    }

    /** Holds a simulation against the sharpest answer so far. Rows share paths, so only one counts for coverage. */
    private void judge(Opinion simulated, List<Opinion> opinions, Draws draws) {
        int row = draws.random.nextInt(simulated.rows().size());
        opinions.stream()
                .min(Comparator.comparingDouble(
                        opinion -> opinion.rows().get(row).error()))
                .ifPresent(sharpest -> {
                    boolean missed = isApart(simulated, sharpest, row, 1);
                    for (String group : List.of("all", family.name())) {
                        coverage.computeIfAbsent(group, key -> new Coverage()).add(missed);
                    }
                });
        opinions.forEach(other -> compare(simulated, other, GROSS_MISS));
        opinions.add(simulated);
    }

    /** {@code widening} applies to the intervals of simulations. */
    private static boolean isApart(Opinion first, Opinion second, int row, double widening) {
        double allowed = Stream.of(first, second)
                .mapToDouble(opinion -> opinion.rows().get(row).error() * (opinion.isSimulated() ? widening : 1))
                .sum();
        return !(Math.abs(first.rows().get(row).probability()
                        - second.rows().get(row).probability())
                <= allowed);
    }

    private void compare(Opinion first, Opinion second, double widening) {
        IntStream.range(0, first.rows().size())
                .filter(row -> isApart(first, second, row, widening))
                .findFirst()
                .ifPresent(row -> fault(first.describe(row) + ", and " + second.describe(row)));
    }

    private Optional<Opinion> ask(Question question, String solver) {
        return ask(question, solver, patience);
    }

    private Optional<Opinion> ask(Question question, String solver, Duration allowed) {
        CpuLimit limit = new CpuLimit(allowed);
        Optional<Opinion> opinion = attempt(solver, limit, run -> engine.ruin(question, run))
                .map(result -> new Opinion(solver, question.options(), result.rows()));
        opinion.ifPresent(found -> count("answers " + solver));
        if (opinion.isEmpty() && limit.isCancelled()) {
            postponed.add(new Postponed(question, solver));
        }
        return opinion;
    }

    private <R> Optional<R> attempt(String solver, CpuLimit limit, Function<Run, R> work) {
        try {
            return Optional.of(work.apply(Run.DEFAULT.withSolver(solver).withControl(limit)));
        } catch (NoSolverException declined) {
            return Optional.empty();
        } catch (CancellationException slow) {
            count("too slow " + solver);
        } catch (SolverFailedException | BadInputException e) {
            fault(solver + " failed: " + e.getMessage());
        }
        return Optional.empty();
    }
}
