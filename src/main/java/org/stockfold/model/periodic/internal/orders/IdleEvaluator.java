package org.stockfold.model.periodic.internal.orders;

import java.util.List;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;

/** An item that nobody orders: it needs no stock, and keeps whatever a policy has put on its shelf. */
final class IdleEvaluator implements ItemEvaluator {
    private final Product product;

    IdleEvaluator(Product product) {
        this.product = product;
    }

    @Override
    public Candidate evaluate(Policy given) {
        Policy policy = product.complete(given);
        Figures figures = new Figures();
        figures.set(Figure.STOCK, Math.max(0, product.rule(policy).top()));
        figures.set(Figure.PEAK_MEAN, figures.get(Figure.STOCK));
        return Candidate.of(policy, Score.computed(Method.EXACT, figures).performance(product));
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        return Proposal.of(List.of(evaluate(Policy.none())), Proposal.Claim.COMPLETE);
    }

    @Override
    public Performance report(Policy policy) {
        return evaluate(policy).performance().toBuilder()
                .notes(Notes.notStocked(product))
                .build();
    }

    @Override
    public double[] simulateOrders(Policy policy, int reviews) {
        return new double[reviews];
    }
}
