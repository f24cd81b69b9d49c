package org.stockfold.planning.internal.result;

import java.util.List;
import org.stockfold.planning.internal.limits.Option;

/**
 * What a solver found.
 *
 * @param options each item's option, in the order of the study's pools
 * @param breaksOwnConstraint whether it breaks a hard constraint of an application's own
 * @param ownConstraints the names of the application's constraints under which it was found
 */
public record SolverChoice(Option[] options, boolean breaksOwnConstraint, List<String> ownConstraints) {}
