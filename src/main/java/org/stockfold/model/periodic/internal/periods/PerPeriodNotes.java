package org.stockfold.model.periodic.internal.periods;

import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.internal.ModelNotes;
import org.stockfold.support.internal.Words;

/** What a planner should know about a policy's figures. */
final class PerPeriodNotes {
    private PerPeriodNotes() {}

    static Performance addTo(Candidate candidate, Terms terms) {
        ModelNotes notes = new ModelNotes(terms.item);
        Policy policy = candidate.policy();
        Service targets = terms.item.service();
        if (policy.type() == Policy.Type.NONE) {
            notes.addNotStocked(terms.settings);
        } else {
            notes.addIfHoldingIsFree("a reorder point that covers 99.99% of cycles (or the target)");
            if (terms.isOutOfReach(targets.fillRate()) || terms.isOutOfReach(targets.cycleService())) {
                notes.add("No finite stock gives 100% service, because demand over the lead time has no upper limit."
                        + " The model aims at " + Words.percent(Terms.NEARLY_ALL) + ". Set a target below 100%.");
            }
            addAssumptions(notes, policy, terms);
            if (!terms.losesSales()) {
                notes.addIfShortagesAreFree(terms.settings);
            }
        }
        notes.addIfOutsideRails(terms.rule(policy), terms.quantum);
        return candidate.performance().toBuilder().notes(notes.toList()).build();
    }

    private static void addAssumptions(ModelNotes notes, Policy policy, Terms terms) {
        if (terms.losesSales() && policy.reorderPoint() < 0) {
            notes.add("With lost sales the position never falls below 0, so this policy never orders.");
        }
        notes.addIfLeadTimeIsRandom();
        notes.addIfOftenNegative(terms.quantity, "period");
        notes.addIfQuantityIsRaised(policy, terms.rule(policy));
    }
}
