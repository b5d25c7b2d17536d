package org.solvent.aggregate;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.solvent.api.Named;
import org.solvent.api.company.CompanyModel;
import org.solvent.api.company.Line;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.loss.LossFigure;
import org.solvent.api.loss.LossRequest;
import org.solvent.api.loss.LossSolver;
import org.solvent.api.model.Model;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Options;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;
import org.solvent.api.solver.SolverOption;

/** A year's loss under a reinsurance programme: by Fourier transforms on lattices, and by simulation beyond them. */
@Component(service = Solver.class)
@Named("aggregate")
@ServiceRanking(-10)
public final class AggregateSolver implements LossSolver {
    private static final String NO_RUIN = "it gives a year's loss, not ruin; see the `loss` command";

    @Override
    public Optional<String> declines(Question question) {
        return Optional.of(NO_RUIN);
    }

    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        throw new NoSolverException(NO_RUIN);
    }

    @Override
    public List<SolverOption> options() {
        return List.of(
                new SolverOption(Simulation.YEARS, "N", "Simulate exactly N paths, whatever the tolerance."),
                new SolverOption(Simulation.SEED, "S", "The seed of the random numbers (default: 1)."));
    }

    @Override
    public boolean isCooperative() {
        return true;
    }

    @Override
    public Optional<String> declinesLoss(LossRequest request, Question question) {
        Model model = question.model();
        if (model instanceof RenewalModel renewal) {
            return renewal.isPoisson()
                    ? Optional.empty()
                    : Optional.of("the waits are not exponential; give `frequency` in their place, or write a company"
                            + " whose line has a `frequency-cv`");
        }
        return model instanceof CompanyModel
                ? Optional.empty()
                : Optional.of("it takes a company or a renewal model, not a model of the kind `" + model.kind() + "`");
    }

    @Override
    public Answer<LossFigure> loss(LossRequest request, Question question, Control control) {
        Options options = question.options();
        LossTable table = question.model() instanceof RenewalModel renewal
                ? new LossTable(asCompany(renewal), false, request, options, control)
                : new LossTable((CompanyModel) question.model(), true, request, options, control);
        return table.answer().withOption(Options.TOLERANCE, options.tolerance(Amounts.DEFAULT_TOLERANCE));
    }

    private static CompanyModel asCompany(RenewalModel model) {
        Line line = Line.builder("claims")
                .claims(model.claims(), model.frequency())
                .premium(model.premium())
                .build();
        return CompanyModel.builder(List.of(line)).build();
    }
}
