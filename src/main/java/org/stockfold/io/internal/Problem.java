package org.stockfold.io.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.history.internal.History;

/**
 * A problem as read from files.
 *
 * @param history the history from which demand was fitted, if any was
 * @param fitted the ids of the items whose demand came from that history
 * @param notes for the summary: how each column was understood, and what each cleaning rule changed
 * @param warnings what the planner should check
 * @param files every file that was read
 */
public record Problem(
        Catalog catalog,
        @Nullable History history,
        Set<String> fitted,
        List<String> notes,
        List<String> warnings,
        List<Path> files) {}
