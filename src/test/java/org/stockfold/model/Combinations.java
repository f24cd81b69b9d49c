package org.stockfold.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;

/** Draws features together, and checks a proposal against every policy in whole units that the item's rules allow. */
public final class Combinations {
    private Combinations() {}

    @SafeVarargs
    public static <T> T any(SplittableRandom random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Adds a minimum order, a step, a target and guard rails, each of them sometimes. */
    public static Item.Builder withRules(Item.Builder item, SplittableRandom random, boolean waits) {
        Service.Builder target = Service.builder();
        switch (random.nextInt(6)) {
            case 0, 1 -> target.fillRate(random.nextDouble(0.7, 0.99));
            case 2 -> target.cycleService(random.nextDouble(0.6, 0.95));
            case 3 -> target.servedAtOnce(random.nextDouble(0.7, 0.95));
            case 4 -> target.meanWait(waits ? random.nextDouble(0.05, 1) : null);
            default -> {}
        }
        return item.service(target.build())
                .minOrder(any(random, 0, 0, 11, 24))
                .step(any(random, 0, 0, 0, 2))
                .minReorderPoint(any(random, null, null, -1.0, 5.0))
                .maxStock(any(random, null, null, null, 26.0, 45.0));
    }

    public static Prices prices(SplittableRandom random) {
        return Prices.builder()
                .meanStock(any(random, 0, 0, 2))
                .unfilled(any(random, 0, 0, 60))
                .orderRate(any(random, 0, 0, 40))
                .topStock(any(random, 0.0, 0.0, 0.7))
                .build();
    }

    /** Every whole-unit policy with a lot and a top up to {@code most} that keeps the item's rules. */
    public static List<Candidate> everyPolicy(Item item, ItemEvaluator evaluator, int lump, int most) {
        List<Candidate> all = new ArrayList<>();
        for (double cycle : item.reviewCycles().isEmpty() ? List.of(0.0) : item.reviewCycles()) {
            for (int lot = 1; lot <= most; lot++) {
                for (int top = 0; top <= most; top++) {
                    for (Policy policy : List.of(Policy.minMax(top - lot, top), Policy.fixedQuantity(top - lot, lot))) {
                        if (item.policies().contains(policy.type())
                                && keepsRules(item, policy, 1)
                                && keepsCeiling(item, policy, lump)) {
                            all.add(evaluator.evaluate(policy.withReviewCycle(cycle)));
                        }
                    }
                }
            }
        }
        return all;
    }

    /** Where waiting is free, the first backorder is a position of {@code -lump}. */
    private static boolean keepsRules(Item item, Policy policy, int lump) {
        boolean fixed = policy.type() == Policy.Type.FIXED_QUANTITY;
        double lot = policy.topStock() - policy.reorderPoint();
        double pack = Math.max(1, item.packSize());
        double step = Math.max(1, item.step());
        boolean lost = item.shortage() == Item.Shortage.LOST_SALES;
        boolean waitsFreely = item.costs().backorder() + item.costs().late() == 0
                && item.service().isEmpty();
        double lowest = item.minReorderPoint() != null ? item.minReorderPoint() : waitsFreely ? -lump : -1e9;
        return pack * Math.max(1, Math.ceil(lot / pack)) >= item.minOrder()
                && (!fixed || lot % pack == 0)
                && lot % step == 0
                && policy.reorderPoint() % step == 0
                && policy.reorderPoint() >= Math.max(lowest, lost ? 0 : lowest);
    }

    private static boolean keepsCeiling(Item item, Policy policy, int lump) {
        double highest = policy.topStock();
        if (policy.type() == Policy.Type.MIN_MAX && item.packSize() > 0) {
            for (int deficit = lump; deficit <= lump * item.packSize(); deficit += lump) {
                highest = Math.max(highest, policy.orderUpTo() + Math.floorMod(-deficit, (int) item.packSize()));
            }
        }
        return item.maxStock() == null || highest <= item.maxStock();
    }

    /**
     * Checks that the proposal keeps the rules and that what it claims is true. One that claims nothing must come
     * within the share {@code loss} of the best.
     */
    public static void check(Item item, Prices prices, Proposal proposal, List<Candidate> all, int lump, double loss) {
        String what = item + " at " + prices + " gives " + proposal.claim()
                + proposal.candidates().stream().map(Candidate::policy).toList();
        for (Candidate offered : proposal.candidates()) {
            Policy policy = offered.policy();
            boolean kept = keepsRules(item, policy, lump) && (all.isEmpty() || keepsCeiling(item, policy, lump));
            assertThat(kept || policy.type() == Policy.Type.NONE)
                    .as("%s, against the rules", what)
                    .isTrue();
        }
        double[] offered = costs(item, prices, proposal.candidates());
        double[] possible = costs(item, prices, all);
        if (possible.length == 0) {
            return;
        }
        assertThat(offered).as(what).isNotEmpty();
        boolean searched = proposal.claim() == Proposal.Claim.SEARCHED;
        assertThat(offered[0]).as(what).isLessThanOrEqualTo(possible[0] * (1 + (searched ? loss : 1e-9)) + 1e-12);
        if (proposal.claim() == Proposal.Claim.RANKED) {
            // Policies that order alike cost the same, and one may stand for the others. Above the level at which
            // nothing is ever short, a policy only adds stock.
            for (double cost : costs(
                    item,
                    prices,
                    all.stream()
                            .filter(each -> each.performance().service().fillRate() < 1 - 1e-12)
                            .toList())) {
                assertThat(cost >= offered[offered.length - 1]
                                || Arrays.stream(offered)
                                        .anyMatch(each -> Math.abs(each - cost) <= 1e-9 * cost + 1e-12))
                        .as("%s, without one at %s", what, cost)
                        .isTrue();
            }
        }
    }

    private static double[] costs(Item item, Prices prices, List<Candidate> candidates) {
        return candidates.stream()
                .filter(each -> each.performance().service().shortfall(item.service()) == 0)
                .mapToDouble(prices::pricedCost)
                .sorted()
                .toArray();
    }
}
