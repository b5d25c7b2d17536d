package org.solvent.bivariate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.solvent.api.solver.Control;

/** A period whose joint losses lie on straight runs of points. Under a stop loss there are three. */
record SegmentStep(List<Segment> segments) implements Step {
    /** The losses of risks that all rise together, from each one's P(loss ≥ k spans) for k from 1 up. */
    static SegmentStep comonotone(List<double[]> tails) {
        int[] point = new int[tails.size()];
        List<Segment> segments = new ArrayList<>();
        int[] offset = point.clone();
        int direction = -1;
        DoubleStream.Builder run = DoubleStream.builder();
        for (double left = 1; ; ) {
            int axis = 0;
            for (int other = 1; other < point.length; other++) {
                axis = tails.get(other)[point[other]] > tails.get(axis)[point[axis]] ? other : axis;
            }
            double next = Math.min(left, tails.get(axis)[point[axis]]);
            run.add(left - next);
            left = next;
            boolean ends = ++point[axis] == tails.get(axis).length || left == 0;
            if (ends || (direction >= 0 && direction != axis)) {
                segments.add(
                        new Segment(offset, Math.max(0, direction), run.build().toArray()));
                if (ends) {
                    return new SegmentStep(segments);
                }
                offset = point.clone();
                direction = -1;
                run = DoubleStream.builder();
            } else {
                direction = axis;
            }
        }
    }

    @Override
    public Box apply(Box before, int[] sizes, Control control) {
        Box after = Box.empty(sizes);
        for (Segment segment : segments) {
            control.checkpoint();
            segment.addTo(before, after, control);
        }
        return after;
    }

    @Override
    public double survivors(Box before, int[] sizes, Control control) {
        control.checkpoint();
        return segments.stream()
                .mapToDouble(segment -> segment.survivors(before, sizes))
                .sum();
    }
}
