package org.stockfold.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Decimals;

/** Recognizes the families of distribution for which a model has a formula or a shortcut. */
public final class DistributionForms {
    private static final Set<String> COUNTS = Set.of("poisson", "geometric", "negativeBinomial");
    private static final Set<String> GAMMAS = Set.of("gamma", "exponential");

    private DistributionForms() {}

    public static boolean isNormal(Distribution distribution) {
        return distribution.type().equals("normal");
    }

    public static boolean isPoisson(Distribution distribution) {
        return distribution.type().equals("poisson");
    }

    /** Poisson or negative binomial, of which the geometric is one. */
    public static boolean isCount(Distribution distribution) {
        return COUNTS.contains(distribution.type());
    }

    /** Gamma, of which the exponential is one. */
    public static boolean isGamma(Distribution distribution) {
        return GAMMAS.contains(distribution.type());
    }

    public static boolean isIntermittent(Distribution distribution) {
        return distribution.type().equals("intermittent");
    }

    /** The values of a constant or discrete distribution, rising; empty for any other. */
    public static double[] values(Distribution distribution) {
        return distribution.min() == distribution.max()
                ? new double[] {distribution.min()}
                : list(distribution, "values");
    }

    /** The probabilities that go with {@link #values}. */
    public static double[] probabilities(Distribution distribution) {
        return distribution.min() == distribution.max() ? new double[] {1} : list(distribution, "probabilities");
    }

    private static double[] list(Distribution distribution, String name) {
        return distribution.parameters().get(name) instanceof List<?> numbers
                ? numbers.stream().mapToDouble(number -> (Double) number).toArray()
                : new double[0];
    }

    /** The size of an intermittent distribution, or else the distribution itself. */
    public static Distribution size(Distribution distribution) {
        return distribution.parameters().get("size") instanceof Distribution size ? size : distribution;
    }

    /** The greatest quantity of which all {@link #values} are multiples: tiny if they have none, 0 without values. */
    public static double commonDivisor(Distribution distribution) {
        return Arrays.stream(values(distribution)).reduce(0, Decimals::gcd);
    }
}
