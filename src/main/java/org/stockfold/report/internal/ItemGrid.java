package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.analysis.internal.Neighbours;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.history.internal.History;
import org.stockfold.io.internal.Problem;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.RuleWords;

/** The item table of a plan, with a view of each item. Its size and its work are bounded whatever the catalogue's. */
final class ItemGrid {
    static final int MOST_VIEWS = 20_000;
    /** The most periods of history, over all views. */
    private static final int MOST_PERIODS = 5_000_000;

    private final Plan plan;
    private final Problem problem;
    private final PlanRun run;

    ItemGrid(Plan plan, Problem problem, PlanRun run) {
        this.plan = plan;
        this.problem = problem;
        this.run = run;
    }

    /** @param byCost the plan's items, the dearest first */
    DataGrid of(List<ItemPlan> byCost, ExceptionList exceptions) {
        TimeUnit unit = plan.timeUnit();
        List<ItemPlan> listed = byCost.subList(0, Math.min(DataGrid.MOST_ROWS, byCost.size()));
        History history = problem.history();
        List<String> periods = history == null ? List.of() : history.labels();
        List<ItemPlan> viewed = listed.subList(
                0, Math.min(listed.size(), Math.min(MOST_VIEWS, MOST_PERIODS / Math.max(1, periods.size()))));
        List<String> sentences = new ArrayList<>(List.of("Open an item for the reasons behind its rule."));
        if (viewed.size() < listed.size()) {
            sentences.add(
                    "Reasons and charts are given for the " + Words.number(viewed.size()) + " items that cost most.");
        }
        if (listed.size() < byCost.size()) {
            sentences.add("Of " + Words.number(byCost.size()) + " items, only the " + Words.number(listed.size())
                    + " that cost most are listed; plan.csv has all.");
        }
        boolean valued = listed.stream().anyMatch(item -> item.unitCost() > 0);
        return new DataGrid.Builder<>(listed)
                .column("Item", Format.TEXT, ItemPlan::id)
                .column("Description", Format.TEXT, item -> item.description().isEmpty() ? null : item.description())
                .column("Rule", Format.SENTENCE, item -> RuleWords.of(item, unit))
                .column(
                        Phrases.costLabel(unit),
                        Format.AMOUNT,
                        item -> item.performance().cost())
                .column(
                        "Saving a " + Words.key(unit),
                        Format.AMOUNT,
                        item -> run.solved() && item.current() != null ? Saving.of(item) : null)
                .column(
                        "Fill rate",
                        Format.SHARE,
                        item -> item.performance().service().fillRate())
                .column(
                        valued ? "Stock value" : "Mean stock, units",
                        Format.AMOUNT,
                        item -> (valued ? item.unitCost() : 1)
                                * item.performance().meanStock())
                .column("Demand a " + Words.key(unit), Format.AMOUNT, ItemPlan::demandMean)
                .filter("Rule changes", item -> run.solved() && Saving.isChanged(item))
                .filter("Exceptions", item -> exceptions.get(item) != null)
                .filter("Misses a target", PlanDigest::missesTarget)
                .filter("Moved by a shared limit", item -> item.withoutLimits() != null)
                .filter("Holds no stock", item -> item.performance().meanStock() == 0)
                .filter(
                        "Has notes",
                        item -> !item.notes().isEmpty()
                                || !item.performance().notes().isEmpty())
                .build("Items", "item", sentences, views(viewed, periods, exceptions), run.threads());
    }

    private List<String> views(List<ItemPlan> viewed, List<String> periods, ExceptionList exceptions) {
        Set<String> ids = viewed.stream().map(ItemPlan::id).collect(Collectors.toSet());
        Map<String, Item> items = problem.catalog().items().stream()
                .filter(item -> ids.contains(item.id()))
                .collect(Collectors.toMap(Item::id, item -> item));
        Map<String, Neighbours> neighbours =
                Neighbours.ofDearest(viewed, items, plan.items().size(), problem.catalog(), run);
        ItemViews views = new ItemViews(plan, problem, run.solved(), exceptions);
        return Packing.blocks(
                viewed,
                DataGrid.VIEWS_IN_BLOCK,
                run.threads(),
                block -> new ItemViews.Block(
                        periods,
                        block.stream()
                                .map(item -> views.of(
                                        item, Objects.requireNonNull(items.get(item.id())), neighbours.get(item.id())))
                                .toList()));
    }
}
