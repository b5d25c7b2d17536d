package org.solvent.shell;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvent.api.BadInputException;

/** Gogo's commands for bundles tell of a failure by returning its text, after which a script would go on. */
final class BundleCommands {
    private static final Pattern NAME = Pattern.compile("(felix:)?(install|start|stop|update|uninstall)");
    private static final Pattern SUCCESS = Pattern.compile("\\s*|Bundle IDs?: [\\d, ]+");

    private BundleCommands() {}

    static @Nullable Object checked(String command, @Nullable Object value) {
        if (value instanceof String text
                && NAME.matcher(command).matches()
                && !SUCCESS.matcher(text).matches()) {
            throw new BadInputException(command + ": " + text.strip());
        }
        return value;
    }
}
