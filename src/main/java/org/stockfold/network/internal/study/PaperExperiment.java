package org.stockfold.network.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stockfold.network.Network;
import org.stockfold.network.Retailer;
import org.stockfold.network.Supplier;
import org.stockfold.network.internal.simulation.DemandPattern;
import org.stockfold.network.internal.simulation.DemandSource;
import org.stockfold.network.internal.simulation.GeneratedDemand;
import org.stockfold.support.internal.Words;

/** The 108 cells of Baek, Kim and Jun (2005), with our choice for each figure that they leave out. */
public final class PaperExperiment {
    private static final double MEAN_DEMAND = 50;
    private static final int ORDER_CYCLE = 10;
    private static final int SUPPLIER_LEAD_TIME = 3;
    private static final int RETAILERS = 4;
    private static final int TUNING_RUNS = 8;

    static final List<DemandPattern> PATTERNS = List.of(
            DemandPattern.steady(MEAN_DEMAND, 0.1),
            DemandPattern.steady(MEAN_DEMAND, 0.5),
            DemandPattern.steady(MEAN_DEMAND, 1),
            new DemandPattern(MEAN_DEMAND, 1, 1, 30),
            new DemandPattern(MEAN_DEMAND, 1, 2, 15),
            new DemandPattern(MEAN_DEMAND, 1, 4, 8));
    static final List<Integer> LEAD_TIMES = List.of(3, 6, 9);

    private PaperExperiment() {}

    /**
     * One cell. A retailer's holding cost is 1.
     *
     * @param supplierDivisor how many times cheaper the supplier's costs are than a retailer's
     */
    record Cell(DemandPattern demand, int leadTime, int lostSale, int supplierDivisor) {
        boolean drifts() {
            return demand.step() > 0;
        }

        String name() {
            return label(demand) + ", lead time " + leadTime + ", lost sale " + lostSale + ", supplier "
                    + (supplierDivisor == 1 ? "1" : "1/" + supplierDivisor);
        }
    }

    static String label(DemandPattern demand) {
        return demand.step() > 0 ? "drift " + Words.number(demand.step()) : "CV " + Words.number(demand.cv());
    }

    static List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (DemandPattern demand : PATTERNS) {
            for (int leadTime : LEAD_TIMES) {
                for (int lostSale : List.of(5, 10, 20)) {
                    cells.add(new Cell(demand, leadTime, lostSale, 3));
                    cells.add(new Cell(demand, leadTime, lostSale, 1));
                }
            }
        }
        return cells;
    }

    /** Every cell, with a period of one day. */
    public static NetworkProblem problem(boolean seesLostSales, double maxSmoothing, double minFillRate) {
        return new NetworkProblem(
                1,
                cells().stream()
                        .map(cell -> new Scenario(
                                cell.name(), network(cell, maxSmoothing), demand(cell), seesLostSales, minFillRate))
                        .toList(),
                List.of());
    }

    private static Network network(Cell cell, double maxSmoothing) {
        Supplier supplier = Supplier.builder()
                .leadTime(SUPPLIER_LEAD_TIME)
                .holdingCost(1.0 / cell.supplierDivisor())
                .backorderCost((double) cell.lostSale() / cell.supplierDivisor())
                .build();
        return Network.of(
                supplier,
                ids().stream()
                        .map(id -> Retailer.builder(id)
                                .leadTime(cell.leadTime())
                                .orderQuantity(ORDER_CYCLE * MEAN_DEMAND)
                                .holdingCost(1)
                                .lostSaleCost(cell.lostSale())
                                .meanDemand(MEAN_DEMAND)
                                .demandSd(MEAN_DEMAND * cell.demand().cv())
                                .maxSmoothing(maxSmoothing)
                                .build())
                        .toList());
    }

    private static DemandSource demand(Cell cell) {
        Map<String, DemandPattern> patterns = new LinkedHashMap<>();
        ids().forEach(id -> patterns.put(id, cell.demand()));
        return new GeneratedDemand(patterns, 1000, 50, 20, TUNING_RUNS);
    }

    private static List<String> ids() {
        return IntStream.rangeClosed(1, RETAILERS)
                .mapToObj(i -> "retailer " + i)
                .toList();
    }
}
