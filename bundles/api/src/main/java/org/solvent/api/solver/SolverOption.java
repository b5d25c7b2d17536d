package org.solvent.api.solver;

/**
 * An option that a solver adds to the command line.
 *
 * @param name the name without its dashes, such as {@code paths}
 * @param label what the help calls its value, such as {@code N}; empty for a flag, which takes none
 * @param description one sentence for the help
 */
public record SolverOption(String name, String label, String description) {}
