package org.solvent.api.command;

import org.osgi.service.component.annotations.ComponentPropertyType;

/** What is known of a {@link Command} without loading it. It sets service properties that start with {@value #PREFIX_}. */
@ComponentPropertyType
public @interface CommandInfo {
    /** The prefix that Declarative Services puts before each property's name. */
    String PREFIX_ = "solvent.command.";

    /** The place in the help of a command that names none. */
    int LAST = 1000;

    /** One sentence for the help. */
    String summary();

    /** The place in the help: lower comes first, and equals go by name. */
    int order() default LAST;

    /**
     * A model kind, to make this the form that another command of the same name takes for models of that kind. Its
     * options and tables join that command's.
     */
    String kind() default "";
}
