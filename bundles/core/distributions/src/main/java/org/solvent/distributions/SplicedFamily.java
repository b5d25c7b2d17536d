package org.solvent.distributions;

import org.osgi.service.component.annotations.Component;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.model.LawFamily;
import org.solvent.api.model.Parameters;

/** {@code law: spliced}: a {@code body} up to the {@code splice}, and a {@code tail} for the excess over it. */
@Component
@Named("spliced")
public final class SplicedFamily implements LawFamily {
    @Override
    public Law build(Parameters p) {
        p.allow("splice", "tail-weight", "body", "tail");
        double weight = p.positive("tail-weight");
        if (weight >= 1) {
            throw p.problem(
                    "tail-weight",
                    "`tail-weight` is " + weight + "; give the share of claims above the splice, below 1");
        }
        return new SplicedLaw(p.law("body"), p.positive("splice"), weight, p.law("tail"));
    }
}
