package org.solvent.api;

import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * The name by which users ask for a solver, law family, model kind or fitter: {@code @Named("de-vylder")} on the
 * component. It sets the service property {@value #PROPERTY}.
 */
@ComponentPropertyType
public @interface Named {
    /** The prefix that Declarative Services puts before the property's name. */
    String PREFIX_ = "solvent.";

    /** The service property that holds the name. */
    String PROPERTY = "solvent.named";

    /** Lower-case words joined by hyphens. */
    String value();
}
