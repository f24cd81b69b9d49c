package org.stockfold.probability;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** A finite list of values, kept in rising order. */
final class FiniteDistribution extends Distribution {
    private static final long serialVersionUID = 1;

    private final String type;
    private final double[] values;
    private final double[] probabilities;
    /** From each index on: the probability, and the sum of probability times value. */
    private final double[] tail;

    private final double[] tailMean;

    FiniteDistribution(String type, List<Double> givenValues, List<Double> givenProbabilities) {
        if (givenValues.isEmpty() || givenValues.size() != givenProbabilities.size()) {
            throw new IllegalArgumentException("there are " + givenValues.size() + " values and "
                    + givenProbabilities.size() + " probabilities. Give one probability for each value.");
        }
        TreeMap<Double, Double> merged = new TreeMap<>();
        double total = 0;
        for (int i = 0; i < givenValues.size(); i++) {
            double value = Parameters.notNegative("values[" + i + "]", givenValues.get(i));
            double probability = Parameters.notNegative("probabilities[" + i + "]", givenProbabilities.get(i));
            total += probability;
            if (probability > 0) {
                merged.merge(value + 0.0, probability, Double::sum);
            }
        }
        if (Math.abs(total - 1) > 1e-6) {
            throw new IllegalArgumentException("probabilities sum to " + total + ". Make them sum to 1.");
        }
        // Left alone within rounding error, so that writing and reading again gives an equal distribution.
        double sum = Math.abs(total - 1) < 1e-13 ? 1 : total;
        this.type = type;
        values = merged.keySet().stream().mapToDouble(value -> value).toArray();
        probabilities =
                merged.values().stream().mapToDouble(share -> share / sum).toArray();
        tail = new double[values.length + 1];
        tailMean = new double[values.length + 1];
        for (int i = values.length - 1; i >= 0; i--) {
            tail[i] = i == 0 ? 1 : tail[i + 1] + probabilities[i];
            tailMean[i] = tailMean[i + 1] + probabilities[i] * values[i];
        }
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public Map<String, Object> parameters() {
        return type.equals("constant")
                ? Parameters.of("value", values[0])
                : Parameters.of("values", boxed(values), "probabilities", boxed(probabilities));
    }

    private static List<Double> boxed(double[] numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }

    @Override
    public double mean() {
        return tailMean[0];
    }

    @Override
    public double variance() {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += probabilities[i] * (values[i] - mean()) * (values[i] - mean());
        }
        return sum;
    }

    @Override
    public double min() {
        return values[0];
    }

    @Override
    public double max() {
        return values[values.length - 1];
    }

    @Override
    public boolean hasWholeValues() {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    private int firstAbove(double x) {
        int found = Arrays.binarySearch(values, x + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    @Override
    public double survival(double x) {
        return tail[firstAbove(x)];
    }

    @Override
    public double loss(double x) {
        int first = firstAbove(x);
        return Math.max(0, tailMean[first] - x * tail[first]);
    }

    @Override
    public double quantile(double probability) {
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tail[middle + 1] <= 1 - probability + 1e-15) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return values[low];
    }

    @Override
    public double sample(RandomGenerator random) {
        return values.length == 1 ? values[0] : quantile(random.nextDouble());
    }
}
