package org.stockfold.model.periodic.internal.periods;

import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.Measure;
import org.stockfold.support.internal.Words;

/** What a planner should know about a policy's figures. */
final class Notes {
    private Notes() {}

    static Performance addTo(Candidate candidate, Terms terms) {
        List<String> notes = new ArrayList<>();
        Policy policy = candidate.policy();
        Service targets = terms.item.service();
        if (policy.type() == Policy.Type.NONE) {
            notes.add(notStocked(terms));
        } else {
            if (terms.holdsForFree()) {
                notes.add(
                        "Holding this item costs nothing, so its policies are limited to orders of a year's demand (or"
                                + " the minimum order) and to a reorder point that covers 99.99% of cycles (or the target)."
                                + " Give a unit cost or a holding cost to lift the limits.");
            }
            if (terms.isOutOfReach(targets.fillRate()) || terms.isOutOfReach(targets.cycleService())) {
                notes.add("No finite stock gives 100% service, because demand over the lead time has no upper limit."
                        + " The model aims at " + Words.percent(Terms.NEARLY_ALL) + ". Set a target below 100%.");
            }
            addAssumptions(notes, policy, terms);
        }
        return candidate.performance().toBuilder().notes(notes).build();
    }

    private static String notStocked(Terms terms) {
        if (terms.costPerUnitShort() > 0) {
            return "Not stocked: its shortages cost less than stocking it would. Give it a fill-rate target to stock it.";
        }
        String cost = terms.losesSales() ? "a lost-sale cost" : "a backorder cost";
        return terms.settings.measures().contains(Measure.FILL_RATE)
                ? "Not stocked: other items raise the catalogue's fill rate more cheaply. To stock it, give it " + cost
                        + " or a fill-rate floor of its own."
                : "Not stocked, because nothing prices its shortages. To stock it, give it " + cost
                        + " or a fill-rate floor.";
    }

    private static void addAssumptions(List<String> notes, Policy policy, Terms terms) {
        if (terms.losesSales() && policy.reorderPoint() < 0) {
            notes.add("With lost sales the position never falls below 0, so this policy never orders.");
        }
        if (terms.leadTimes.isRandom()) {
            notes.add(
                    "The lead time is random. The figures assume that orders arrive in the sequence they were placed.");
        }
        double negative = terms.quantity.min() < 0 ? terms.quantity.cumulative(0) : 0;
        if (negative > 0.01) {
            notes.add("Normal demand would be negative in " + Words.number(100 * negative, 2) + "% of periods. Those"
                    + " count as 0, which raises the mean to " + Words.number(terms.perPeriod, 4)
                    + " a period. The type gamma avoids that.");
        }
        double batch = policy.orderQuantity();
        if (policy.type() == Policy.Type.FIXED_QUANTITY && terms.rule(policy).lot() > batch * (1 + 1e-9)) {
            notes.add("The order quantity is rounded up to whole packs: "
                    + Words.number(terms.rule(policy).lot()) + ".");
        }
    }
}
