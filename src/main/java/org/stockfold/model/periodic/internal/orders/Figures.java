package org.stockfold.model.periodic.internal.orders;

/** One value for each {@link Figure}. */
@SuppressWarnings("EnumOrdinal") // An array in place of an EnumMap keeps the values unboxed.
final class Figures {
    private final double[] values = new double[Figure.ALL.size()];

    double get(Figure figure) {
        return values[figure.ordinal()];
    }

    void set(Figure figure, double value) {
        values[figure.ordinal()] = value;
    }

    void add(Figure figure, double value) {
        values[figure.ordinal()] += value;
    }

    /** Adds a multiple of other figures to these, and returns these. */
    Figures add(Figures other, double weight) {
        for (int i = 0; i < values.length; i++) {
            values[i] += weight * other.values[i];
        }
        return this;
    }

    /** The figures that lie {@code share} of the way from these to {@code other}. */
    Figures towards(Figures other, double share) {
        return new Figures().add(this, 1 - share).add(other, share);
    }
}
