package org.solvent.fluid;

import java.util.Arrays;
import java.util.BitSet;
import org.solvent.api.law.PhaseType;
import org.solvent.numerics.LaneLu;
import org.solvent.numerics.Lanes;

/** (sI - T)⁻¹ for a phase-type law's generator T, at a batch of points s with real parts of zero or more. */
public final class Resolvent {
    private final Chain chain;
    private final LaneLu system;
    private final int width;

    /** For the law with its amounts multiplied by a factor. */
    public Resolvent(PhaseType law, double factor, Lanes points) {
        this(Chain.of(law, 1 / factor), points);
    }

    Resolvent(Chain chain, Lanes points) {
        this.chain = chain;
        width = points.width();
        BitSet[] pattern = new BitSet[chain.order()];
        Arrays.setAll(pattern, phase -> new BitSet());
        chain.moves().forEach((from, to, rate) -> pattern[from].set(to));
        LaneLu lu = new LaneLu(new LaneLu.Shape(pattern), width);
        chain.moves().forEach((from, to, rate) -> lu.entry(from, to).fill(rate));
        for (int phase = 0; phase < chain.order(); phase++) {
            lu.entry(phase, phase).set(points);
            lu.entry(phase, phase).addReal(chain.moves().rowSum(phase) + chain.exits()[phase]);
        }
        lu.factor();
        system = lu;
    }

    /** E[exp(-sX) (rate × X)ᵏ / k!] for the first k. The very first is the Laplace transform. */
    public Lanes[] powers(double rate, int count) {
        Lanes[] byPhase = Arrays.stream(chain.exits())
                .mapToObj(exit -> Lanes.filled(width, exit))
                .toArray(Lanes[]::new);
        Lanes[] powers = Lanes.array(count, width);
        for (Lanes power : powers) {
            system.solve(byPhase);
            for (int phase = 0; phase < byPhase.length; phase++) {
                power.addScaled(chain.initial()[phase], byPhase[phase]);
                byPhase[phase].setScaled(rate, byPhase[phase]);
            }
        }
        return powers;
    }
}
