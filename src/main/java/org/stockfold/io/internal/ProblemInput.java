package org.stockfold.io.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.history.internal.History;

/**
 * What a problem's files say, before any demand is fitted or forecast. {@link Problem#fit} takes the usual next step.
 *
 * @param catalog in which the items of {@code fromHistory} have no demand yet
 * @param history the demand history, if there is one
 * @param fromHistory the ids of the items whose demand is to come from the history, which has a series for each
 * @param notes for the summary: how each column was understood, and what each cleaning rule changed
 * @param warnings what the planner should check
 * @param files every file that was read
 */
public record ProblemInput(
        Catalog catalog,
        @Nullable History history,
        Set<String> fromHistory,
        List<String> notes,
        List<String> warnings,
        List<Path> files) {}
