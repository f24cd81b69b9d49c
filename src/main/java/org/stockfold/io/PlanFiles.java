package org.stockfold.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.io.internal.PlanCsv;
import org.stockfold.io.internal.PlanReader;
import org.stockfold.io.internal.PlanWorkbook;
import org.stockfold.io.internal.PlanWriter;
import org.stockfold.io.internal.SavedPolicies;
import org.stockfold.plan.Plan;

/** Reads and writes plan files, whose format docs/plan-file.md describes. */
public final class PlanFiles {
    private PlanFiles() {}

    /** Writes JSON that reads back as {@code plan}, whole or not at all, creating its folder if need be. */
    public static void write(Plan plan, Path file) throws IOException {
        PlanWriter.write(plan, file);
    }

    /** Writes a table for a spreadsheet, one row an item with its rule in words, whole or not at all. */
    public static void writeCsv(Plan plan, Path file) throws IOException {
        PlanCsv.write(plan, ExceptionList.of(plan), file);
    }

    /**
     * Writes the same table as an xlsx workbook, in which an id keeps its zeros, whole or not at all.
     *
     * @throws InvalidInputException if a sheet cannot hold so many items
     */
    public static void writeXlsx(Plan plan, Path file) throws IOException {
        PlanWorkbook.write(plan, ExceptionList.of(plan), file);
    }

    /**
     * Reads a plan that {@link #write} or the command line wrote.
     *
     * @throws InvalidInputException if the file cannot be read or is no plan
     */
    public static Plan read(Path file) {
        return PlanReader.read(file);
    }

    /**
     * The catalogue with the plan's policies as those in use, matched by id and converted to the catalogue's time unit.
     * Items that the plan lacks stay as they are.
     *
     * @throws InvalidInputException if the two have no item in common
     */
    public static Catalog asCurrent(Plan plan, Catalog catalog) {
        return asCurrent(SavedPolicies.of(plan, catalog.timeUnit()), catalog, warning -> {});
    }

    /**
     * The same for a saved plan: JSON, or a CSV or xlsx table that a planner may have edited.
     *
     * @param warnings is told of items that only one side has, and of what reading had to guess
     * @throws InvalidInputException if the file cannot be read, has a bad rule, or has none of the items
     */
    public static Catalog readAsCurrent(Path file, Catalog catalog, Consumer<String> warnings) {
        return asCurrent(SavedPolicies.read(file, catalog.timeUnit()), catalog, warnings);
    }

    private static Catalog asCurrent(SavedPolicies saved, Catalog catalog, Consumer<String> warnings) {
        saved.check(catalog.items()).forEach(warnings);
        List<Item> items = new ArrayList<>();
        for (Item item : catalog.items()) {
            Policy policy = saved.of(item.id());
            items.add(policy == null ? item : item.toBuilder().current(policy).build());
        }
        return catalog.toBuilder().items(items).build();
    }
}
