package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stockfold.model.internal.Landings;
import org.stockfold.probability.internal.Masses;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.probability.internal.Renewal;
import org.stockfold.support.internal.Decimals;

/** Works out the {@link Spread} of each policy family from the demand between reviews. Quantities are in points. */
final class Spreads {
    private static final int MOST_KEPT_WEIGHTS = 50_000;

    final boolean exact;
    final double mean;
    final double variance;
    /** Every demand is a multiple of this. */
    final long lattice;

    final int pack;
    private final Pmf demand;
    private final Renewal renewal;
    private final Map<Integer, Spread> kept = new HashMap<>();
    private int keptWeights;
    private int latestKey;
    private @Nullable Spread latest;

    private @Nullable LossTable losses;

    Spreads(Pmf demand, int pack) {
        this.demand = demand;
        this.pack = pack;
        exact = demand.exact;
        mean = demand.mean();
        variance = demand.variance();
        lattice = demand.lattice();
        renewal = new Renewal(demand);
    }

    /** Element j is the expected number of reviews, from one order to the next, that find j points used since. */
    double[] visits(int length) {
        return renewal.upTo(length);
    }

    /**
     * A floor on the probability that a min-max review orders: one demand may use up the lot, and by Lorden's bound the
     * mean overshoot of the lot is at most E[demand^2] / E[demand].
     */
    double fewestOrders(int lot) {
        return Math.max(lot > demand.last() ? 0 : losses().exceeds(lot - 1L), mean / (lot + mean + variance / mean));
    }

    /** Order up to the top once {@code lot} points are used. A fraction of a point counts in proportion. */
    Spread minMax(double lot) {
        if (pack > 1) {
            int points = (int) Math.round(lot);
            int spare = spare(points);
            Spread spread = remembered(points - spare, this::inPacks);
            return spare == 0
                    ? spread
                    : new Spread(
                            spread.weights,
                            spread.overshoot - spare,
                            spread.orders,
                            spread.orderVariance,
                            spread.exact);
        }
        int length = (int) Math.ceil(lot);
        double[] weights = Arrays.copyOf(visits(length), length);
        weights[length - 1] *= lot - (length - 1);
        double reviews = normalize(weights);
        // An order is the depth plus the demand, and leaves no depth; squaring that gives its variance.
        return new Spread(weights, 0, 1 / reviews, variance + 2 * mean * Masses.mean(weights), true);
    }

    /**
     * The points by which a min-max lot and its top could both be lower with no order changed, because even the largest
     * demand leaves the order at the least number of packs.
     */
    int spare(int lot) {
        int gap = packGap();
        int above = (lot - 1) % pack / gap * gap;
        // The long run can depend on the start, so the lower top must be one that demand reaches from this one.
        return above + demand.last() <= pack ? (int) (above / lattice * lattice) : 0;
    }

    /** Under min-max in packs, the position moves in steps of so many points. */
    int packGap() {
        return (int) Decimals.gcd((double) lattice, pack);
    }

    /**
     * The steps of arithmetic for all lots that share a least number of packs and act differently. Demand that is never
     * small leaves gaps in the renewal masses, for which {@link PackStarts} needs its slower method.
     */
    double packWork() {
        int gap = packGap();
        double size = (double) pack / gap;
        return lotsPerPack() * size * size * (demand.at(gap) < 1e-6 ? Math.max(1, size / 16) : 1);
    }

    /** The number of those lots, at most. */
    int lotsPerPack() {
        return (int) (Math.min(pack, demand.last()) / packGap());
    }

    /** Min-max with every order raised to {@code least} points, and then to whole packs. */
    Spread raised(int lot, int least) {
        LongUnaryOperator order = deficit -> Decimals.roundUp(Math.max(least, deficit), pack);
        int due = (int) Math.max(order.applyAsLong(0), lot + pack - 1L);
        int top = due - lot;
        // No order is raised after a demand above this, so whole packs of it change no landing.
        long skipped = Math.max(0, demand.first - 2L * due) / pack * pack;
        double[] masses = new double[(int) (demand.last() - skipped) + 1];
        System.arraycopy(demand.mass, 0, masses, (int) (demand.first - skipped), demand.mass.length);
        Landings landings = Landings.follow(masses, top, due, depth -> (int) (depth - order.applyAsLong(depth - top)));
        double[] weights = landings.visits().clone();
        double reviews = normalize(weights);
        double squares = 0;
        for (int depth = 0; depth < weights.length; depth++) {
            for (long used = Math.max(demand.first, due - depth); used <= demand.last() && weights[depth] > 0; used++) {
                double units = (double) order.applyAsLong(depth + used - top);
                squares += weights[depth] * demand.at(used) * units * units;
            }
        }
        return new Spread(weights, top, 1 / reviews, squares - mean * mean, landings.settled());
    }

