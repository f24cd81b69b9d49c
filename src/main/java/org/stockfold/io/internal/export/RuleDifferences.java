package org.stockfold.io.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stockfold.analysis.internal.erp.Departure;
import org.stockfold.analysis.internal.erp.ErpFigures;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.io.internal.text.SheetFigures;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;

/** The rules that a system will run otherwise than the plan: why, and with what service and stock. */
final class RuleDifferences {
    /** A warning names the items that lose more fill rate than this, or whose shortage doubles. */
    private static final double MOST_LOST = 0.01;

    /** Below this a change in the fill rate is within the error of the figures. */
    private static final double LEAST_LOST = 0.001;

    /** A warning is given once the stock of these items is this many times the plan's. */
    private static final double MOST_STOCK = 1.1;

    private static final List<String> HEADERS = List.of(
            "id", "differences", "plannedFillRate", "fillRate", "halfWidth", "plannedMeanStock", "meanStock", "method");

    private record Scored(Item item, double plannedFillRate, double plannedStock, ErpFigures figures) {
        double lost() {
            return plannedFillRate - figures.fillRate();
        }
    }

    private final String system;
    private final List<RuleExport.Placed<?>> differing = new ArrayList<>();

    RuleDifferences(String system, List<? extends RuleExport.Placed<?>> rules) {
        this.system = system;
        rules.stream().filter(each -> !each.rule().departures().isEmpty()).forEach(differing::add);
    }

    void write(Path file, ExportRemarks remarks) throws IOException {
        List<List<?>> rows = new ArrayList<>();
        List<Scored> scored = new ArrayList<>();
        List<String> unscored = new ArrayList<>();
        for (RuleExport.Placed<?> placed : differing) {
            Set<Departure> departures = placed.rule().departures();
            departures.forEach(departure -> remarks.add(sentence(departure), placed.item()));
            Double promised = placed.plan().performance().service().fillRate();
            double stock = placed.plan().performance().meanStock();
            ErpFigures figures = placed.rule().figures();
            if (promised == null || figures == null) {
                unscored.add(placed.item().id());
            } else {
                scored.add(new Scored(placed.item(), promised, stock, figures));
            }
            rows.add(List.of(
                    placed.item().id(),
                    departures.stream().map(Words::key).collect(Collectors.joining(" ")),
                    promised == null ? "" : SheetFigures.share(promised),
                    figures == null ? "" : SheetFigures.share(figures.fillRate()),
                    figures == null || figures.halfWidth() == 0 ? "" : SheetFigures.amount(figures.halfWidth()),
                    SheetFigures.amount(stock),
                    figures == null ? "" : SheetFigures.amount(figures.meanStock()),
                    figures == null ? "" : Words.key(figures.method())));
        }
        RuleExport.writeCsv(file, HEADERS, rows);
        if (differing.isEmpty()) {
            remarks.conclude(system + " will order as the plan does.");
        }
        if (!scored.isEmpty()) {
            sumUp(scored, file, remarks);
            warnOfService(scored, file, remarks);
        }
        if (!unscored.isEmpty()) {
            remarks.warn(system + " will order " + Words.items(unscored)
                    + " otherwise than the plan, and there is no figure for the service that this gives.");
        }
    }

    private String sentence(Departure departure) {
        return switch (departure) {
            case DAILY -> system + " will check a rule every day that the plan reviews at other times";
            case NO_MULTIPLE ->
                "Without --export-version no multiple is written, so orders are not in whole packs or lots,"
                        + " and the maximum is the highest level that the plan reaches";
            case WHOLE_UNITS ->
                "Without --export-version a maximum has one unit to spare, since Odoo may round an order down to whole units";
            case NO_MINIMUM_ORDER ->
                system + "'s rules have no minimum order, so the maximum was raised until every order reaches it";
            case NO_ORDER_LIMIT -> system + " cannot limit the size of an order";
            case NO_MAXIMUM -> system + " has no maximum, so it requests the plan's mean order as a fixed quantity";
            case TOPS_UP ->
                "After a large demand " + system + " requests only up to the level, where the plan orders several lots";
            case RAISED -> "The level is above the plan's reorder point, so as to keep its fill rate";
            case LINE -> system + " orders a batch, where the plan runs a line until stock reaches a level";
        };
    }

    private void sumUp(List<Scored> scored, Path file, ExportRemarks remarks) {
        ToDoubleFunction<ToDoubleFunction<Scored>> sum =
                figure -> scored.stream().mapToDouble(figure).sum();
        boolean anyDemand = sum.applyAsDouble(each -> each.item.demand().mean()) > 0;
        ToDoubleFunction<Scored> weight = each -> anyDemand ? each.item.demand().mean() : 1;
        double total = sum.applyAsDouble(weight);
        double promised = sum.applyAsDouble(each -> weight.applyAsDouble(each) * each.plannedFillRate) / total;
        double served = sum.applyAsDouble(each -> weight.applyAsDouble(each) * each.figures.fillRate()) / total;
        double halfWidth =
                Math.sqrt(sum.applyAsDouble(each -> Math.pow(weight.applyAsDouble(each) * each.figures.halfWidth(), 2)))
                        / total;
        boolean valued = scored.stream().anyMatch(each -> each.item.unitCost() > 0);
        double planned = sum.applyAsDouble(each -> each.plannedStock * (valued ? each.item.unitCost() : 1));
        double held = sum.applyAsDouble(each -> each.figures.meanStock() * (valued ? each.item.unitCost() : 1));
        Method method = Collections.max(
                scored.stream().map(each -> each.figures.method()).toList());
        String items = scored.size() == 1 ? "this item" : "these " + Words.count(scored.size(), "item");
        String stock = valued ? "stock worth " + Phrases.amount(held) : Phrases.amount(held) + " units";
        remarks.conclude("In " + system + " " + items + " will have a fill rate of " + Phrases.share(served)
                + " (the plan: " + Phrases.share(promised) + ") and hold " + stock + " (the plan: "
                + Phrases.amount(planned) + "). The figures are " + Words.key(method)
                + (halfWidth > 0 ? ", to within " + Words.number(Math.max(0.01, 100 * halfWidth), 1) + " points" : "")
                + "; " + file.getFileName() + " has each item's.");
        if (planned > 0 && held > MOST_STOCK * planned) {
            remarks.warn("In " + system + " "
                    + Words.items(scored.stream().map(each -> each.item.id()).toList()) + " will hold "
                    + Words.number(100 * (held / planned - 1), 2) + "% more stock than in the plan. "
                    + file.getFileName() + " says why.");
        }
    }

    private void warnOfService(List<Scored> scored, Path file, ExportRemarks remarks) {
        List<Scored> worse = scored.stream()
                .filter(each -> each.lost() > Math.max(LEAST_LOST, Math.min(MOST_LOST, 1 - each.plannedFillRate)))
                .sorted(Comparator.comparingDouble(Scored::lost).reversed())
                .toList();
        if (!worse.isEmpty()) {
            Scored worst = worse.get(0);
            remarks.warn("In " + system + " "
                    + Words.items(worse.stream().map(each -> each.item.id()).toList())
                    + " will serve less than the plan says: " + Phrases.share(worst.figures.fillRate())
                    + " instead of " + Phrases.share(worst.plannedFillRate) + (worse.size() > 1 ? " for the first" : "")
                    + " (" + Words.key(worst.figures.method()) + "). " + file.getFileName() + " says why.");
        }
    }
}
