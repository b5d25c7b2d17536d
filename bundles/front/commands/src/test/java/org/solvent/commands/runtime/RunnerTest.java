package org.solvent.commands.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvent.api.command.Invocation;
import org.solvent.api.command.Option;
import org.solvent.api.command.Row;
import org.solvent.api.command.Syntax;
import org.solvent.api.solver.Question;
import org.solvent.commands.Outcome;

class RunnerTest {
    private static final Option<Path> SOURCE =
            Option.inputFile("source", "FILE", "").required();
    private static final Option<Path> SAVE = Option.outputFile("save", "");
    private static final Option<Double> RATE =
            Option.number("rate", "R", "A 5% rate.").orElse("5%");
    private static final Option<double[]> AT = Option.numbers("at", "");
    private static final Option<Long> SEED = Option.whole("seed", "S", "");
    private static final Option<LocalDate> DAY = Option.date("day", "");
    private static final Option<List<String>> NAMES = Option.names("name", "NAME", "");
    private static final Option<String> MODE = Option.choice("mode", List.of("ml", "ad"), "");
    private static final Option<Boolean> ALL = Option.flag("all", "");

    @TempDir
    Path folder;

    private Workbench bench;
    private final List<Invocation> calls = new ArrayList<>();

    @BeforeEach
    void register() {
        bench = new Workbench(folder);
        Syntax syntax = Syntax.of("solvent try a.csv")
                .withArgument(SOURCE)
                .with(SAVE, RATE, AT, SEED, DAY, NAMES, MODE, ALL)
                .with(Syntax.Trait.SOLVES, Syntax.Trait.REPORTS)
                .withTables("extra", "absent");
        bench.add("try", Map.of("solvent.command.summary", "Tries 100% of it."), syntax, call -> {
            calls.add(call);
            call.output().line("in short");
            call.output().row(Row.of("amount", 1.5));
            call.output().table("extra", List.of(Row.of("name", "=x")));
            call.output().footer("the end");
            call.write(SAVE, "saved");
        });
    }

    @Test
    void valuesArriveTyped() {
        bench.run(
                "try a.csv --at 0:0.3:0.1,inf --seed 1e3 --day 2024-02-29 --name a,b --name=c --mode AD --all --fair");
        Invocation call = calls.get(0);
        assertThat(call.get(SOURCE)).isEqualTo(folder.resolve("a.csv"));
        assertThat(call.get(RATE)).isEqualTo(0.05);
        assertThat(call.has(RATE)).isFalse();
        assertThat(call.get(AT)).containsExactly(0, 0.1, 0.2, 0.3, Double.POSITIVE_INFINITY);
        assertThat(call.get(SEED)).isEqualTo(1000);
        assertThat(call.get(DAY)).isEqualTo(LocalDate.of(2024, 2, 29));
        assertThat(call.get(NAMES)).containsExactly("a", "b", "c");
        assertThat(call.get(MODE)).isEqualTo("ad");
        assertThat(call.get(ALL)).isTrue();
        assertThat(call.find(SAVE)).isEmpty();
        // The command's own --seed goes before the solver's.
        assertThat(call.solverOptions().asMap()).isEqualTo(Map.of("fair", "true"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            try                               | try needs FILE
            try a b                           | no use for 'b'
            try a --rate x                    | not a number
            try a --rate 1 --rate 2           | only once
            try a --rate                      | --rate
            try a --rat 1                     | the nearest is --rate
            try a --seed 1.5                  | give a whole number
            try a --seed 1e99                 | give a whole number
            try a --day 31.12.2024            | like 2024-12-31
            try a --mode best                 | choose from ml, ad
            try a --table nothing             | choose from results, extra, absent
            try a --save a                    | would be lost
            try a --save b --workbook b       | would be lost
            try a --report no/such/page.html  | cannot be written
            tyr a                             | the nearest is `try`
            """)
    void aMistakeIsRefusedBeforeTheCommandRuns(String line, String message) {
        assertThat(bench.run(line).status()).isEqualTo(Outcome.BAD_INPUT);
        assertThat(bench.told()).startsWith("solvent: ").contains(message);
        assertThat(calls).isEmpty();
    }

    @Test
    void peopleSeeTheScreenAndProgramsGetEverything() {
        assertThat(bench.run("try a")).hasToString("in short\n\nthe end\n");
        assertThat(bench.run("try a --table results")).hasToString("amount\n   1.5\n\nthe end\n");
        assertThat(bench.run("try a --format csv")).hasToString("amount\n1.5\n");
        assertThat(bench.run("try a --format csv --table extra")).hasToString("name\n'=x\n");
        assertThat(bench.run("try a --format json --table extra").toString().replaceAll("\\s", ""))
                .isEqualTo("{\"results\":[{\"amount\":1.5}],\"extra\":[{\"name\":\"=x\"}],\"notes\":[],\"seconds\":0}");
        assertThat(bench.run("try a --format csv --table absent")).hasToString("");
        assertThat(bench.told()).isEqualToIgnoringNewLines("note: the table absent has no rows in this run");
    }

    @Test
    void theHelpShowsDefaultsAndTheSolversOptions() {
        assertThat(bench.run("try --help").toString())
                .contains(
                        "solvent try [OPTIONS] FILE\nTries 100% of it.",
                        "A 5% rate (default: 5%).", "--fair", "Example:\n  solvent try");
    }

    @Test
    void filesAreWrittenInTheCallersFolder() throws IOException {
        bench.run("try a --save model.yaml --workbook book.xlsx");
        assertThat(folder.resolve("model.yaml")).hasContent("saved");
        assertThat(Files.readAllBytes(folder.resolve("book.xlsx"))).startsWith((byte) 'P', (byte) 'K');
    }

    @Test
    void aKindOfModelAddsToTheReport() throws IOException {
        bench.model = Optional.of(new Workbench.Bare("fleet"));
        bench.sections.add((page, question, call) ->
                page.heading("Ships of a " + question.model().kind()));
        bench.add("show", Map.of(), Syntax.ofModel("").with(Syntax.Trait.REPORTS), call -> {
            Question question = Question.of(call.model().model(), new double[1], new double[1]);
            call.output().note("a <note>");
            call.report(page -> page.title("Title", "Lead").sections(question));
        });
        bench.run("show --report page.html");
        assertThat(Files.readString(folder.resolve("page.html")))
                .containsSubsequence("<h1>Title", "Ships of a fleet", "a &lt;note&gt;", "model: {model: fleet}");
    }

    @Test
    void aCommandThatFailsLeavesNothingThatLooksLikeAnAnswer() {
        bench.add("break", Map.of(), Syntax.of(""), call -> {
            call.output().row(Row.of("amount", 1));
            throw new IllegalStateException("broken");
        });
        Outcome outcome = bench.run("break --workbook book.xlsx");
        assertThat(outcome.status()).isEqualTo(Outcome.FAULT);
        assertThat(outcome).hasToString("");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @Timeout(60)
    void aTerminalShowsProgressEvenForWorkThatReportsNone() throws InterruptedException {
        bench.terminal = true;
        try (StatusLine status = StatusLine.open(bench, Duration.ZERO)) {
            awaitMessage("working: \\d+ s");
            status.progress(0.25);
            awaitMessage("working: 25% after \\d+ s");
            status.say("a note");
        }
        assertThat(bench.told()).contains("\r\033[Ka note").doesNotEndWith(" s");
    }

    private void awaitMessage(String pattern) throws InterruptedException {
        while (!bench.told().matches("(?s).*" + pattern + ".*")) {
            Thread.sleep(20);
        }
    }
}
