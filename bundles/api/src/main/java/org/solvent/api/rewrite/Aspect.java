package org.solvent.api.rewrite;

/** Something about a model that a rewrite may keep, and that a measure may need. Later releases may add more. */
public enum Aspect {
    /** The probability of each of the model's events, from every capital and within every horizon. */
    RUIN,

    /** The whole course of the capital: so also the deficit at ruin, bailouts and dividends. */
    CAPITAL_PATH,

    /** The number of claims until ruin. */
    CLAIM_COUNT
}
