package org.stockfold.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.placement.PlacementPlan;
import org.stockfold.placement.PromiseCost;
import org.stockfold.placement.StagePlan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.PlacementWords;

/** The report on where a chain holds its safety stock. */
public final class PlacementReport {
    private final PlacementPlan plan;
    private final @Nullable PlacementPlan today;
    private final TimeUnit unit;

    private PlacementReport(PlacementPlan plan) {
        this.plan = plan;
        today = plan.current();
        unit = plan.chain().timeUnit();
    }

    /** Writes the file whole or not at all. The remarks are the notes and warnings from reading. */
    public static void write(
            PlacementPlan plan, List<PromiseCost> curve, List<String> remarks, String source, Path file)
            throws IOException {
        PlacementReport report = new PlacementReport(plan);
        Html.write(
                new Page(
                        "Safety stock placement",
                        source,
                        PlacementWords.headline(plan),
                        !plan.isFeasible(),
                        report.figures(),
                        List.of(report.network(), report.promises(curve)),
                        report.grid(),
                        List.of(report.assumptions(), new Section("Notes on the data").remarks(remarks))),
                file);
    }

    private List<Page.Figure> figures() {
        List<Page.Figure> figures = new ArrayList<>();
        double value = plan.cost() / plan.chain().yearlyHoldingRate();
        figures.add(new Page.Figure(
                "Cost a year", Phrases.brief(plan.cost()), "to hold safety stock worth " + Phrases.brief(value)));
        if (today != null) {
            double saving = today.cost() - plan.cost();
            figures.add(new Page.Figure(
                    saving < 0 ? "Extra cost a year" : "Saving a year",
                    Phrases.brief(Math.abs(saving)),
                    "against " + Phrases.brief(today.cost()) + " at today's service times"));
        }
        figures.add(new Page.Figure(
                "Stocking points",
                Words.number(PlacementWords.stockingPoints(plan).size()),
                "of " + Words.count(plan.stages().size(), "stage") + " with "
                        + Words.count(plan.chain().links().size(), "link")));
        Double gap = plan.gap();
        figures.add(new Page.Figure(
                "Gap",
                gap == null ? "unknown" : plan.isOptimal() ? "none" : PlacementWords.gap(gap),
                PlacementWords.proof(plan)));
        return figures;
    }

    private Section network() {
        Section section = new Section("Where the stock sits");
        if (today != null) {
            section.say(String.join(" ", PlacementWords.saving(plan, today)));
        }
        section.say(
                "Goods flow from left to right. A filled box with a triangle holds safety stock, and its bar shows the yearly cost."
                        + " Choose a stage to see only what feeds it and what it feeds.");
        section.drawing = Packing.pack(ChainDrawing.of(plan));
        return section;
    }

    private Section promises(List<PromiseCost> curve) {
        Section section = new Section("Cost against the promise to customers");
        List<PromiseCost> kept =
                curve.stream().filter(point -> point.plan().isFeasible()).toList();
        if (kept.size() < 2) {
            return section;
        }
        String label = PlacementWords.timed("Mean service time promised", unit);
        Chart chart = new Chart("Safety stock cost", label, "Cost a year")
                .add(
                        "Best plan found",
                        Chart.Shape.CURVE,
                        kept,
                        PromiseCost::meanPromise,
                        point -> point.plan().cost())
                .wide();
        kept.stream()
                .filter(point -> point.change() == 0)
                .forEach(point -> chart.spot("This plan", point.meanPromise(), plan.cost()));
        List<List<String>> rows = new ArrayList<>();
        for (PromiseCost point : kept) {
            Double gap = point.plan().gap();
            rows.add(List.of(
                    point.change() == 0
                            ? "As given"
                            : Words.count(Math.abs(point.change()), Words.key(unit))
                                    + (point.change() < 0 ? " shorter" : " longer"),
                    Phrases.amount(point.meanPromise()),
                    Phrases.amount(point.plan().cost()),
                    Words.number(PlacementWords.stockingPoints(point.plan()).size()),
                    gap == null ? "unknown" : point.plan().isOptimal() ? "none" : PlacementWords.gap(gap)));
        }
        return section.say(
                        "Each point is the chain solved again, with every promise to customers shorter or longer by the same time."
                                + " A promise goes no lower than its stage can keep, and a fixed service time stays.")
                .charts(List.of(chart))
                .table(List.of("Promises", label, "Cost a year", "Stocking points", "Gap"), 1, rows);
    }

    private DataGrid grid() {
        List<StagePlan> stages = PlacementWords.dearestFirst(plan);
        List<String> sentences =
                new ArrayList<>(List.of("The net lead time is the time that a stage's stock must cover."));
        if (stages.size() > DataGrid.MOST_ROWS) {
            sentences.add(
                    "These are the dearest " + Words.count(DataGrid.MOST_ROWS, "stage") + "; placement.csv has all.");
        }
        return new DataGrid.Builder<>(stages.subList(0, Math.min(stages.size(), DataGrid.MOST_ROWS)))
                .column("Stage", Format.TEXT, stage -> stage.stage().id())
                .column(
                        "Description",
                        Format.TEXT,
                        stage -> stage.stage().description().isEmpty()
                                ? null
                                : stage.stage().description())
                .column(
                        PlacementWords.timed("Lead time", unit),
                        Format.AMOUNT,
                        stage -> stage.stage().leadTime())
                .column(PlacementWords.timed("Service time", unit), Format.AMOUNT, StagePlan::serviceTime)
                .column(
                        PlacementWords.timed("Service time today", unit),
                        Format.AMOUNT,
                        stage -> today(stage, StagePlan::serviceTime))
                .column(PlacementWords.timed("Net lead time", unit), Format.AMOUNT, StagePlan::netLeadTime)
                .column("Safety stock", Format.AMOUNT, StagePlan::safetyStock)
                .column("Base stock", Format.AMOUNT, StagePlan::baseStock)
                .column("Unit value", Format.AMOUNT, StagePlan::unitValue)
                .column("Cost a year", Format.AMOUNT, StagePlan::cost)
                .column("Cost today", Format.AMOUNT, stage -> today(stage, StagePlan::cost))
                .filter("Stocking points", StagePlan::holdsStock)
                .filter("Without stock", stage -> !stage.holdsStock())
                .filter("With demand", stage -> stage.stage().demand() != null)
                .filter(
                        "Service time changes",
                        stage ->
                                today != null && today.stage(stage.stage().id()).serviceTime() != stage.serviceTime())
                .build("Stages", "stage", sentences, List.of(), 1);
    }

    private @Nullable Double today(StagePlan stage, ToDoubleFunction<StagePlan> figure) {
        return today == null
                ? null
                : figure.applyAsDouble(today.stage(stage.stage().id()));
    }

    private Section assumptions() {
        return new Section("What the figures assume")
                .remarks(
                        List.of(
                                "Costs are exact for the guaranteed-service model, at a holding rate of "
                                        + Words.percent(plan.chain().yearlyHoldingRate()) + " a year. "
                                        + PlacementWords.pipeline(plan),
                                "Every stage keeps its service time. When demand passes what a stage's stock covers, it must expedite. If it lets its"
                                        + " customers wait instead, service at the end stages falls below the target.",
                                "Lead times are certain and capacity is unlimited. Demand is about normal, and independent between periods and between a stage's customers."));
    }
}
