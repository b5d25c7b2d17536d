package org.solvent.commands.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.solvent.api.Named;
import org.solvent.api.command.Command;
import org.solvent.api.command.Option;
import org.solvent.api.command.Syntax;
import org.solvent.commands.Outcome;

class RegistryTest {
    private final Workbench bench = new Workbench(Path.of(""));

    private Command saying(String name, Map<String, ?> properties, String text) {
        return bench.add(name, properties, Syntax.of(""), call -> call.output().line(text));
    }

    @Test
    void theHelpListsCommandsInTheirOrderWithoutLoadingThem() {
        Map.of("late", 2000, "second", 10, "first", 10)
                .forEach((name, order) -> bench.registry.add(
                        name, Map.<String, Object>of(Named.PROPERTY, name, "solvent.command.order", order)::get, () -> {
                            throw new AssertionError(name + " was loaded");
                        }));
        saying("unplaced", Map.of(), "ran");
        assertThat(bench.registry.summaries().keySet()).containsExactly("first", "second", "unplaced", "late");
        assertThat(bench.run("unplaced")).hasToString("ran\n");
    }

    @Test
    void aHigherRankingTakesOverUntilItGoes() {
        AtomicInteger changes = new AtomicInteger();
        Runnable stop = bench.registry.watch(changes::incrementAndGet);
        Command first = saying("greet", Map.of(), "first");
        Command equal = saying("greet", Map.of(), "equal");
        assertThat(bench.run("greet")).hasToString("first\n");
        Command better = saying("greet", Map.of("service.ranking", 1), "better");
        assertThat(bench.run("greet")).hasToString("better\n");
        bench.registry.remove(better);
        assertThat(bench.run("greet")).hasToString("first\n");
        stop.run();
        List.of(first, equal).forEach(bench.registry::remove);
        assertThat(bench.run("greet").status()).isEqualTo(Outcome.BAD_INPUT);
        assertThat(changes).hasValue(4);
    }

    @Test
    void aKindOfModelMayHaveItsOwnFormOfACommand() {
        Option<Double> target = Option.number("target", "P", "The target.");
        bench.add("tune", Map.of(), Syntax.ofModel(""), call -> call.output().line("general"));
        bench.add(
                "tune",
                Map.of("solvent.command.kind", "fleet", "solvent.command.summary", "By ship."),
                Syntax.ofModel("").with(target),
                call -> call.output().line("fleet " + call.get(target)));
        bench.model = Optional.of(new Workbench.Bare("renewal"));
        assertThat(bench.run("tune")).hasToString("general\n");
        assertThat(bench.run("tune --set model=fleet --target 1%")).hasToString("fleet 0.01\n");
        assertThat(bench.run("tune --help").toString()).contains("For a fleet model: By ship.", "--target");
        assertThat(bench.run("tune --target 1%").status()).isEqualTo(Outcome.BAD_INPUT);
        assertThat(bench.told()).contains("no use for --target with this kind of model");
    }

    @Test
    void completionOffersTheChoicesOfOptionsAndArguments() {
        Syntax syntax = Syntax.of("")
                .withArgument(Option.choice("action", List.of("add", "drop"), ""))
                .withArgument(Option.texts("names", "NAME", "").suggesting(List.of("a", "b")))
                .with(Option.text("family", "NAME", "").suggesting(List.of("gamma")));
        assertThat(Completions.after("parts", syntax, "ruin:parts")).containsExactly("add", "drop");
        assertThat(Completions.after("parts", syntax, "drop")).containsExactly("a", "b");
        assertThat(Completions.after("parts", syntax, "--family")).containsExactly("gamma");
        assertThat(Completions.after("parts", syntax, "other")).isEmpty();
    }
}
