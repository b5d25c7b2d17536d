package org.solvent.web;

import java.time.Duration;

/**
 * What one request may take.
 *
 * @param time after which its work is cancelled
 * @param concurrent how many commands may run at once
 */
record Limits(Duration time, int concurrent) {
    static final int MEGABYTE = 1 << 20;
    /** Room for a file of a million claims. */
    static final int UPLOAD_MEGABYTES = 100;
    /** JSON is held in memory at many times its size. */
    static final int JSON_MEGABYTES = 4;
    /** An answer is held until it is complete, since a late failure changes its status. */
    static final int ANSWER_MEGABYTES = 64;
    /** Far deeper than any model, and far from the end of the stack. */
    static final int JSON_DEPTH = 40;

    static Refusal tooLarge(String what, int megabytes) {
        return new Refusal(
                Refusal.TOO_LARGE, what + " is larger than " + megabytes + " MB; use the command line for this one");
    }
}
