package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What one chart shows. The script turns it into the chart library's options. A value of NaN is a gap. */
final class Chart {
    /** Places in the script's palette. */
    static final int RED = 5;

    static final int GREY = 6;
    static final int NAVY = 7;

    /** How a series is drawn. */
    enum Shape {
        BARS,
        /** A line with a symbol at each point. */
        CURVE,
        LINE,
        DASHES,
        DOTS,
        CROSSES,
        /** One large symbol that stands out. */
        SPOT
    }

    /** @param x null in a chart of categories; in any other, null stands for 1, 2, 3 and so on */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Series(String name, Shape shape, int colour, double @Nullable [] x, double[] y) {}

    /** A labelled line across the chart. */
    record Mark(String label, double at) {}

    record Axis(String label, Format format) {}

    final String title;
    final Axis x;
    final Axis y;
    final List<Series> series = new ArrayList<>();
    final List<Mark> xMarks = new ArrayList<>();
    final List<Mark> yMarks = new ArrayList<>();
    List<String> categories = List.of();
    String caption = "";
    /** Whether the categories are the history's periods, which the items share. */
    boolean overPeriods;
    /** Whether the categories run down the side. */
    boolean sideways;

    boolean stacked;
    boolean wide;
    /** About where the axis of values ends, if some values are to lie beyond it. */
    @Nullable
    Double ceiling;

    Chart(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    Chart(String title, String xLabel, String yLabel) {
        this(title, new Axis(xLabel, Format.AMOUNT), new Axis(yLabel, Format.AMOUNT));
    }

    /** Adds a series in the next colour. */
    Chart add(String name, Shape shape, double @Nullable [] xs, double[] ys) {
        return add(name, shape, series.size(), xs, ys);
    }

    /** Adds a series, unless it has no point. */
    Chart add(String name, Shape shape, int colour, double @Nullable [] xs, double[] ys) {
        if (ys.length > 0) {
            series.add(new Series(name, shape, colour, xs, ys));
        }
        return this;
    }

    /** Adds a series with a point for each element. */
    <T> Chart add(String name, Shape shape, List<T> points, ToDoubleFunction<T> xOf, ToDoubleFunction<T> yOf) {
        return add(name, shape, values(points, xOf), values(points, yOf));
    }

    Chart spot(String name, double atX, double atY) {
        return add(name, Shape.SPOT, new double[] {atX}, new double[] {atY});
    }

    Chart caption(String text) {
        caption = text;
        return this;
    }

    Chart wide() {
        wide = true;
        return this;
    }

    /** Makes it a chart of bars, one group for each name. */
    Chart over(List<String> names) {
        categories = names;
        return this;
    }

    /** Makes it a chart of bars that lie on their side. */
    Chart down(List<String> names) {
        sideways = true;
        return over(names);
    }

    static <T> double[] values(List<T> points, ToDoubleFunction<T> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    static double orGap(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }
}
