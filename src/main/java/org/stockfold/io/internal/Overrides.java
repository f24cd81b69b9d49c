package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.table.TableOptions;

/**
 * What a command's options add to a problem.
 *
 * @param defaults item fields, which replace the file's defaults but not an item's own values
 * @param limits changes the file's limits, given its time unit
 * @param history the files of a history, in place of the file's
 * @param current a saved plan whose policies are those in use
 */
public record Overrides(
        List<Default> defaults,
        BiFunction<Limits, TimeUnit, Limits> limits,
        List<Path> history,
        TableOptions tables,
        @Nullable Path current) {
    /** The file as it is. */
    public static final Overrides NONE =
            new Overrides(List.of(), (limits, unit) -> limits, List.of(), TableOptions.NONE, null);

    /**
     * One option.
     *
     * @param field the dotted name of the item field that it sets
     * @param value as a problem file would give it
     */
    public record Default(String option, String field, JsonNode value) {}
}
