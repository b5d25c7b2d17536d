package org.solvent.launcher;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.solvent.admin.Features;
import org.solvent.api.BadInputException;

/** {@code bin/solvent}: takes its own two options, starts the framework, and hands the rest to a command. */
public final class Main {
    private static final int FAULT = 1;
    private static final int BAD_INPUT = 2;

    /** The front ends that stay running, each with its feature, which no other command loads. */
    private static final Map<String, String> FRONT_ENDS = Map.of("shell", "shell", "serve", "web");

    private Main() {}

    public static void main(String[] arguments) {
        // Solvent writes English and reads the same digits everywhere. Gogo finds no `IF` in a Turkish locale.
        Locale.setDefault(Locale.ROOT);
        int status;
        try {
            status = run(new ArrayList<>(List.of(arguments)));
        } catch (BadInputException | InvalidPathException e) {
            System.err.println("solvent: " + e.getMessage());
            status = BAD_INPUT;
        } catch (IllegalStateException | InvalidSyntaxException e) {
            System.err.println(
                    "solvent: the installation is damaged (" + e.getMessage() + "); unpack or build it again");
            status = FAULT;
        }
        System.exit(status);
    }

    private static int run(List<String> arguments) throws InvalidSyntaxException {
        Solvent.Builder builder = Solvent.at(FrameworkSettings.jarOf(Main.class).resolve("../.."));
        take("--feature", arguments).stream()
                .flatMap(names -> Arrays.stream(names.split(",")))
                .forEach(builder::feature);
        take("--deploy", arguments).forEach(folder -> builder.deploy(Path.of(folder)));
        if (arguments.size() == 2 && arguments.get(0).equals("help") && FRONT_ENDS.containsKey(arguments.get(1))) {
            return run(new ArrayList<>(List.of(arguments.get(1), "--help")));
        }
        String feature = arguments.isEmpty() ? null : FRONT_ENDS.get(arguments.get(0));
        Solvent solvent = (feature != null ? builder.watch() : builder).start();
        Runtime.getRuntime().addShutdownHook(new Thread(solvent::close));
        if (feature != null) {
            solvent.service(Features.class).install(feature);
            return entry(solvent, arguments.get(0)).applyAsInt(arguments.subList(1, arguments.size()));
        }
        return entry(solvent, "command").applyAsInt(arguments);
    }

    /** Removes every {@code --option VALUE} and {@code --option=VALUE}, and returns the values. */
    private static List<String> take(String option, List<String> arguments) {
        List<String> values = new ArrayList<>();
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (word.startsWith(option + "=")) {
                words.remove();
                values.add(word.substring(option.length() + 1));
            } else if (word.equals(option)) {
                words.remove();
                if (!words.hasNext()) {
                    throw new BadInputException(option + " has no value; give one after it");
                }
                values.add(words.next());
                words.remove();
            }
        }
        return values;
    }

    @SuppressWarnings("unchecked") // The property is the contract: every entry takes a list of arguments.
    static ToIntFunction<List<String>> entry(Solvent solvent, String name) throws InvalidSyntaxException {
        ServiceReference<?>[] found =
                solvent.context().getServiceReferences(ToIntFunction.class.getName(), "(solvent.entry=" + name + ")");
        Object entry = found == null ? null : solvent.context().getService(found[0]);
        if (entry == null) {
            throw new IllegalStateException("the " + name + " service did not start");
        }
        return (ToIntFunction<List<String>>) entry;
    }
}
