package org.stockfold.analysis.internal;

import java.util.List;
import org.stockfold.model.InventoryModel;
import org.stockfold.planning.SolveMonitor;

/**
 * How the plan came about.
 *
 * @param source the name of the problem
 * @param solved whether the policies were chosen, as against those in use
 * @param models those that the solve was given beside the registered ones
 * @param monitor once it says stop, no further policy is evaluated for the report
 */
public record PlanRun(
        String source,
        boolean solved,
        long seed,
        double precision,
        List<InventoryModel> models,
        int threads,
        SolveMonitor monitor) {}
