package org.stockfold.io.internal.network;

import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.JsonValue;
import org.stockfold.io.internal.Units;
import org.stockfold.io.internal.table.TableOptions;

/**
 * What the command line adds to a network problem.
 *
 * @param given the options that stand for fields of the file
 */
public record NetworkOptions(List<Given> given, @Nullable Path history, TableOptions tables) {
    public static final NetworkOptions NONE = new NetworkOptions(List.of(), null, TableOptions.NONE);

    /**
     * One option.
     *
     * @param field its dotted name in the file; a retailer's fields start with {@code defaults.}
     * @param plainNumber false for a duration, a rate, a share or a word
     */
    public record Given(String flag, String field, String text, boolean plainNumber) {}

    /** The options whose fields start with {@code prefix}, by the rest of the name. */
    Map<String, JsonValue> under(String prefix, TimeUnit unit) {
        Map<String, JsonValue> values = new LinkedHashMap<>();
        for (Given option : given) {
            if (option.field().startsWith(prefix)) {
                values.put(
                        option.field().substring(prefix.length()),
                        new JsonValue(
                                option.plainNumber()
                                        ? DoubleNode.valueOf(Units.amount(option.flag(), option.text()))
                                        : TextNode.valueOf(option.text()),
                                option.flag(),
                                unit));
            }
        }
        return values;
    }
}
