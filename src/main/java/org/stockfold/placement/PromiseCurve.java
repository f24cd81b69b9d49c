package org.stockfold.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.stockfold.placement.internal.Ticks;
import org.stockfold.planning.SolveMonitor;

/** Solves a chain again with every promise to outside customers shorter or longer by the same time. */
final class PromiseCurve {
    /** Of the time by which the promises must grow before no stock is needed. Cost falls fastest at the start. */
    private static final List<Double> LONGER = List.of(0.03, 0.1, 0.25, 0.5, 0.75, 1.0);

    private final PlacementPlan given;
    private final ChainModel model;
    private final List<Integer> promising;
    private final BiFunction<SupplyChain, double[], PlacementPlan> solver;

    /** The solver takes a chain and a feasible start. */
    PromiseCurve(PlacementPlan given, BiFunction<SupplyChain, double[], PlacementPlan> solver) {
        this.given = given;
        this.solver = solver;
        model = given.chain().model();
        promising = IntStream.range(0, model.stages.size())
                .filter(j -> model.stages.get(j).demand() != null)
                .boxed()
                .toList();
    }

    /** In ascending order. Once {@code stop} is true, no further point is started. */
    List<PromiseCost> points(SolveMonitor monitor, BooleanSupplier stop) {
        List<Double> changes = changes();
        List<PromiseCost> points = new ArrayList<>();
        double[] start = new double[model.stages.size()];
        Arrays.setAll(start, model.problem::low);
        for (double change : changes) {
            monitor.progress("Trying other promises", points.size(), changes.size());
            if (change == 0 || !stop.getAsBoolean()) {
                SupplyChain chain = change == 0 ? given.chain() : changed(change);
                PlacementPlan plan = change == 0 ? given : solver.apply(chain, start);
                // A plan stays feasible as promises grow, so the next search starts from it and cannot end higher.
                start = plan.isFeasible() ? plan.ticks() : start;
                double mean = promising.stream()
                        .mapToDouble(
                                j -> model.time(promise(chain.model().stages.get(j))))
                        .average()
                        .orElse(0);
                points.add(PromiseCost.of(model.time(change), mean, plan));
            }
        }
        return List.copyOf(points);
    }

    /** In ticks, and whole days unless the chain takes only a few. */
    private List<Double> changes() {
        double[] unstocked = model.withoutStock();
        double shorter = 0;
        double longer = 0;
        for (int j : promising) {
            if (model.stages.get(j).fixedServiceTime() == null) {
                double promise = model.ticks(model.stages.get(j).promise());
                shorter = Math.max(shorter, Math.min(promise, unstocked[j]) - model.problem.low(j));
                longer = Math.max(longer, unstocked[j] - promise);
            }
        }
        double grain = Math.max(shorter, longer) > 10 * Ticks.IN_DAY ? Ticks.IN_DAY : Ticks.IN_DAY / 100;
        TreeSet<Double> changes = new TreeSet<>(List.of(0.0, 0 - shorter, 0 - Math.floor(shorter / 2 / grain) * grain));
        for (double share : LONGER) {
            changes.add(Math.ceil(share * longer / grain) * grain);
        }
        return List.copyOf(changes);
    }

    /** In ticks. A promise beyond any path is as good as any other. */
    private double promise(Stage stage) {
        return Math.min(model.ticks(stage.promise()), Ticks.MOST_DAYS * Ticks.IN_DAY);
    }

    private SupplyChain changed(double change) {
        List<Stage> stages = new ArrayList<>(given.chain().stages());
        stages.replaceAll(stage -> {
            if (stage.demand() == null || stage.fixedServiceTime() != null) {
                return stage;
            }
            double least = model.problem.low(model.number(stage.id()));
            return stage.toBuilder()
                    .maxServiceTime(model.time(Math.max(least, promise(stage) + change)))
                    .build();
        });
        return given.chain().toBuilder().stages(stages).build();
    }
}
