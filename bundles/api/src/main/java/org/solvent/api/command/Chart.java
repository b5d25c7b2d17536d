package org.solvent.api.command;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chart, as data: any number of series on two axes. Immutable. */
public final class Chart {
    private final String title;
    private final String x;
    private final String y;
    private final boolean logX;
    private final boolean logY;
    private final List<String> categories;
    private final List<Series> series;

    /** How points are drawn. A point is {x, y} unless the style says otherwise. Later releases may add to these. */
    public enum Style {
        /** A line. */
        LINE,
        /** A thin line, for one of many. */
        THIN,
        /** A dashed line. */
        DASHES,
        /** A scatter of dots. */
        DOTS,
        /** A line, shaded below. */
        AREA,
        /** A shaded range. A point is {x, low, high}. */
        BAND,
        /** Bars. Those of several series stand side by side. */
        BARS,
        /** Bars that stand on those of the series before. */
        STACKED,
        /** A heat map, alone in its chart. A point is {x, y, value}. */
        HEAT
    }

    /** Points that are drawn alike. Immutable. */
    public static final class Series {
        private final String name;
        private final Style style;
        private final int colour;
        private final double[][] points;

        private Series(String name, Style style, int colour, double[][] points) {
            this.name = name;
            this.style = style;
            this.colour = colour;
            this.points = points;
        }

        /** {@return the name in the legend; empty for none} */
        public String name() {
            return name;
        }

        /** {@return how it is drawn} */
        public Style style() {
            return style;
        }

        /** {@return the place of its colour in the palette} */
        public int colour() {
            return colour;
        }

        /** {@return copies of the points} */
        public List<double[]> points() {
            return Arrays.stream(points).map(double[]::clone).toList();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Series that
                    && name.equals(that.name)
                    && style == that.style
                    && colour == that.colour
                    && Arrays.deepEquals(points, that.points);
        }

        @Override
        public int hashCode() {
            return Objects.hash(name, style, colour, Arrays.deepHashCode(points));
        }
    }

    private Chart(
            String title,
            String x,
            String y,
            boolean logX,
            boolean logY,
            List<String> categories,
            List<Series> series) {
        this.title = title;
        this.x = x;
        this.y = y;
        this.logX = logX;
        this.logY = logY;
        this.categories = categories;
        this.series = series;
    }

    /** {@return an empty chart with a title and the names of its two linear axes} */
    public static Chart of(String title, String x, String y) {
        return new Chart(title, x, y, false, false, List.of(), List.of());
    }

    /** {@return a copy with either axis, or both, logarithmic} Call it before adding points. */
    public Chart log(boolean onX, boolean onY) {
        return new Chart(title, x, y, onX, onY, categories, series);
    }

    /** {@return a copy whose x axis has names} A point's x is then a place among them, from 0. */
    public Chart withCategories(List<String> names) {
        return new Chart(title, x, y, logX, logY, List.copyOf(names), series);
    }

    /**
     * Adds a series of those points that the axes can show: finite ones, above zero on a logarithmic axis.
     *
     * @param name its name in the legend; empty for none
     * @param colour a place in the palette, from 0; series with one number have one colour
     * @return a copy
     * @throws IllegalArgumentException if the colour is negative, or a point has not the style's number of coordinates
     */
    public Chart with(String name, Style style, int colour, Stream<double[]> points) {
        int size = style == Style.BAND || style == Style.HEAT ? 3 : 2;
        List<double[]> given = points.map(double[]::clone).toList();
        if (colour < 0 || given.stream().anyMatch(point -> point.length != size)) {
            throw new IllegalArgumentException(style + " takes a colour from 0, and points of " + size + " numbers");
        }
        double[][] shown = given.stream()
                .filter(point -> Arrays.stream(point).allMatch(Double::isFinite))
                .filter(point -> (!logX || point[0] > 0) && (!logY || point[1] > 0))
                .toArray(double[][]::new);
        Stream<Series> added = shown.length == 0 ? Stream.empty() : Stream.of(new Series(name, style, colour, shown));
        return new Chart(
                title,
                x,
                y,
                logX,
                logY,
                categories,
                Stream.concat(series.stream(), added).toList());
    }

    /** {@return the title} */
    public String title() {
        return title;
    }

    /** {@return the name of the x axis} */
    public String x() {
        return x;
    }

    /** {@return the name of the y axis} */
    public String y() {
        return y;
    }

    /** {@return whether the x axis is logarithmic} */
    public boolean isLogX() {
        return logX;
    }

    /** {@return whether the y axis is logarithmic} */
    public boolean isLogY() {
        return logY;
    }

    /** {@return the names on the x axis; empty if it has numbers} */
    public List<String> categories() {
        return categories;
    }

    /** {@return the series that have points, in the order drawn} */
    public List<Series> series() {
        return series;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Chart that
                && title.equals(that.title)
                && x.equals(that.x)
                && y.equals(that.y)
                && logX == that.logX
                && logY == that.logY
                && categories.equals(that.categories)
                && series.equals(that.series);
    }

    @Override
    public int hashCode() {
        return Objects.hash(title, x, y, logX, logY, categories, series);
    }

    @Override
    public String toString() {
        return title;
    }
}
