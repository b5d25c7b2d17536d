package org.solvent.commands.verbs;

import java.util.List;
import java.util.function.Supplier;
import org.solvent.api.BadInputException;
import org.solvent.io.Words;

/** The commands, in the order in which the help lists them. */
final class Catalogue {
    static final List<Entry> ALL = List.of(
            new Entry("assess", "From a claims file to ruin probabilities and required capital.", AssessVerb::new),
            new Entry("fit", "Fit laws to a claims file, best BIC first.", FitVerb::new),
            new Entry("ruin", "Ruin probabilities of a model.", RuinVerb::new),
            new Entry("capital", "The least capital that holds ruin to a target probability.", CapitalVerb::new),
            new Entry("optimize", "The setting on a grid at which ruin is least likely.", OptimizeVerb::new),
            new Entry("by-claim", "The probability of ruin on each claim in turn.", ByClaimVerb::new),
            new Entry("at-ruin", "How deep and how soon ruin is, given that it happens.", AtRuinVerb::new),
            new Entry("feedback", "What it costs to ignore that large claims move the market.", FeedbackVerb::new),
            new Entry("bailouts", "The chance, expected number and expected cost of bailouts.", BailoutsVerb::new),
            new Entry("split", "The safest division of capital between parent and subsidiary.", SplitVerb::new),
            new Entry("compare", "Put one question to every capable solver, and see if they agree.", CompareVerb::new),
            new Entry(
                    "describe", "A model's moments, premiums, loadings and adjustment coefficient.", DescribeVerb::new),
            new Entry("approximate", "A phase-type law that stands in for a model's claims.", ApproximateVerb::new),
            new Entry("sample", "Simulate a claims file from a renewal model.", SampleVerb::new),
            new Entry("solvers", "The solvers now registered, in the order in which they are tried.", SolversVerb::new),
            new Entry("features", "List, install or remove features.", FeaturesVerb::new));

    private Catalogue() {}

    record Entry(String name, String summary, Supplier<Verb> create) {}

    static Entry find(String name) {
        List<String> names = ALL.stream().map(Entry::name).toList();
        return ALL.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no command " + Words.quoted(name)
                        + "; the nearest is `" + Words.nearest(name, names) + "`, and --help lists them all"));
    }
}
