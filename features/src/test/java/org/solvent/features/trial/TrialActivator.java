package org.solvent.features.trial;

import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.solvent.api.Named;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

/** An outside solver. Its bundle's headers give its name and ranking, and say how it misbehaves. */
public class TrialActivator implements BundleActivator, Solver {
    private String behaviour;
    private double value;

    @Override
    public void start(BundleContext context) {
        Dictionary<String, String> headers = context.getBundle().getHeaders();
        behaviour = headers.get("Trial-Behaviour");
        value = context.getBundle().getVersion().getMajor() / 1000.0;
        if (behaviour.equals("fails-to-start")) {
            throw new IllegalStateException("no licence");
        }
        Map<String, Object> properties = Map.of(
                Named.PROPERTY, headers.get("Trial-Name"),
                Constants.SERVICE_RANKING, Integer.valueOf(headers.get("Trial-Ranking")));
        context.registerService(Solver.class, this, FrameworkUtil.asDictionary(properties));
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public Optional<String> declines(Question question) {
        return Optional.empty();
    }

    /** Its answer is its major version in thousandths, so that an answer shows which version gave it. */
    @Override
    public Answer<Estimate> answer(Question question, Control control) {
        long pauses = behaviour.equals("hangs") ? 6_000 : 0;
        for (long k = 0; k < pauses; k++) {
            // It ignores both the control and interrupts, as a badly written solver would.
            Thread.interrupted();
            LockSupport.parkNanos(10_000_000);
        }
        if (behaviour.equals("throws")) {
            throw new ArithmeticException("singular matrix");
        }
        double probability = behaviour.startsWith("returns ") ? Double.parseDouble(behaviour.substring(8)) : value;
        return Answer.of(List.of(Estimate.of(question.capitals()[0], question.horizons()[0], probability, 1e-9)));
    }
}
