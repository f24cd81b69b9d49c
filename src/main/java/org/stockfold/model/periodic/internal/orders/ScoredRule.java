package org.stockfold.model.periodic.internal.orders;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.internal.OrderRule;

/** A rule of a family with its score. Most are only compared, so the candidate is built on demand. */
final class ScoredRule {
    final OrderRule rule;
    final Score score;
    final double shortfall;

    private final Product product;
    private final Family family;
    private @Nullable Candidate candidate;

    ScoredRule(Product product, Family family, OrderRule rule, Score score) {
        this.product = product;
        this.family = family;
        this.rule = rule;
        this.score = score;
        shortfall = score.shortfall(product);
    }

    Candidate candidate() {
        if (candidate == null) {
            candidate = Candidate.of(family.policy(rule), score.performance(product));
        }
        return candidate;
    }
}
