package org.stockfold.placement;

import ai.timefold.solver.core.impl.domain.valuerange.AbstractCountableValueRange;
import java.util.Iterator;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.placement.internal.Ticks;

/**
 * A stage's planning values. It contains every time between its ends, since the best times are sums and differences of
 * lead times, which are too many to list. For Timefold's own moves it lists the ends and the whole days between them.
 */
final class ServiceTimeRange extends AbstractCountableValueRange<Double> {
    private final ChainModel model;
    private final double low;
    private final double high;

    /** The ends are in ticks. */
    ServiceTimeRange(ChainModel model, double low, double high) {
        this.model = model;
        this.low = low;
        this.high = high;
    }

    @Override
    public boolean contains(@Nullable Double time) {
        return time != null && model.ticks(time) >= low && model.ticks(time) <= high;
    }

    @Override
    public long getSize() {
        return low == high ? 1 : 1 + (long) (Math.ceil(high / Ticks.IN_DAY) - Math.floor(low / Ticks.IN_DAY));
    }

    @Override
    public Double get(long index) {
        double day = (Math.floor(low / Ticks.IN_DAY) + (double) index) * Ticks.IN_DAY;
        return model.time(Math.max(low, Math.min(high, day)));
    }

    @Override
    public Iterator<Double> createOriginalIterator() {
        return LongStream.range(0, getSize()).mapToObj(this::get).iterator();
    }

    @Override
    public Iterator<Double> createRandomIterator(Random random) {
        return Stream.generate(() -> get(random.nextInt((int) getSize()))).iterator();
    }

    @Override
    public String toString() {
        return "[" + model.time(low) + ", " + model.time(high) + "]";
    }
}
