package org.solvent.launcher.survey;

import org.solvent.api.model.CycleModel;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;

/** One company with any claims and waits, and up to ten thousand claims within the horizon. */
final class RenewalFamily implements Family {
    @Override
    public Drawn draw(Draws draws) {
        return draws.continuous(draws.business(draws.anyLaw(draws.money)));
    }

    @Override
    public int weight() {
        return 3;
    }

    @Override
    public boolean walk(Model model, PlainPath path) {
        return new CycleFamily().walk(CycleModel.of((RenewalModel) model), path);
    }
}
