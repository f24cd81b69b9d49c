package org.stockfold.io.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.text.SpreadsheetText;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.RuleWords;

/** Writes plan.csv: one row an item, with durations in days and the time unit in the name of each rate. */
public final class PlanCsv {
    private static final int MOST_ATTRIBUTES = 100;

    private record Column(String name, Function<ItemPlan, @Nullable Object> cell) {}

    private final TimeUnit unit;
    private final List<Column> columns = new ArrayList<>();

    private PlanCsv(Plan plan) {
        unit = plan.timeUnit();
        String per = "Per" + Phrases.capital(Words.key(unit));
        add("id", ItemPlan::id);
        add("description", ItemPlan::description);
        add("rule", item -> RuleWords.of(item, unit));
        add("model", ItemPlan::model);
        add("policy", item -> Words.key(item.policy().type()));
        add(
                "reviewDays",
                item -> item.policy().reviewCycle() > 0 ? days(item.policy().reviewCycle()) : null);
        add("offsetDays", item -> days(item.policy().offset()));
        for (String level : List.of("reorderPoint", "orderUpTo", "orderQuantity", "lot", "safetyFactor")) {
            add(level, item -> PolicyJson.level(item.policy(), level));
        }
        add("demand" + per, ItemPlan::demandMean);
        add("orders" + per, item -> item.performance().orderRate());
        add("meanStock", item -> item.performance().meanStock());
        add("stockValue", item -> item.performance().meanStock() * item.unitCost());
        add("fillRate", item -> item.performance().service().fillRate());
        add("cycleService", item -> item.performance().service().cycleService());
        add("servedAtOnce", item -> item.performance().service().servedAtOnce());
        add("meanWaitDays", item -> days(item.performance().service().meanWait()));
        add("cost" + per, item -> item.performance().cost());
        add("ordering" + per, item -> item.performance().orderingCost());
        add("holding" + per, item -> item.performance().holdingCost());
        add("shortage" + per, item -> item.performance().shortageCost());
        add("operating" + per, item -> item.performance().operatingCost());
        add("method", item -> Words.key(item.performance().method()));
        add(
                "halfWidth" + per,
                item -> item.performance().method() == Method.SIMULATED
                        ? item.performance().halfWidth()
                        : null);
        add("ruleInUse", item -> item.current() == null ? null : RuleWords.of(item, item.current(), unit));
        add("saving" + per, item -> item.current() == null ? null : Saving.of(item));
        add("notes", item -> String.join(" ", notes(item)));
        plan.items().stream()
                .flatMap(item -> item.attributes().keySet().stream())
                .distinct()
                .sorted()
                .limit(MOST_ATTRIBUTES)
                .forEach(name ->
                        add("attributes." + name, item -> item.attributes().get(name)));
    }

    /** Writes the file whole or not at all. */
    public static void write(Plan plan, Path file) throws IOException {
        List<Column> columns = new PlanCsv(plan).columns;
        AtomicFiles.write(file, writer -> {
            // Without the mark Excel reads UTF-8 as a code page; with it some scripts misread the first header.
            if (plan.items().stream().anyMatch(PlanCsv::needsMark)) {
                writer.write('\uFEFF');
            }
            try (CsvWriter csv = CsvWriter.builder().build(writer)) {
                csv.writeRecord(
                        columns.stream().map(column -> cell(column.name())).toList());
                for (ItemPlan item : plan.items()) {
                    csv.writeRecord(columns.stream()
                            .map(column -> cell(column.cell().apply(item)))
                            .toList());
                }
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
        });
    }

    private void add(String name, Function<ItemPlan, @Nullable Object> cell) {
        columns.add(new Column(name, cell));
    }

    private @Nullable Double days(@Nullable Double time) {
        return time == null ? null : TimeUnit.DAY.convert(time, unit);
    }

    private static List<String> notes(ItemPlan item) {
        return Stream.concat(item.notes().stream(), item.performance().notes().stream())
                .toList();
    }

    private static boolean needsMark(ItemPlan item) {
        return (item.id() + item.description() + item.model() + item.attributes() + notes(item))
                .chars()
                .anyMatch(letter -> letter > 127);
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Words.plain(number);
        }
        return value == null ? "" : SpreadsheetText.protect(value.toString());
    }
}
