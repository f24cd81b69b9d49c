package org.stockfold.planning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.MenuTable;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/** Moves the prices to the maximum of the Lagrangian dual over the options at hand, by stabilized cutting planes. */
final class Dual {

    private final SharedLimits limits;
    private final Scales scales;
    private final Option[][] menus;
    private final int rows;
    private @Nullable MenuTable table;
    /** Each plane takes a pass over all options, and many items make the dual smooth, so those stop sooner. */
    private final double tolerance;

    Dual(SharedLimits limits, Scales scales, Option[][] menus) {
        this.limits = limits;
        this.scales = scales;
        this.menus = menus;
        rows = limits.rows.length;
        tolerance = menus.length > 1000 ? 2e-7 : 1e-9;
    }

    /** With pooled rows replaced by tangents, which follow the mix's variances until they settle at a local optimum. */
    Relaxation solve(double[] start, double[] variance, IntToDoubleFunction ceiling) {
        RootLines lines = RootLines.tangents(limits, scales, variance);
        Relaxation best = solve(lines, start, ceiling);
        for (int round = 0; round < 8 && overcharge(lines, best) > 1e-7 * Math.abs(best.value()); round++) {
            lines = RootLines.tangents(limits, scales, best.load().variance);
            best = solve(lines, best.prices().mean, ceiling);
        }
        return best;
    }

    /** What it costs, at the prices, that the lines lie above the roots at the mix's variances. */
    private double overcharge(RootLines lines, Relaxation mix) {
        double sum = 0;
        for (int r = 0; r < rows; r++) {
            double variance = mix.load().variance[r];
            sum += mix.prices().mean[r]
                    * (lines.intercept()[r] + lines.slope()[r] * variance - limits.rows[r].used(0, variance));
        }
        return sum;
    }

    /** With pooled rows replaced by the lines given. */
    Relaxation solve(RootLines lines, double[] start, IntToDoubleFunction ceiling) {
        if (limits.hasManyGroups()) {
            return new GroupPrices(limits, scales, lines).solve(menus, start, ceiling);
        }
        // The mixer counts in fair prices. Its own ceilings start low and rise on demand, which keeps it well scaled.
        double[] highest = new double[rows];
        double[] trial = new double[rows];
        double[] box = new double[rows];
        Arrays.setAll(highest, r -> ceiling.applyAsDouble(r) / scales.fairPrice(r));
        Arrays.setAll(trial, r -> Math.min(highest[r], start[r] / scales.fairPrice(r)));
        for (int r = 0; r < rows; r++) {
            box[r] = Math.min(highest[r], trial[r] > 0 ? 1.5 * trial[r] : 0.05);
        }
        PlanMixer mixer = new PlanMixer(box);
        List<Cut> cuts = new ArrayList<>();
        Cut best = cut(lines, trial, mixer, cuts);
        double caution = 0.5;
        for (int iteration = 0; ; iteration++) {
            double upper = mixer.solve();
            boolean widened = widen(mixer, highest);
            boolean closed = upper - best.value() <= tolerance * Math.abs(upper) + 1e-15;
            if ((closed && !widened) || iteration >= mostIterations()) {
                return result(best, cuts, mixer);
            }
            if (widened) {
                upper = mixer.solve();
            }
            double[] next = new double[rows];
            for (int r = 0; r < rows; r++) {
                next[r] = caution * best.point()[r] + (1 - caution) * mixer.price(r);
            }
            Cut cut = cut(lines, next, mixer, cuts);
            // A plane that does not cut off the mixer's own prices teaches it nothing: then try those prices.
            caution = cut.at(mixer) < upper - tolerance * Math.abs(upper) ? (rows > 4 ? 0.8 : 0.5) : 0;
            best = cut.value() > best.value() ? cut : best;
        }
    }

    private int mostIterations() {
        return Math.min(200 + 40 * rows, 60 + 40_000 / Math.max(1, rows));
    }

    private boolean widen(PlanMixer mixer, double[] highest) {
        boolean widened = false;
        for (int r = 0; r < rows; r++) {
            if (mixer.ceiling[r] < highest[r] && mixer.price(r) >= mixer.ceiling[r] * (1 - 1e-9)) {
                mixer.ceiling[r] = Math.min(highest[r], Math.max(1e-6, 3 * mixer.ceiling[r]));
                widened = true;
            }
        }
        return widened;
    }

    /** The plan that is cheapest at one point, as a plane that lies above the dual. */
    private record Cut(double[] point, RowPrices prices, Load load, double cost, double[] excess, double value) {
        double at(PlanMixer mixer) {
            double height = cost;
            for (int r = 0; r < excess.length; r++) {
                height += mixer.price(r) * excess[r];
            }
            return height;
        }
    }

    private Cut cut(RootLines lines, double[] point, PlanMixer mixer, List<Cut> cuts) {
        double[] mean = new double[rows];
        Arrays.setAll(mean, r -> point[r] * scales.fairPrice(r));
        RowPrices prices = lines.prices(limits, mean);
        if (table == null) {
            table = new MenuTable(limits, menus);
        }
        Load load = table.cheapest(prices);
        double cost = load.cost / scales.cost();
        double[] excess = new double[rows];
        double value = cost;
        for (int r = 0; r < rows; r++) {
            excess[r] = lines.excess(limits, load, r) / scales.rows()[r];
            value += point[r] * excess[r];
        }
        Cut cut = new Cut(point, prices, load, cost, excess, value);
        cuts.add(cut);
        mixer.add(cost, excess);
        return cut;
    }

    private Relaxation result(Cut best, List<Cut> cuts, PlanMixer mixer) {
        List<Relaxation.Part> parts = new ArrayList<>();
        Load load = new Load(limits);
        mixer.weights().forEach((index, weight) -> {
            parts.add(new Relaxation.Part(cuts.get(index).prices(), weight));
            load.add(cuts.get(index).load(), weight);
        });
        // Cautious steps only approach 0; a row that the mix leaves slack has no price at all.
        RowPrices prices = best.prices().times(r -> mixer.price(r) == 0 && best.point()[r] < 1e-6 ? 0 : 1);
        return new Relaxation(prices, best.value() * scales.cost(), parts, load);
    }
}
