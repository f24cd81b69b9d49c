package org.stockfold.planning.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/** Finds the prices of many rows, by handing the options at hand to {@link InteriorPoint} as a linear programme. */
final class GroupPrices {
    private final SharedLimits limits;
    private final Scales scales;
    private final RootLines lines;

    GroupPrices(SharedLimits limits, Scales scales, RootLines lines) {
        this.limits = limits;
        this.scales = scales;
        this.lines = lines;
    }

    Relaxation solve(Option[][] menus, double[] start, IntToDoubleFunction ceiling) {
        List<InteriorPoint.Block> blocks = Arrays.stream(menus).map(this::block).toList();
        Load nothing = new Load(limits);
        double[] scaled = new InteriorPoint(
                        blocks,
                        byRow(r -> -lines.excess(limits, nothing, r) / scales.rows()[r]),
                        byRow(r -> ceiling.applyAsDouble(r) / scales.fairPrice(r)),
                        byRow(r -> start[r] / scales.fairPrice(r)))
                .solve();
        RowPrices prices =
                lines.prices(limits, byRow(r -> Math.min(ceiling.applyAsDouble(r), scaled[r] * scales.fairPrice(r))));
        Load mix = new Load(limits);
        for (int i = 0; i < menus.length; i++) {
            for (int j = 0; j < menus[i].length; j++) {
                mix.add(menus[i][j], blocks.get(i).x[j]);
            }
        }
        double value = prices.leastTotal(menus)
                + Arrays.stream(byRow(r -> prices.mean[r] * lines.excess(limits, nothing, r)))
                        .sum();
        return new Relaxation(prices, value, List.of(new Relaxation.Part(prices, 1)), mix);
    }

    private double[] byRow(IntToDoubleFunction value) {
        return IntStream.range(0, limits.rows.length).mapToDouble(value).toArray();
    }

    private InteriorPoint.Block block(Option[] menu) {
        int[] own = menu[0].weights.rows;
        int[] capacity = limits.capacity == null
                ? new int[0]
                : Arrays.stream(menu)
                        .flatMapToInt(option -> Arrays.stream(limits.capacityRows(option)))
                        .distinct()
                        .sorted()
                        .toArray();
        int[] rows = Arrays.copyOf(own, own.length + capacity.length);
        System.arraycopy(capacity, 0, rows, own.length, capacity.length);
        double[] cost = new double[menu.length];
        double[][] draws = new double[rows.length][menu.length];
        for (int j = 0; j < menu.length; j++) {
            Option option = menu[j];
            cost[j] = option.cost / scales.cost();
            for (int k = 0; k < own.length; k++) {
                draws[k][j] = draw(own[k], limits.mean(option, k), limits.variance(option, k));
            }
            for (int r : limits.capacityRows(option)) {
                draws[own.length + Arrays.binarySearch(capacity, r)][j] =
                        draw(r, option.orderMean, option.orderVariance);
            }
        }
        return new InteriorPoint.Block(rows, cost, draws);
    }

    private double draw(int row, double mean, double variance) {
        return (mean + lines.slope()[row] * variance) / scales.rows()[row];
    }
}
