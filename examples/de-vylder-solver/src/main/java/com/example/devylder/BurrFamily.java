package com.example.devylder;

import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.solvent.api.Named;
import org.solvent.api.law.Law;
import org.solvent.api.law.Laws;
import org.solvent.api.model.LawFamily;
import org.solvent.api.model.Parameters;

/** {@code law: burr}, with survival (1 + (x / scale)^power)^(-shape). Solvent finds the rest from that. */
@Component
@Named("burr")
public final class BurrFamily implements LawFamily {
    private final Laws laws;

    @Activate
    public BurrFamily(@Reference Laws laws) {
        this.laws = laws;
    }

    @Override
    public Law build(Parameters parameters) {
        parameters.allow("shape", "power", "scale");
        double shape = parameters.positive("shape");
        double power = parameters.positive("power");
        double scale = parameters.positive("scale");
        return laws.fromSurvival(
                Map.of("law", "burr", "shape", shape, "power", power, "scale", scale),
                x -> Math.pow(1 + Math.pow(x / scale, power), -shape));
    }
}
