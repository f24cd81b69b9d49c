package org.stockfold.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.placement.TestChains.chain;
import static org.stockfold.placement.TestChains.part;
import static org.stockfold.placement.TestChains.shop;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.InvalidInputException;

class SupplyChainTest {
    private static void assertRefused(List<Stage.Builder> stages, List<Link> links, String... words) {
        assertThatThrownBy(() -> chain(stages, links.toArray(Link[]::new)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void aCycleIsNamedWithoutTheStagesAroundIt() {
        assertRefused(
                List.of(
                        shop("a shop", 1, 1, 1, 0),
                        part("ore", 1, 1),
                        part("x", 1, 1),
                        part("y", 1, 1),
                        part("z", 1, 1)),
                List.of(
                        Link.of("ore", "x"),
                        Link.of("x", "y"),
                        Link.of("y", "z"),
                        Link.of("z", "x"),
                        Link.of("x", "a shop")),
                "cycle: \"x\" -> \"y\" -> \"z\" -> \"x\".");
        assertRefused(List.of(shop("s", 1, 1, 1, 0)), List.of(Link.of("s", "s")), "cycle: \"s\" -> \"s\".");
    }

    @Test
    void unknownRepeatedAndIdleStagesAreNamed() {
        List<Stage.Builder> stages = List.of(part("p", 1, 1), shop("s", 1, 1, 1, 0));
        assertRefused(
                stages, List.of(Link.of("p", "shop")), "from \"p\" to \"shop\" names \"shop\", which is not a stage");
        assertRefused(stages, List.of(Link.of("p", "s"), Link.of("p", "s")), "from \"p\" to \"s\" is listed twice");
        assertRefused(stages, List.of(Link.of("P ", "s")), "Did you mean \"p\"?");
        assertRefused(stages, List.of(), "stage \"p\" supplies no other stage and has no demand");
        assertRefused(List.of(shop("s", 1, 1, 1, 0).cycleService(1.0)), List.of(), "stage \"s\": cycleService is 1");
    }

    @Test
    void aPromiseThatCannotBeKeptNamesThePath() {
        assertRefused(
                List.of(
                        part("p", 9, 1).fixedServiceTime(3.0),
                        part("m", 2.5, 1).stockAllowed(false),
                        shop("s", 1, 1, 1, 6).stockAllowed(false)),
                List.of(Link.of("p", "m"), Link.of("m", "s")),
                "stage \"s\" promises 6 days but needs 6.5 days",
                "\"m\" -> \"s\"",
                "\"p\" is fixed at 3 days");
    }

    @Test
    void aPromiseThatFitsExactlyIsKeptWithoutStock() {
        PlacementPlan plan = Placer.create()
                .solve(chain(
                        List.of(
                                part("p", 0.1, 1).stockAllowed(false),
                                shop("s", 0.2, 1, 1, 0.3).stockAllowed(false)),
                        Link.of("p", "s")));
        assertThat(plan.cost()).isZero();
        assertThat(plan.isOptimal()).isTrue();
        assertThat(plan.stage("s").serviceTime()).isEqualTo(0.3);
    }

    @Test
    void quantitiesScaleValueDownstreamAndDemandUpstream() {
        PlacementPlan plan = Placer.create()
                .solve(chain(
                        List.of(
                                part("p", 9, 2).fixedServiceTime(0.0).currentServiceTime(9.0),
                                shop("a", 4, 1, 3, 0),
                                shop("b", 16, 1, 2, 0)),
                        Link.of("p", "a", 2),
                        Link.of("p", "b", 4)));
        double z = 1.6448536269514722;
        StagePlan part = plan.stage("p");
        assertThat(part.safetyStock()).isCloseTo(z * 10 * 3, within(1e-9));
        assertThat(part.baseStock()).isCloseTo(z * 30 + 9 * 600, within(1e-9));
        assertThat(part.pipelineStock()).isEqualTo(9 * 600);
        assertThat(plan.cost()).isCloseTo(z * (2 * 30 + 5 * 3 * 2 + 9 * 2 * 4), within(1e-9));
        assertThat(plan.current().cost()).isCloseTo(z * (5 * 3 * Math.sqrt(13) + 9 * 2 * 5), within(1e-9));
        assertThat(plan.current().isFeasible()).isFalse();
    }
}
