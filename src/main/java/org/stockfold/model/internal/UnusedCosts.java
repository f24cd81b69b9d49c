package org.stockfold.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;

/** Plans an item without a cost that its kind of shortage never incurs, and says so in its figures' notes. */
public final class UnusedCosts implements ItemEvaluator {
    private final ItemEvaluator evaluator;
    private final String note;

    private UnusedCosts(ItemEvaluator evaluator, String note) {
        this.evaluator = evaluator;
        this.note = note;
    }

    /** Gives {@code model} the item without the costs that its traits ignore. */
    public static ItemEvaluator prepare(Item item, ModelTraits traits, Function<Item, ItemEvaluator> model) {
        Costs costs = item.costs();
        ItemShape shape = ItemShape.of(item);
        boolean lost = costs.backorder() + costs.late() > 0 && traits.ignores(ItemField.BACKORDER_COST, shape);
        if (!lost && !(costs.lostSale() > 0 && traits.ignores(ItemField.LOST_SALE_COST, shape))) {
            return model.apply(item);
        }
        Costs used = (lost
                        ? costs.toBuilder().backorder(0).late(0).lateAfter(0)
                        : costs.toBuilder().lostSale(0))
                .build();
        String note = lost
                ? "The cost of waiting (costs.backorder, costs.late) is not charged, because shortages are lost."
                        + " Price them with costs.lostSale."
                : "costs.lostSale is not charged, because shortages are backordered."
                        + " Price them with costs.perUnitShort, or set shortage to lostSales.";
        return new UnusedCosts(model.apply(item.toBuilder().costs(used).build()), note);
    }

    @Override
    public Candidate evaluate(Policy policy) {
        return noted(evaluator.evaluate(policy));
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        Proposal proposal = evaluator.propose(prices, count);
        return Proposal.of(proposal.candidates().stream().map(this::noted).toList(), proposal.claim());
    }

    @Override
    public Performance report(Policy policy) {
        return noted(evaluator.report(policy));
    }

    @Override
    public double[] simulateOrders(Policy policy, int reviews) {
        return evaluator.simulateOrders(policy, reviews);
    }

    private Candidate noted(Candidate candidate) {
        return Candidate.of(candidate.policy(), noted(candidate.performance()));
    }

    private Performance noted(Performance performance) {
        List<String> notes = new ArrayList<>(performance.notes());
        notes.add(note);
        return performance.toBuilder().notes(notes).build();
    }
}
