package org.stockfold.network.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockfold.network.internal.study.PaperExperiment.Cell;
import org.stockfold.support.internal.Words;

/** Measures the paper's four conclusions, and the gains from learning and tuning, on the results of its cells. */
public final class PaperFindings {
    private static final String STATIC = "static";
    private static final String FORECAST = "forecast";
    private static final String CENTRALIZED = "centralized";
    private static final String DISTRIBUTED = "distributed";
    private static final String TUNED_STATIC = "tunedStatic";
    private static final String TUNED_CENTRALIZED = "tunedCentralized";
    private static final String TUNED_DISTRIBUTED = "tunedDistributed";

    /** Stands for whichever of tunedCentralized and tunedDistributed costs less in a cell. */
    private static final String BETTER = "the better tuned controller";

    private final Map<Cell, ControllerComparison> results = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    private PaperFindings(List<ControllerComparison> cells) {
        PaperExperiment.cells().forEach(cell -> results.put(cell, cells.get(results.size())));
    }

    /** Sentences about a result of {@link PaperExperiment#problem}. */
    public static List<String> of(NetworkResult result) {
        PaperFindings findings = new PaperFindings(result.networks());
        findings.conclusions(CENTRALIZED, DISTRIBUTED);
        findings.contrast("Following the forecast", FORECAST, STATIC);
        findings.contrast("Learning", DISTRIBUTED, FORECAST);
        findings.contrast("Learning by the paper's rule", "distributedPaperRule", FORECAST);
        findings.contrast("The scale-free rule", DISTRIBUTED, "distributedPaperRule");
        findings.contrast("The scale-free rule", CENTRALIZED, "centralizedPaperRule");
        if (!result.networks().get(0).tunedSettings().isEmpty()) {
            findings.conclusions(TUNED_CENTRALIZED, TUNED_DISTRIBUTED);
            findings.contrast("Tuning", BETTER, STATIC);
            findings.contrast("Tuning", TUNED_STATIC, STATIC);
            findings.contrast("Both tuned", BETTER, TUNED_STATIC);
            findings.contrast("Both tuned", "tunedForecast", TUNED_STATIC);
            findings.contrast("Both tuned", TUNED_DISTRIBUTED, "tunedForecast");
        }
        return findings.lines;
    }

    private void conclusions(String centralized, String distributed) {
        contrast("Conclusion 1", centralized, STATIC);
        contrast("Conclusion 1", distributed, STATIC);
        for (String name : List.of(centralized, distributed)) {
            Stream<String> byDemand = PaperExperiment.PATTERNS.stream()
                    .map(demand -> PaperExperiment.label(demand) + ": "
                            + meanCost(name, cell -> cell.demand().equals(demand)));
            Stream<String> byLeadTime = PaperExperiment.LEAD_TIMES.stream()
                    .map(periods -> "lead time " + periods + ": " + meanCost(name, cell -> cell.leadTime() == periods));
            lines.add("Conclusion 2, the mean cost of " + name + ": "
                    + Stream.concat(byDemand, byLeadTime).collect(Collectors.joining("; ")) + ".");
        }
        lines.add("Conclusion 3, " + centralized + " against " + distributed + " with lost sale 20 and supplier 1: "
                + saving(centralized, distributed, cell -> cell.lostSale() == 20 && cell.supplierDivisor() == 1) + ".");
        lines.add("Conclusion 4, " + distributed + " against " + centralized + " with lost sale 5 and supplier 1/3: "
                + saving(distributed, centralized, cell -> cell.lostSale() == 5 && cell.supplierDivisor() == 3) + ".");
    }

    private void contrast(String topic, String name, String baseline) {
        lines.add(topic + ", " + name + " against " + baseline + ". Steady: "
                + saving(name, baseline, cell -> !cell.drifts()) + ". Drifting: "
                + saving(name, baseline, Cell::drifts) + ".");
    }

    private String saving(String name, String baseline, Predicate<Cell> among) {
        double[] savings = cells(among)
                .mapToDouble(cell -> 100 * (1 - cost(cell, name) / cost(cell, baseline)))
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "cheaper in %d of %d cells, saving %.1f%% on average (%.1f%% to %.1f%%)",
                Arrays.stream(savings).filter(saving -> saving > 0).count(),
                savings.length,
                Arrays.stream(savings).average().orElseThrow(),
                savings[0],
                savings[savings.length - 1]);
    }

    private String meanCost(String name, Predicate<Cell> among) {
        return Words.number(
                cells(among).mapToDouble(cell -> cost(cell, name)).average().orElseThrow(), 3);
    }

    private Stream<ControllerComparison> cells(Predicate<Cell> among) {
        return results.entrySet().stream()
                .filter(entry -> among.test(entry.getKey()))
                .map(Map.Entry::getValue);
    }

    private static double cost(ControllerComparison cell, String name) {
        return name.equals(BETTER)
                ? Math.min(cost(cell, TUNED_CENTRALIZED), cost(cell, TUNED_DISTRIBUTED))
                : cell.controller(name).cost().mean();
    }
}
