package org.stockfold.network.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.network.Network;
import org.stockfold.network.internal.simulation.SiteTotals;
import org.stockfold.network.internal.simulation.SiteTotals.Rates;
import org.stockfold.probability.internal.Estimate;

/** One controller's figures: the whole network's in each sample, and each site's over all samples. */
final class Samples {
    private final Rates[] totals;
    private final double[] weights;
    private final Map<String, Rates> retailers = new LinkedHashMap<>();
    private Rates supplier = Rates.NONE;

    Samples(int count) {
        totals = new Rates[count];
        weights = new double[count];
        Arrays.fill(totals, Rates.NONE);
    }

    /** Records a sample that covers {@code share} of all the periods judged. */
    void add(int sample, double share, Network network, SiteTotals tally) {
        totals[sample] = tally.total();
        weights[sample] = share;
        supplier = supplier.plus(tally.supplier(), share);
        for (int i = 0; i < network.retailers().size(); i++) {
            retailers.merge(network.retailers().get(i).id(), Rates.NONE.plus(tally.retailer(i), share), Rates::plus);
        }
    }

    /** Adds another network's figures, over the same samples. */
    void add(Samples other) {
        for (int sample = 0; sample < totals.length; sample++) {
            totals[sample] = totals[sample].plus(other.totals[sample]);
            weights[sample] = other.weights[sample];
        }
        supplier = supplier.plus(other.supplier);
        other.retailers.forEach((id, rates) -> retailers.merge(id, rates, Rates::plus));
    }

    ControllerResult result(String name, Samples baseline, @Nullable Samples tunedBaseline) {
        List<ControllerResult.Site> sites = new ArrayList<>();
        sites.add(site("supplier", supplier, null));
        retailers.forEach((id, rates) -> sites.add(site(id, rates, rates.fillRate())));
        return new ControllerResult(
                name,
                estimate(sample -> totals[sample].cost()),
                savingOver(baseline),
                tunedBaseline == null ? null : savingOver(tunedBaseline),
                fillRate(),
                sites);
    }

    private Estimate savingOver(Samples baseline) {
        return estimate(sample -> baseline.totals[sample].cost() - totals[sample].cost());
    }

    private Estimate fillRate() {
        double[] demand = weighted(Rates::demand);
        if (Arrays.stream(demand).sum() == 0) {
            return new Estimate(1, 0);
        }
        Estimate lost = Estimate.ratio(weighted(Rates::lost), demand);
        return new Estimate(1 - lost.mean(), lost.halfWidth());
    }

    private double[] weighted(ToDoubleFunction<Rates> figure) {
        return IntStream.range(0, totals.length)
                .mapToDouble(i -> weights[i] * figure.applyAsDouble(totals[i]))
                .toArray();
    }

    /** Stretches of a history may differ in length by one period, which the mean allows for. */
    private Estimate estimate(IntToDoubleFunction figure) {
        double[] values = IntStream.range(0, totals.length).mapToDouble(figure).toArray();
        double mean = IntStream.range(0, totals.length)
                .mapToDouble(i -> weights[i] * values[i])
                .sum();
        return new Estimate(mean, Estimate.of(values).halfWidth());
    }

    private static ControllerResult.Site site(String id, Rates rates, @Nullable Double fillRate) {
        return new ControllerResult.Site(
                id, rates.holding(), rates.shortage(), rates.ordering(), rates.stock(), fillRate);
    }
}
