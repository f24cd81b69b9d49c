package org.stockfold.model.internal;

/**
 * Lead times for the successive orders of a simulation, such that each value has its probability and yet hardly any
 * order would overtake another.
 *
 * <p>Independent draws cannot do both: holding an order back behind the one before lengthens the lead times beyond
 * those given. So the lead time climbs slowly through its values and comes down again. With backorders, any sequence
 * that keeps the orders in line and the values in proportion gives the same long-run figures.
 */
public final class LeadTimeSweep {
    private final double[] values;
    private final double[] probabilities;
    private double phase;
    private double advance;

    /** Rising values, and a {@code phase} from 0 to 1 at which to start. Set the {@link #pace} before use. */
    public LeadTimeSweep(double[] values, double[] probabilities, double phase) {
        this.values = values;
        this.probabilities = probabilities;
        this.phase = phase;
    }

    /** Sets how many orders make one sweep up and down. They should span many times the longest lead time. */
    public void pace(double orders) {
        // The irrational part keeps successive sweeps from meeting the same few values.
        advance = 1 / (Math.max(2, orders) + Math.sqrt(0.1));
    }

    /** The lead time of the next order. */
    public double next() {
        phase = (phase + advance) % 1;
        double share = 1 - Math.abs(2 * phase - 1);
        int index = 0;
        for (; index < values.length - 1 && share >= probabilities[index]; index++) {
            share -= probabilities[index];
        }
        return values[index];
    }
}
