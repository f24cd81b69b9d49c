package org.stockfold.network.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stockfold.probability.internal.Estimate;

class PaperFindingsTest {
    /** Static costs 100. Centralized costs 80 where demand drifts and 110 elsewhere, and all others 90. */
    @Test
    void savingsAreCountedAndAveragedOverTheRightCells() {
        List<ControllerComparison> cells = new ArrayList<>();
        for (PaperExperiment.Cell cell : PaperExperiment.cells()) {
            Map<String, Double> costs = Map.of("static", 100.0, "centralized", cell.drifts() ? 80.0 : 110.0);
            List<ControllerResult> controllers = Contender.all(true, false).stream()
                    .map(contender -> costing(contender.name(), costs.getOrDefault(contender.name(), 90.0)))
                    .toList();
            cells.add(new ControllerComparison(cell.name(), controllers, Map.of()));
        }
        assertThat(PaperFindings.of(new NetworkResult(1, "", List.of(), cells, "", List.of(), List.of(), List.of())))
                .anySatisfy(line -> assertThat(line)
                        .contains("centralized against static", "Steady: cheaper in 0 of 54 cells, saving -10.0%")
                        .contains("Drifting: cheaper in 54 of 54 cells, saving 20.0%"))
                .anySatisfy(
                        line -> assertThat(line).contains("Conclusion 2", "CV 1: 110; drift 1: 80", "lead time 9: 95"))
                .anySatisfy(line -> assertThat(line).contains("Conclusion 3", "9 of 18 cells"));
    }

    private static ControllerResult costing(String name, double cost) {
        Estimate estimate = new Estimate(cost, 0);
        return new ControllerResult(name, estimate, estimate, null, estimate, List.of());
    }
}
