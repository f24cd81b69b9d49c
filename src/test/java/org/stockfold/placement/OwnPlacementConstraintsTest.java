package org.stockfold.placement;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.placement.TestChains.chain;
import static org.stockfold.placement.TestChains.part;
import static org.stockfold.placement.TestChains.shop;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockfold.io.internal.chain.MadeUpChains;
import org.stockfold.planning.SolveMonitor;

public class OwnPlacementConstraintsTest {
    private static final double OPENING_COST = 60;

    private abstract static class Own implements ConstraintProvider {
        abstract Constraint own(ConstraintFactory factory);

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return Stream.concat(
                            Stream.of(new PlacementConstraints().defineConstraints(factory)), Stream.of(own(factory)))
                    .toArray(Constraint[]::new);
        }
    }

    public static final class TwoStockingPoints extends Own {
        @Override
        Constraint own(ConstraintFactory factory) {
            return factory.forEach(StageChoice.class)
                    .filter(choice -> choice.plan().holdsStock())
                    .groupBy(ConstraintCollectors.count())
                    .filter(points -> points > 2)
                    .penalize(ONE_HARD, points -> points - 2)
                    .asConstraint("At most two stocking points");
        }
    }

    public static final class OpeningCost extends Own {
        @Override
        Constraint own(ConstraintFactory factory) {
            return factory.forEach(StageChoice.class)
                    .filter(choice -> choice.plan().holdsStock())
                    .penalizeLong(ONE_SOFT, choice -> choice.softWeight(OPENING_COST))
                    .asConstraint("Opening cost");
        }
    }

    public static final class ShelfSpace extends Own {
        @Override
        Constraint own(ConstraintFactory factory) {
            return factory.forEach(StageChoice.class)
                    .filter(choice -> choice.stage().attributes().containsKey("shelf")
                            && choice.plan().safetyStock() > 50)
                    .penalizeLong(ONE_HARD, choice ->
                            (long) Math.ceil(1000 * (choice.plan().safetyStock() - 50)))
                    .asConstraint("Shelf space");
        }
    }

    private static Placer with(Class<? extends Own> constraints, EnvironmentMode mode) {
        SolverConfig config = Placer.create().solverConfig().withEnvironmentMode(mode);
        config.getScoreDirectorFactoryConfig().setConstraintProviderClass(constraints);
        return Placer.builder().solverConfig(config).build();
    }

    private static long points(double[] netLeadTimes) {
        return Arrays.stream(netLeadTimes).filter(time -> time > 0).count();
    }

    private static long points(PlacementPlan plan) {
        return plan.stages().stream().filter(StagePlan::holdsStock).count();
    }

    /** Chains in which the penalty rules out the plan that is best without it. */
    private static Stream<SupplyChain> changedBy(ToDoubleFunction<double[]> penalty) {
        Random random = new Random(4);
        Placer plain = Placer.create();
        return Stream.generate(() -> TestChains.random(random, 8, 0.4, 0.7, true))
                .filter(chain -> {
                    double optimum = TestChains.optimum(chain, 0.7, penalty);
                    if (optimum > 1e300 || optimum == TestChains.optimum(chain, 0.7, net -> 0)) {
                        return false;
                    }
                    PlacementPlan plan = plain.solve(chain);
                    return plan.cost()
                                    + penalty.applyAsDouble(plan.stages().stream()
                                            .mapToDouble(StagePlan::netLeadTime)
                                            .toArray())
                            > optimum * 1.001;
                })
                .limit(Integer.getInteger("own", 3));
    }

    @Test
    void aHardLimitOnStockingPointsIsKeptAtTheLeastCost() {
        ToDoubleFunction<double[]> limit = net -> points(net) > 2 ? Double.POSITIVE_INFINITY : 0;
        Placer placer = with(TwoStockingPoints.class, EnvironmentMode.PHASE_ASSERT);
        changedBy(limit).forEach(chain -> {
            PlacementPlan plan = placer.solve(chain);
            assertThat(plan.isFeasible()).isTrue();
            assertThat(plan.isOptimal()).isFalse();
            assertThat(plan.cost()).isCloseTo(TestChains.optimum(chain, 0.7, limit), withinPercentage(1e-6));
        });
    }

    @Test
    void aSoftCostOfEachStockingPointIsWeighedInMoney() {
        ToDoubleFunction<double[]> opening = net -> OPENING_COST * (double) points(net);
        Placer placer = with(OpeningCost.class, EnvironmentMode.PHASE_ASSERT);
        changedBy(opening).forEach(chain -> {
            PlacementPlan plan = placer.solve(chain);
            assertThat(plan.cost() + OPENING_COST * (double) points(plan))
                    .isCloseTo(TestChains.optimum(chain, 0.7, opening), withinPercentage(1e-6));
        });
    }

    @Test
    void aLimitOnUnitsIsMetByAFractionalServiceTime() {
        PlacementPlan plan = with(ShelfSpace.class, EnvironmentMode.PHASE_ASSERT)
                .solve(chain(
                        List.of(part("p", 20.25, 1).attributes(Map.of("shelf", "small")), shop("s", 1.5, 50, 10, 0)),
                        Link.of("p", "s")));
        assertThat(plan.isFeasible()).isTrue();
        assertThat(plan.stage("p").netLeadTime()).isCloseTo(Math.pow(50 / 16.448536269514722, 2), within(0.002));
    }

    @Test
    void constraintsThatCannotBeKeptAreReported() {
        PlacementPlan plan = with(TwoStockingPoints.class, EnvironmentMode.PHASE_ASSERT)
                .solve(chain(List.of(shop("a", 1, 1, 1, 0), shop("b", 1, 1, 1, 0), shop("c", 1, 1, 1, 0))));
        assertThat(plan.isFeasible()).isFalse();
        assertThat(plan.gap()).isNull();
    }

    @Test
    void movesKeepTheScoreRightAndFractionalTimesSurvive() {
        SupplyChain chain = TestChains.random(new Random(5), 9, 0.5, 1 / 3.0, true);
        SolverConfig config = Placer.create().solverConfig().withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
        config.getPhaseConfigList().get(1).getTerminationConfig().setUnimprovedStepCountLimit(30);
        PlacementPlan plan = Placer.builder().solverConfig(config).build().solve(chain);
        assertThat(plan.cost()).isCloseTo(TestChains.optimum(chain, 1 / 3.0, net -> 0), withinPercentage(1e-6));
        assertThat(plan.stages()).anyMatch(stage -> stage.serviceTime() % 1 != 0);
    }

    @Test
    void timefoldsOwnPhasesGiveAPlanWithoutABound() {
        SolverConfig config = new SolverConfig()
                .withPhases(
                        new ConstructionHeuristicPhaseConfig(),
                        new LocalSearchPhaseConfig()
                                .withTerminationConfig(new TerminationConfig().withStepCountLimit(50)));
        PlacementPlan plan = Placer.builder()
                .solverConfig(config)
                .build()
                .solve(chain(List.of(part("p", 2.5, 1), shop("s", 1, 1, 1, 9)), Link.of("p", "s")));
        assertThat(plan.cost()).isZero();
        assertThat(plan.lowerBound()).isNull();
    }

    @Test
    void aSolveThatIsStoppedAtOnceStillHasAPlanAndABound() {
        SolveMonitor stopped = new SolveMonitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        PlacementPlan plan = Placer.builder().monitor(stopped).build().solve(MadeUpChains.manufacturer(100, 400, 5, 1));
        assertThat(plan.isFeasible()).isTrue();
        assertThat(plan.lowerBound()).isBetween(0.0, plan.cost());
    }
}
