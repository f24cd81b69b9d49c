package org.stockfold.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.placement.internal.StageGraph;
import org.stockfold.placement.internal.Ticks;
import org.stockfold.placement.internal.TimingProblem;
import org.stockfold.probability.internal.StandardNormal;
import org.stockfold.support.internal.Words;

/**
 * A chain in numbers, with its stages in {@link StageOrder}. With q units of a supplier i in one of its customer j:
 *
 * <pre>
 * value(j)    = costAdded(j) + sum over suppliers of q x value(i)
 * mean(i)     = own mean + sum over customers of q x mean(j)
 * buffer(i)^2 = (z x own sd)^2 + sum over customers of (q x buffer(j))^2,  z the normal quantile of the cycle service
 * safety stock = buffer x sqrt(net lead time)
 * </pre>
 */
final class ChainModel {
    final List<Stage> stages;
    final TimeUnit unit;
    final double[] value;
    final double[] mean;
    final TimingProblem problem;
    private final double[] buffer;
    private final Map<String, Integer> numbers = new HashMap<>();

    ChainModel(List<Stage> given, List<Link> givenLinks, TimeUnit unit, double yearlyHoldingRate) {
        this.unit = unit;
        stages = StageOrder.of(given, givenLinks);
        stages.forEach(stage -> numbers.put(stage.id(), numbers.size()));
        List<Link> links = givenLinks.stream()
                .sorted(Comparator.comparingInt((Link link) -> number(link.from()))
                        .thenComparingInt(link -> number(link.to())))
                .toList();
        int[] from = links.stream().mapToInt(link -> number(link.from())).toArray();
        int[] to = links.stream().mapToInt(link -> number(link.to())).toArray();
        value = each(Stage::costAdded);
        mean = each(stage -> stage.demand() == null ? 0 : stage.demand().mean());
        buffer = each(ChainModel::ownBuffer);
        for (int k = 0; k < from.length; k++) {
            value[to[k]] += links.get(k).quantity() * value[from[k]];
        }
        for (int k = from.length - 1; k >= 0; k--) {
            mean[from[k]] += links.get(k).quantity() * mean[to[k]];
            buffer[from[k]] = Math.hypot(buffer[from[k]], links.get(k).quantity() * buffer[to[k]]);
        }
        double[] weight = new double[value.length];
        boolean[] stockless = new boolean[value.length];
        for (int j = 0; j < weight.length; j++) {
            weight[j] = yearlyHoldingRate * value[j] * safetyStock(j, 1);
            stockless[j] = !stages.get(j).stockAllowed();
        }
        problem = new TimingProblem(
                new StageGraph(weight.length, from, to),
                each(stage -> ticks(stage.leadTime())),
                weight,
                stockless,
                each(stage -> ticks(Objects.requireNonNullElse(stage.fixedServiceTime(), 0.0))),
                each(stage -> ticks(stage.promise())));
        checkSizes();
        checkPromises();
    }

    private double[] each(ToDoubleFunction<Stage> figure) {
        return stages.stream().mapToDouble(figure).toArray();
    }

    private static double ownBuffer(Stage stage) {
        Demand demand = stage.demand();
        Double service = stage.cycleService();
        return demand == null || service == null ? 0 : Math.max(0, StandardNormal.quantile(service)) * demand.sd();
    }

    int number(String id) {
        Integer number = numbers.get(id);
        if (number == null) {
            throw new IllegalArgumentException("The chain has no stage " + Words.quoted(id) + ".");
        }
        return number;
    }

    /** Adding 0 turns -0 into 0, which sorts alike. */
    double ticks(double time) {
        return Ticks.of(time, unit) + 0.0;
    }

    double time(double ticks) {
        return Ticks.time(ticks, unit);
    }

    double safetyStock(int stage, double netTicks) {
        return buffer[stage] * Math.sqrt(time(netTicks));
    }

    /** How long each stage takes if no stage holds stock, in ticks. */
    double[] withoutStock() {
        double[] ready = new double[stages.size()];
        for (int j = 0; j < ready.length; j++) {
            ready[j] = Math.max(problem.low(j), problem.graph().inbound(j, ready) + problem.lead(j));
        }
        return ready;
    }

    private void checkSizes() {
        for (int j = 0; j < value.length; j++) {
            if (!(Math.max(value[j], Math.max(mean[j], buffer[j])) < 1e100)) {
                throw new InvalidInputException(ChainChecks.name(stages.get(j))
                        + ": its value or demand adds up to more than 1e100. Check the quantities on the links.");
            }
        }
        if (Arrays.stream(withoutStock()).anyMatch(ticks -> ticks > Ticks.MOST_DAYS * Ticks.IN_DAY)) {
            throw new InvalidInputException("the lead times along a path add up to more than "
                    + Words.count(Ticks.MOST_DAYS, "day") + ". Check their unit.");
        }
    }

    private void checkPromises() {
        List<String> broken = IntStream.range(0, stages.size())
                .filter(j -> problem.low(j) > ticks(stages.get(j).promise()))
                .mapToObj(this::brokenPromise)
                .toList();
        if (!broken.isEmpty()) {
            throw new InvalidInputException(broken);
        }
    }

    /** Follows the slowest inputs back through the stages that may hold no stock. */
    private String brokenPromise(int last) {
        List<String> path = new ArrayList<>();
        String fixed = "";
        for (int j = last; j >= 0; ) {
            Stage stage = stages.get(j);
            path.add(0, stage.id());
            if (j != last && stage.fixedServiceTime() != null && problem.low(j) == ticks(stage.promise())) {
                fixed = ", and the service time of " + Words.quoted(stage.id()) + " is fixed at "
                        + words(problem.low(j));
                break;
            }
            j = Arrays.stream(problem.graph().suppliers(j))
                    .filter(i -> problem.low(i) > 0)
                    .reduce((one, other) -> problem.low(other) > problem.low(one) ? other : one)
                    .orElse(-1);
        }
        Stage stage = stages.get(last);
        return ChainChecks.name(stage) + " promises " + words(ticks(stage.promise())) + " but needs "
                + words(problem.low(last)) + ": no stock is allowed at "
                + ChainChecks.path(path.subList(fixed.isEmpty() ? 0 : 1, path.size())) + fixed
                + ". Allow stock there, or promise a longer time.";
    }

    private String words(double ticks) {
        return Words.number(time(ticks), 10) + " " + Words.key(unit) + (time(ticks) == 1 ? "" : "s");
    }
}
