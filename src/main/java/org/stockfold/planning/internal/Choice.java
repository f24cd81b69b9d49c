package org.stockfold.planning.internal;

/**
 * What a solver found.
 *
 * @param options each item's option, in the order of the study's pools
 * @param breaksOwnConstraint whether it breaks a hard constraint of an application's own
 */
public record Choice(Option[] options, boolean breaksOwnConstraint) {}
