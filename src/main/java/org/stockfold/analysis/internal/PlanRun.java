package org.stockfold.analysis.internal;

import org.stockfold.planning.SolveMonitor;

/**
 * How the plan came about.
 *
 * @param source the name of the problem
 * @param solved whether the policies were chosen, as against those in use
 * @param monitor once it says stop, no further policy is evaluated for the report
 */
public record PlanRun(String source, boolean solved, long seed, double precision, int threads, SolveMonitor monitor) {}
