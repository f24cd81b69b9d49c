package org.stockfold.network.internal.tuning;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.Retailer;
import org.stockfold.network.internal.ControllerInternals;

/** The settings of all retailers of one controller. */
@PlanningSolution
public class NetworkTuning {
    /** A retailer that traded for fewer periods than this would be tuned to chance, so it only moves with others. */
    public static final int FEWEST_PERIODS = 30;

    private @Nullable TuningProblem problem;
    private double startingCost;

    /** In the order of their ids, so that the order of the network's list changes no search. */
    @PlanningEntityCollectionProperty
    private List<RetailerTuning> retailers = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    /** For Timefold's cloner. */
    public NetworkTuning() {}

    /** The problem with every setting at its start. */
    public NetworkTuning(TuningProblem problem) {
        this.problem = problem;
        startingCost = problem.simulate(problem.start()).cost();
        for (Retailer retailer : problem.start().retailers()) {
            int index = retailers.size();
            long traded = problem.paths().stream()
                    .mapToLong(path -> Math.max(0, path.periods() - Math.max(path.warmUp(), path.opens()[index])))
                    .sum();
            retailers.add(new RetailerTuning(retailer.id(), traded >= FEWEST_PERIODS));
        }
        retailers.sort(Comparator.comparing(RetailerTuning::id));
    }

    public TuningProblem problem() {
        return Objects.requireNonNull(problem);
    }

    /** The network with the current settings. */
    public Network network() {
        Network start = problem().start();
        ControllerInternals untuned =
                ControllerInternals.of(Controller.start(start, problem().strategy(), 0));
        List<Retailer> tuned = new ArrayList<>(start.retailers());
        for (RetailerTuning retailer : retailers) {
            int index = start.indexOf(retailer.id());
            tuned.set(index, retailer.applyTo(tuned.get(index), untuned.startingPoint(index)));
        }
        return Network.of(start.supplier(), tuned);
    }

    List<RetailerTuning> retailers() {
        return retailers;
    }

    /** The retailers that may move alone. */
    List<RetailerTuning> established() {
        return retailers.stream().filter(RetailerTuning::established).toList();
    }

    double startingCost() {
        return startingCost;
    }

    public @Nullable HardSoftLongScore getScore() {
        return score;
    }

    @ValueRangeProvider(id = "baseReorderPoints")
    public CountableValueRange<Integer> baseReorderPoints() {
        return Setting.BASE_REORDER_POINT.range();
    }

    @ValueRangeProvider(id = "safetyFactors")
    public CountableValueRange<Integer> safetyFactors() {
        return Setting.SAFETY_FACTOR.range();
    }

    @ValueRangeProvider(id = "supplierSafetyFactors")
    public CountableValueRange<Integer> supplierSafetyFactors() {
        return Setting.SUPPLIER_SAFETY_FACTOR.range();
    }

    @ValueRangeProvider(id = "maxSmoothings")
    public CountableValueRange<Integer> maxSmoothings() {
        return Setting.MAX_SMOOTHING.range();
    }

    @ValueRangeProvider(id = "orderQuantities")
    public CountableValueRange<Integer> orderQuantities() {
        return Setting.ORDER_QUANTITY.range();
    }
}
