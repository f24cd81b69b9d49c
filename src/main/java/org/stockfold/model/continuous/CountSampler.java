package org.stockfold.model.continuous;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stockfold.catalog.Demand;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.probability.internal.Variates;

/** Simulates the number of demands in a lead time, where no formula gives it. */
final class CountSampler {
    /** Longer runs of gaps are drawn as one gamma variate with their mean and variance. */
    private static final int SINGLE_GAPS = 100;

    private final Demand.Orders demand;
    private final Distribution leadTime;
    private final Distribution gaps;
    private final double gapMean;
    private final double gapVariation;

    CountSampler(Demand.Orders demand, Distribution leadTime) {
        this.demand = demand;
        this.leadTime = leadTime;
        gaps = Objects.requireNonNullElse(demand.interarrival(), Distribution.exponential(1 / demand.rate()));
        gapMean = gaps.mean();
        gapVariation = gaps.sd() / gapMean;
    }

    /** A number of lead times that takes a few million draws. */
    int usualSamples() {
        double draws = Math.min(leadTime.mean() / gapMean, SINGLE_GAPS + 36 * gapVariation * gapVariation)
                + gapVariation * gapVariation;
        return demand.isPoisson() ? 100_000 : (int) Math.max(1_000, Math.min(100_000, 2e6 / (1 + draws)));
    }

    Counts sample(int samples, RandomGenerator random) {
        double[] afterDemand = new double[samples];
        double[] afterInstant = new double[samples];
        double[] ones = new double[samples];
        double[] weights = new double[samples];
        Arrays.fill(ones, 1);
        boolean poisson = demand.isPoisson();
        for (int i = 0; i < samples; i++) {
            double time = Math.max(0, leadTime.sample(random));
            if (poisson) {
                afterDemand[i] = Variates.poisson(random, time / gapMean);
                continue;
            }
            afterDemand[i] = count(time, random);
            // A random instant falls in a gap in proportion to the gap's length.
            weights[i] = Math.max(1e-12, gaps.sample(random) / gapMean);
            double rest = time - random.nextDouble() * weights[i] * gapMean;
            afterInstant[i] = rest > 0 ? 1 + count(rest, random) : 0;
        }
        Pmf seen = Pmf.ofCounts(afterDemand, ones, Counts.POINTS);
        return poisson
                ? new Counts(seen, seen, samples)
                : new Counts(
                        Pmf.ofCounts(afterInstant, weights, Counts.POINTS),
                        seen,
                        samples / (1 + gapVariation * gapVariation));
    }

    /** Equally large samples as one. */
    static Counts pooled(List<Counts> batches) {
        return new Counts(
                mixed(batches.stream().map(Counts::afterInstant).toList()),
                mixed(batches.stream().map(Counts::afterDemand).toList()),
                batches.stream().mapToDouble(Counts::samples).sum());
    }

    private static Pmf mixed(List<Pmf> parts) {
        return Pmf.ofCounts(
                parts.stream()
                        .flatMapToDouble(
                                part -> IntStream.range(0, part.mass.length).mapToDouble(part::value))
                        .toArray(),
                parts.stream().flatMapToDouble(part -> Arrays.stream(part.mass)).toArray(),
                Counts.POINTS);
    }

    /** The demands strictly within {@code time} after a demand. */
    private double count(double time, RandomGenerator random) {
        double left = time / gapMean * (1 - 1e-12);
        double count = 0;
        while (left > SINGLE_GAPS) {
            double block = Math.floor(left - 6 * gapVariation * Math.sqrt(left) - SINGLE_GAPS / 2.0);
            if (block < SINGLE_GAPS / 2.0) {
                break;
            }
            double scale = gapVariation * gapVariation;
            double taken = scale < 1e-18 ? block : scale * Variates.gamma(random, block / scale);
            if (taken < left) {
                count += block;
                left -= taken;
            }
        }
        while (true) {
            left -= Math.max(0, gaps.sample(random)) / gapMean;
            if (left <= 0) {
                return count;
            }
            count++;
        }
    }
}