    /** Min-max with orders rounded up to whole packs. Only remainders that demand can reach from the top occur. */
    private Spread inPacks(int lot) {
        int gap = packGap();
        int size = pack / gap;
        int depth = (lot + gap - 1) / gap;
        int length = depth + size - 1;
        double[] visited = visits(length * gap);
        PackStarts landing = new PackStarts(size, depth, j -> visited[j * gap]);
        double[] starts = landing.solve(() -> {
            double[] remainders = new double[size];
            for (int k = 0; k < demand.mass.length; k++) {
                remainders[(int) ((demand.first + k) / gap % size)] += demand.mass[k];
            }
            return remainders;
        });
        double[] weights = new double[(length - 1) * gap + 1];
        double orders = 0;
        for (int height = 0; height < size; height++) {
            double start = Math.max(0, starts[height]);
            orders += start;
            for (int j = (size - 1 - height) * gap, used = 0; j < weights.length; j += gap, used += gap) {
                weights[j] += start * visited[used];
            }
        }
        double reviews = normalize(weights);
        int overshoot = (size - 1) * gap;
        return new Spread(
                weights, overshoot, orders / reviews, packedVariance(weights, overshoot, lot), landing.settled);
    }

    /** An order of n packs has the square (1 + 3 + ... + (2n - 1)) pack^2, so tail probabilities give its mean. */
    private double packedVariance(double[] weights, int overshoot, int lot) {
        LossTable table = losses();
        long fewest = (lot - 1L + pack) / pack;
        double squares = 0;
        for (int j = 0; j < weights.length; j++) {
            long depth = (long) j - overshoot;
            long sure = Math.max(fewest, Math.floorDiv(depth + demand.first, pack));
            double sum = (double) sure * (double) sure * table.exceeds(lot - 1 - depth);
            for (long n = sure; n * pack - depth < demand.last() && weights[j] > 0; n++) {
                sum += (double) (2 * n + 1) * table.exceeds(n * pack - depth);
            }
            squares += weights[j] * sum;
        }
        return squares * pack * pack - mean * mean;
    }

    /** Order as many batches as needed: the position is uniform over the points that demand reaches from the top. */
    Spread batches(double lot) {
        double[] weights = uniform(Math.max(1, lot));
        return new Spread(weights, 0, batchOrders(lot), batchVariance(lot), true);
    }

    private double[] uniform(double lot) {
        double[] weights = new double[(int) Math.ceil(lot)];
        int gap = lot == weights.length ? (int) Decimals.gcd((double) lattice, lot) : 1;
        for (int j = 0; j < weights.length; j += gap) {
            weights[j] = Math.min(1, lot - j);
        }
        normalize(weights);
        return weights;
    }

    /** The probability that a review orders one batch or more. */
    double batchOrders(double lot) {
        return lot <= (double) demand.first ? 1 : (losses().mean - losses().shortBetween(lot)) / lot;
    }

    /** The demand's variance plus E[r (lot - r)], where r is the demand's remainder by the lot. */
    double batchVariance(double lot) {
        if (lot < 1) {
            return variance;
        }
        // r (lot - r) is a parabola with a kink at each multiple of the lot, which the loss function sums up.
        double base = Math.floor((double) demand.first / lot) * lot;
        double rest = mean - base;
        double sum = rest * (lot - rest);
        for (double kink = base + lot; kink < (double) demand.last(); kink += lot) {
            sum += 2 * lot * losses().shortBetween(kink);
        }
        return Math.max(variance, sum);
    }

    /** The number of points from the least demand to the greatest. */
    int width() {
        return demand.mass.length;
    }

    /** The least batch, ordered once a review, that covers every demand or exceeds the mean. */
    long leastBatch() {
        return Math.min(demand.last(), Decimals.floor(mean) + 1);
    }

    /** Order one batch at most. The depth is a uniform one plus the independent arrears of {@link Arrears}. */
    Spread oneBatch(int lot) {
        return remembered(-lot, key -> {
            double[] arrears = Arrears.of(demand, lot);
            double[] weights = Masses.convolve(uniform(lot), arrears);
            normalize(weights);
            return new Spread(weights, 0, mean / lot, mean * (lot - mean), arrears.length < Arrears.MOST_POINTS);
        });
    }

    private Spread remembered(int key, IntFunction<Spread> compute) {
        Spread spread = kept.get(key);
        if (spread == null) {
            spread = latest != null && key == latestKey ? latest : compute.apply(key);
            latest = spread;
            latestKey = key;
            if (keptWeights < MOST_KEPT_WEIGHTS) {
                keptWeights += spread.weights.length;
                kept.put(key, spread);
            }
        }
        return spread;
    }

    private LossTable losses() {
        if (losses == null) {
            losses = new LossTable(demand);
        }
        return losses;
    }

    private static double normalize(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        for (int j = 0; j < weights.length; j++) {
            weights[j] /= sum;
        }
        return sum;
    }
}
