package org.stockfold.placement;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The planning entity: one stage and the service time that it quotes. The inbound service time follows from the
 * suppliers as a shadow variable, so a constraint can read all of a stage's figures from {@link #plan()}.
 */
@PlanningEntity
public final class StageChoice {
    @PlanningId
    private String id;

    @SuppressWarnings("UnusedVariable") // Timefold reads it.
    @ValueRangeProvider(id = "serviceTimes")
    private CountableValueRange<Double> range;

    @PlanningVariable(valueRangeProviderRefs = "serviceTimes")
    private @Nullable Double serviceTime;

    @ShadowVariable(supplierName = "slowestSupplier")
    private @Nullable Double inboundServiceTime;

    @PlanningPin
    private boolean fixed;

    private List<StageChoice> suppliers;
    private int number;
    private PlacementRun run;

    /** For Timefold's cloner, which then sets every field. */
    @SuppressWarnings("NullAway.Init")
    StageChoice() {}

    StageChoice(PlacementRun run, int number, List<StageChoice> suppliers) {
        this.run = run;
        this.number = number;
        this.suppliers = new ArrayList<>(suppliers);
        Stage stage = run.model.stages.get(number);
        double low = run.model.problem.low(number);
        id = stage.id();
        range = new ServiceTimeRange(run.model, low, run.ranges.cap(number));
        fixed = stage.fixedServiceTime() != null;
        serviceTime = fixed ? run.model.time(low) : null;
    }

    /** The stage. */
    public Stage stage() {
        return run.model.stages.get(number);
    }

    /** Whether a service time has been chosen. It has for every entity that {@code forEach} passes to a constraint. */
    public boolean isAssigned() {
        return serviceTime != null;
    }

    /** The service time chosen and the stock that it takes; throws {@link IllegalStateException} if there is none yet. */
    public StagePlan plan() {
        return new StagePlan(
                run.model, number, run.model.ticks(Objects.requireNonNullElse(inboundServiceTime, 0.0)), ticks());
    }

    /** The soft weight that equals {@code cost}, in money a year, for a penalty of an application's own. */
    public long softWeight(double cost) {
        return run.softWeight(cost);
    }

    /**
     * Suppliers that have no service time yet count as 0. The key aligns each stage with itself alone. Without one,
     * Timefold 1.32 takes time in the square of the stages to start.
     */
    @ShadowSources(value = "suppliers[].serviceTime", alignmentKey = "id")
    Double slowestSupplier() {
        double longest = 0;
        for (StageChoice supplier : suppliers) {
            Double time = supplier.serviceTime;
            longest = time != null && time > longest ? time : longest;
        }
        return longest;
    }

    double ticks() {
        if (serviceTime == null) {
            throw new IllegalStateException(
                    "Stage \"" + id + "\" has no service time yet. Solve first, or check isAssigned().");
        }
        return run.model.ticks(serviceTime);
    }

    /** Changes the variable with the notifications that the solver needs. */
    void change(ScoreDirector<PlacementSolution> director, double ticks) {
        if (serviceTime == null || ticks() != ticks) {
            director.beforeVariableChanged(this, "serviceTime");
            serviceTime = run.model.time(ticks);
            director.afterVariableChanged(this, "serviceTime");
        }
    }

    long costPenalty() {
        return softWeight(plan().cost());
    }

    boolean holdsForbiddenStock() {
        return !stage().stockAllowed() && plan().holdsStock();
    }

    @Override
    public String toString() {
        return id;
    }
}
