package org.solvent.aggregate;

/**
 * One of the amounts that a programme defines.
 *
 * @param index that of the line, the treaty or the layer in the book; otherwise zero
 */
record Subject(Kind kind, int index) {
    static final Subject GROSS = new Subject(Kind.GROSS, 0);
    static final Subject CEDED = new Subject(Kind.CEDED, 0);
    static final Subject NET = new Subject(Kind.NET, 0);
    static final Subject OUTGO = new Subject(Kind.OUTGO, 0);
    static final Subject ALLOCATED = new Subject(Kind.ALLOCATED, 0);

    /** The sorts of amount. */
    enum Kind {
        GROSS,
        CEDED,
        NET,
        /** The net loss and the reinstatement premiums. */
        OUTGO,
        /** What is kept before any closing stop loss. The net TVaR is shared out as this one's is. */
        ALLOCATED,
        /** A line's gross claims. */
        LINE,
        /** A treaty's recoveries. */
        TREATY,
        /** The cover that a whole layer uses, of which its placed share is recovered. */
        LAYER
    }

    static Subject layer(int index) {
        return new Subject(Kind.LAYER, index);
    }
}
