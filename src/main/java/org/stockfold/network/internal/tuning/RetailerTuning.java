package org.stockfold.network.internal.tuning;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.stockfold.network.Retailer;
import org.stockfold.network.internal.StartingPoint;
import org.stockfold.support.internal.RangeChecks;

/** One retailer's settings, as steps away from where they started. Steps are free of units and of currency. */
@PlanningEntity
public class RetailerTuning {
    private static final double FACTOR_STEP = 0.25;
    private static final double QUANTITY_STEPS_PER_DOUBLING = 4;

    @PlanningId
    private String id = "";

    /** Whether it traded for long enough to be tuned by itself. */
    private boolean established;

    @PlanningVariable(valueRangeProviderRefs = "baseReorderPoints")
    private Integer baseReorderPoint = 0;

    @PlanningVariable(valueRangeProviderRefs = "safetyFactors")
    private Integer safetyFactor = 0;

    @PlanningVariable(valueRangeProviderRefs = "supplierSafetyFactors")
    private Integer supplierSafetyFactor = 0;

    @PlanningVariable(valueRangeProviderRefs = "maxSmoothings")
    private Integer maxSmoothing = 0;

    @PlanningVariable(valueRangeProviderRefs = "orderQuantities")
    private Integer orderQuantity = 0;

    /** For Timefold's cloner. */
    public RetailerTuning() {}

    RetailerTuning(String id, boolean established) {
        this.id = id;
        this.established = established;
    }

    String id() {
        return id;
    }

    boolean established() {
        return established;
    }

    int steps(Setting setting) {
        return switch (setting) {
            case BASE_REORDER_POINT -> baseReorderPoint;
            case SAFETY_FACTOR -> safetyFactor;
            case SUPPLIER_SAFETY_FACTOR -> supplierSafetyFactor;
            case MAX_SMOOTHING -> maxSmoothing;
            case ORDER_QUANTITY -> orderQuantity;
        };
    }

    void set(Setting setting, int steps) {
        switch (setting) {
            case BASE_REORDER_POINT -> baseReorderPoint = steps;
            case SAFETY_FACTOR -> safetyFactor = steps;
            case SUPPLIER_SAFETY_FACTOR -> supplierSafetyFactor = steps;
            case MAX_SMOOTHING -> maxSmoothing = steps;
            case ORDER_QUANTITY -> orderQuantity = steps;
        }
    }

    /** The retailer that these steps lead to. */
    Retailer applyTo(Retailer start, StartingPoint point) {
        int leadTime = point.leadTime();
        // The range then reaches six deviations either way, and down to a reorder point of 0.
        double baseStep = (start.demandSd() * Math.sqrt(leadTime) + start.meanDemand() * leadTime / 4) / 16;
        double base = point.baseReorderPoint() + baseReorderPoint * baseStep;
        double lot = start.orderQuantity() * Math.pow(2, orderQuantity / QUANTITY_STEPS_PER_DOUBLING);
        boolean wholeUnits = start.orderQuantity() == Math.rint(start.orderQuantity());
        return start.toBuilder()
                .baseReorderPoint(within(base, -RangeChecks.LARGEST))
                .safetyFactor(start.safetyFactor() + safetyFactor * FACTOR_STEP)
                .supplierSafetyFactor(point.supplierSafetyFactor() + supplierSafetyFactor * FACTOR_STEP)
                .maxSmoothing(Math.min(1, Math.scalb(start.maxSmoothing(), maxSmoothing)))
                .orderQuantity(wholeUnits ? within(Math.rint(lot), 1) : within(lot, 1 / RangeChecks.LARGEST))
                .build();
    }

    private static double within(double units, double least) {
        return Math.max(least, Math.min(RangeChecks.LARGEST, units));
    }

    @Override
    public String toString() {
        return id;
    }
}
