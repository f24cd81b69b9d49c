package org.stockfold.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.plan.Plan;

/** A simulated item whose fresh figures are worse than those of the search. */
class FreshFiguresTest {
    private final ListedModel listed = new ListedModel();

    /** Reports a fill rate 0.05 points below the one that it searched with. */
    private final InventoryModel optimist = new InventoryModel() {
        @Override
        public String name() {
            return listed.name();
        }

        @Override
        public ItemEvaluator prepare(Item item, ModelSettings settings) {
            ItemEvaluator search = listed.prepare(item, settings);
            return new ItemEvaluator() {
                @Override
                public Candidate evaluate(Policy policy) {
                    return search.evaluate(policy);
                }

                @Override
                public Proposal propose(Prices prices, int count) {
                    return Proposal.of(search.propose(prices, count).candidates(), Proposal.Claim.SEARCHED);
                }

                @Override
                public Performance report(Policy policy) {
                    Performance seen = evaluate(policy).performance();
                    return seen.toBuilder()
                            .method(Method.SIMULATED)
                            .service(Service.builder()
                                    .fillRate(seen.service().fillRate() - 0.0005)
                                    .build())
                            .build();
                }
            };
        }
    };

    private Plan solve(Limits.Builder limits, double... fillRates) {
        List<Candidate> policies = IntStream.range(0, fillRates.length)
                .mapToObj(k -> ListedModel.candidate(k + 1, 1, 10 + k, 1 + k, fillRates[k], 0, 0))
                .toList();
        Item item = listed.item("a", policies)
                .service(Service.builder().fillRate(0.999).build())
                .build();
        return Stockfold.builder()
                .model(optimist)
                .build()
                .solve(Catalog.builder(TimeUnit.WEEK)
                        .items(List.of(item))
                        .limits(limits.build())
                        .build());
    }

    @Test
    void missedTargetIsMendedByAimingHigher() {
        Plan plan = solve(Limits.builder(), 0.99, 0.9991, 0.9998, 0.9999);
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.fillRate()).isCloseTo(0.9993, within(1e-12));
        assertThat(plan.lowerBound()).isCloseTo(11, within(1e-9));
    }

    @Test
    void planThatStillMissesItIsNotFeasible() {
        assertThat(solve(Limits.builder(), 0.99, 0.9991).status()).isEqualTo(Plan.Status.UNRESOLVED);
    }

    @Test
    void localSearchProvesNoLimitOutOfReach() {
        assertThat(solve(Limits.builder().budget(Budget.average(0.5)), 0.9999).status())
                .isEqualTo(Plan.Status.UNRESOLVED);
    }
}
