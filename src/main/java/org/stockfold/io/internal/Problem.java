package org.stockfold.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.history.internal.DemandFitter;
import org.stockfold.history.internal.History;
import org.stockfold.history.internal.Spike;

/**
 * A problem from files, ready to plan: every item has its demand.
 *
 * @param history the history from which demand was fitted, if any was
 * @param fitted the ids of the items whose demand came from that history
 * @param notes for the summary: how each column was understood, and what each cleaning rule changed
 * @param warnings what the planner should check
 * @param spikes the one-off peaks that count in the fitted demand
 * @param files every file that was read
 */
public record Problem(
        Catalog catalog,
        @Nullable History history,
        Set<String> fitted,
        List<String> notes,
        List<String> warnings,
        List<Spike> spikes,
        List<Path> files) {
    /** Fits demand to the whole history, for the items that give none; throws {@link InvalidInputException}. */
    public static Problem fit(ProblemInput input) {
        Catalog catalog = input.catalog();
        History history = input.history();
        List<String> notes = new ArrayList<>(input.notes());
        List<String> warnings = new ArrayList<>(input.warnings());
        List<Spike> spikes = List.of();
        if (history != null && !input.fromHistory().isEmpty()) {
            DemandFitter.Result fit = DemandFitter.fit(catalog, input.fromHistory(), history);
            catalog = catalog.toBuilder().items(fit.items()).build();
            notes.addAll(fit.notes());
            warnings.addAll(fit.warnings());
            spikes = fit.spikes();
        }
        return new Problem(
                catalog,
                history,
                input.fromHistory(),
                List.copyOf(notes),
                List.copyOf(warnings),
                spikes,
                input.files());
    }
}
