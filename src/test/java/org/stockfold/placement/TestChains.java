package org.stockfold.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.probability.Distribution;

/** Small random chains, and their optimum by brute force from the model's formulas alone. */
final class TestChains {
    private TestChains() {}

    static Stage.Builder shop(String id, double leadTime, double cost, double sd, double promise) {
        return Stage.builder(id)
                .leadTime(leadTime)
                .costAdded(cost)
                .demand(Demand.perPeriod(1, Distribution.normal(100, sd)))
                .cycleService(0.95)
                .maxServiceTime(promise);
    }

    static Stage.Builder part(String id, double leadTime, double cost) {
        return Stage.builder(id).leadTime(leadTime).costAdded(cost);
    }

    static SupplyChain chain(List<Stage.Builder> stages, Link... links) {
        return SupplyChain.builder(TimeUnit.DAY, 1)
                .stages(stages.stream().map(Stage.Builder::build).toList())
                .links(List.of(links))
                .build();
    }

    /** Every time is a multiple of {@code step}, and so are those of some optimum. Stage j is called j. */
    static SupplyChain random(Random random, int size, double density, double step, boolean restricted) {
        while (true) {
            List<Link> links = new ArrayList<>();
            List<Stage> stages = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                int before = links.size();
                for (int j = i + 1; j < size; j++) {
                    if (random.nextDouble() < density) {
                        links.add(Link.of("" + i, "" + j, random.nextInt(4) == 0 ? 0.5 + random.nextInt(3) : 1));
                    }
                }
                double leadTime = step * random.nextInt(4);
                double cost = random.nextInt(8) == 0 ? 0 : Math.exp(1.5 * random.nextGaussian());
                Stage.Builder stage = links.size() == before || random.nextInt(10) == 0
                        ? shop("" + i, leadTime, cost, 1 + random.nextInt(30), step * random.nextInt(6))
                        : part("" + i, leadTime, cost);
                switch (restricted ? random.nextInt(10) : -1) {
                    case 0, 1 -> stage.stockAllowed(false);
                    case 2 -> stage.maxServiceTime(null).fixedServiceTime(step * random.nextInt(5));
                    case 3 -> stage.maxServiceTime(step * random.nextInt(3));
                    default -> {}
                }
                stages.add(stage.build());
            }
            try {
                return SupplyChain.builder(TimeUnit.DAY, 1)
                        .stages(stages)
                        .links(links)
                        .build();
            } catch (InvalidInputException unkept) {
                if (!unkept.getMessage().contains("promises")) {
                    throw unkept;
                }
            }
        }
    }

    /** The least of cost plus {@code penalty}, which sees each stage's net lead time. Suppliers must be listed first. */
    static double optimum(SupplyChain chain, double step, ToDoubleFunction<double[]> penalty) {
        int size = chain.stages().size();
        double[][] quantity = new double[size][size];
        List<String> ids = chain.stages().stream().map(Stage::id).toList();
        chain.links().forEach(link -> quantity[ids.indexOf(link.from())][ids.indexOf(link.to())] = link.quantity());
        double[] weight = new double[size];
        double[] variance = new double[size];
        for (int j = 0; j < size; j++) {
            weight[j] = chain.stages().get(j).costAdded();
            for (int i = 0; i < j; i++) {
                weight[j] += quantity[i][j] * weight[i];
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            Demand demand = chain.stages().get(i).demand();
            variance[i] = demand == null ? 0 : Math.pow(1.6448536269514722 * demand.sd(), 2);
            for (int j = i + 1; j < size; j++) {
                variance[i] += quantity[i][j] * quantity[i][j] * variance[j];
            }
            weight[i] *= Math.sqrt(variance[i]) * chain.yearlyHoldingRate();
        }
        Search search = new Search(
                chain.stages(), quantity, weight, step, penalty, new long[size], new double[size], new double[] {
                    Double.POSITIVE_INFINITY
                });
        search.from(0, 0);
        return search.best[0];
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Search(
            List<Stage> stages,
            double[][] quantity,
            double[] weight,
            double step,
            ToDoubleFunction<double[]> penalty,
            long[] quoted,
            double[] net,
            double[] best) {
        void from(int j, double cost) {
            if (cost >= best[0]) {
                return;
            }
            if (j == stages.size()) {
                best[0] = Math.min(best[0], cost + penalty.applyAsDouble(net));
                return;
            }
            Stage stage = stages.get(j);
            long ready = 0;
            for (int i = 0; i < j; i++) {
                ready = Math.max(ready, quantity[i][j] > 0 ? quoted[i] : 0);
            }
            ready += Math.round(stage.leadTime() / step);
            long longest =
                    stage.maxServiceTime() == null ? ready : Math.min(ready, Math.round(stage.maxServiceTime() / step));
            Double fixed = stage.fixedServiceTime();
            long least = fixed == null ? 0 : Math.round(fixed / step);
            for (quoted[j] = fixed == null ? longest : least; quoted[j] >= least; quoted[j]--) {
                net[j] = step * (double) Math.max(0, ready - quoted[j]);
                if (stage.stockAllowed() || net[j] == 0) {
                    from(j + 1, cost + weight[j] * Math.sqrt(net[j]));
                }
            }
        }
    }
}
