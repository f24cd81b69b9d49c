package org.stockfold.network.internal.study;

import java.util.List;

/**
 * The networks to study. All have the same number of runs and of periods.
 *
 * @param periodDays the length of one period in days
 * @param notes how the input was understood, as sentences
 */
public record NetworkProblem(double periodDays, List<Scenario> scenarios, List<String> notes) {}
