package org.solvent.commands.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.solvent.api.command.Command;
import org.solvent.api.command.Option;
import org.solvent.api.command.Syntax;
import org.solvent.api.engine.SolverInfo;

/** A command as it stands now: its general form, and those that other bundles give it for their kinds of model. */
final class CommandForms {
    private final String summary;
    private final Form general;
    private final Map<String, Form> byKind = new LinkedHashMap<>();

    /**
     * One form of the command.
     *
     * @param syntax with the front end's options
     * @param solverOptions those of its options that go to the solvers as they are
     */
    record Form(Command command, Syntax syntax, List<Option<?>> solverOptions) {
        static Form of(Command command, Supplier<List<SolverInfo>> registered) {
            Syntax own = command.syntax();
            List<SolverInfo> solvers = own.has(Syntax.Trait.SOLVES) ? registered.get() : List.of();
            Syntax whole = FrontOptions.complete(own, solvers);
            List<Option<?>> passed = new ArrayList<>(FrontOptions.declaredBy(solvers));
            passed.retainAll(whole.options());
            return new Form(command, whole, passed);
        }
    }

    CommandForms(CommandRegistry registry, String name, Supplier<List<SolverInfo>> solvers) {
        CommandRegistry.Entry entry = registry.require(name);
        StringBuilder text = new StringBuilder(entry.summary());
        general = Form.of(entry.load(), solvers);
        registry.forms(name).forEach((kind, form) -> {
            byKind.put(kind, Form.of(form.load(), solvers));
            text.append("\nFor a ").append(kind).append(" model: ").append(form.summary());
        });
        summary = text.toString();
    }

    String summary() {
        return summary;
    }

    /** Everything that any form takes. */
    Syntax syntax() {
        Syntax merged = general.syntax();
        for (Form form : byKind.values()) {
            merged = FrontOptions.withNew(merged, form.syntax().options())
                    .withTables(form.syntax().tables().toArray(String[]::new));
            merged = form.syntax().has(Syntax.Trait.ADMINISTERS) ? merged.with(Syntax.Trait.ADMINISTERS) : merged;
        }
        return merged;
    }

    /** The form for a kind of model, which is found out only if there is a choice. */
    Form choose(Supplier<Optional<String>> kind) {
        return byKind.isEmpty() ? general : kind.get().map(byKind::get).orElse(general);
    }
}
