package org.solvent.shell;

import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.service.component.annotations.Component;
import org.solvent.commands.Outcome;

/** Has Gogo show a result as the command line would, at the prompt and into a pipe. */
@Component(property = Converter.CONVERTER_CLASSES + "=org.solvent.commands.Outcome")
public final class OutcomeConverter implements Converter {
    @Override
    public @Nullable Object convert(Class<?> type, Object value) {
        return null;
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter escape) {
        if (value instanceof Outcome || value instanceof Number) {
            return value.toString().stripTrailing();
        }
        return value instanceof Bundle bundle
                ? bundle.getBundleId() + " " + bundle.getSymbolicName() + " " + bundle.getVersion()
                : null;
    }
}
