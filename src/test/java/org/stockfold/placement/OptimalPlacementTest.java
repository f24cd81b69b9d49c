package org.stockfold.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.placement.TestChains.chain;
import static org.stockfold.placement.TestChains.part;
import static org.stockfold.placement.TestChains.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.chain.MadeUpChains;
import org.stockfold.placement.internal.TimingProblem;
import org.stockfold.placement.internal.TimingSearch;
import org.stockfold.probability.Distribution;

class OptimalPlacementTest {
    private static PlacementPlan search(SupplyChain chain) {
        TimingProblem problem = chain.model().problem;
        TimingSearch.Result result = TimingSearch.run(problem, problem.latestPlan(), 1, () -> false);
        return new PlacementPlan(chain, result.plan(), result.lowerBound(), true);
    }

    private static void assertOptimal(PlacementPlan plan, double optimum, String name) {
        assertThat(plan.isFeasible()).as(name).isTrue();
        assertThat(plan.lowerBound()).as(name).isLessThanOrEqualTo(optimum * (1 + 1e-12));
        assertThat(plan.cost()).as(name).isCloseTo(optimum, within(1e-8 * optimum));
    }

    @Test
    void smallChainsOfEveryDensityMatchBruteForce() {
        Random random = new Random(1);
        for (int n = 0; n < Integer.getInteger("chains", 400); n++) {
            double step = List.of(1.0, 0.1, 1 / 3.0, 2.35).get(n % 4);
            SupplyChain chain = TestChains.random(
                    random, 1 + random.nextInt(10), 0.2 + 0.7 * random.nextDouble(), step, n % 3 == 0);
            PlacementPlan plan = search(chain);
            assertOptimal(plan, TestChains.optimum(chain, step, net -> 0), "chain " + n);
            assertThat(plan.isOptimal()).as("chain " + n).isTrue();
        }
    }

    /** In an assembly tree, a stage's least cost for each service time follows from its suppliers' alone. */
    @Test
    void aDeepTreeWithUnevenCostsMatchesDynamicProgramming() {
        Random random = new Random(2);
        int size = 300;
        int tenths = 1000;
        double[] value = new double[size];
        double[][] inputs = new double[size][tenths];
        List<Stage.Builder> stages = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        double[] least = new double[tenths];
        for (int j = 0; j < size; j++) {
            int lead = random.nextInt(8) == 0 ? 0 : random.nextInt(50);
            double cost = random.nextInt(8) == 0 ? 0 : Math.exp(3 * random.nextGaussian());
            value[j] += cost;
            stages.add(j == size - 1 ? shop("" + j, lead / 10.0, cost, 10, 7.3) : part("" + j, lead / 10.0, cost));
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int inbound = 0; inbound < tenths; inbound++) {
                boolean cheaper = inbound == 0 || inputs[j][inbound] < inputs[j][inbound - 1];
                for (int quoted = 0; cheaper && quoted < tenths; quoted++) {
                    double stock = 16.448536269514722 * Math.sqrt(Math.max(0, inbound + lead - quoted) / 10.0);
                    least[quoted] = Math.min(least[quoted], inputs[j][inbound] + value[j] * stock);
                }
            }
            if (j < size - 1) {
                int customer = Math.min(size - 1, j + 15 + random.nextInt(30));
                links.add(Link.of("" + j, "" + customer));
                value[customer] += value[j];
                Arrays.setAll(inputs[customer], time -> inputs[customer][time] + least[time]);
            }
        }
        PlacementPlan plan = search(chain(stages, links.toArray(Link[]::new)));
        assertThat(plan.lowerBound()).isLessThanOrEqualTo(least[73]);
        assertThat(plan.cost()).isBetween(least[73] * (1 - 1e-12), least[73] * 1.0001);
    }

    @Test
    void neitherOrderNorTimeUnitChangesTheCost() {
        SupplyChain days = MadeUpChains.manufacturer(30, 70, 5, 3);
        List<Stage> stages = new ArrayList<>(days.stages());
        List<Link> links = new ArrayList<>(days.links());
        Collections.shuffle(stages, new Random(0));
        Collections.shuffle(links, new Random(0));
        PlacementPlan plan = search(days);
        assertThat(search(days.toBuilder().stages(stages).links(links).build()).ticks())
                .isEqualTo(plan.ticks());
        stages.replaceAll(stage -> stage.toBuilder()
                .leadTime(stage.leadTime() / 365)
                .maxServiceTime(stage.demand() == null ? null : stage.maxServiceTime() / 365)
                .demand(
                        stage.demand() == null
                                ? null
                                : Demand.perPeriod(
                                        1 / 365.0,
                                        Distribution.normal(1, stage.demand().sd())))
                .build());
        assertThat(search(SupplyChain.builder(TimeUnit.YEAR, 0.25)
                                .stages(stages)
                                .links(links)
                                .build())
                        .cost())
                .isCloseTo(plan.cost(), withinPercentage(1e-6));
    }

    @Test
    void aBoundAboveTheCostIsOurOwnFault() {
        PlacementPlan plan = search(chain(List.of(shop("shop", 4, 1, 10, 0))));
        assertThatThrownBy(() -> new PlacementPlan(plan.chain(), plan.ticks(), Math.nextUp(plan.cost()), true))
                .isInstanceOf(IllegalStateException.class);
    }
}
