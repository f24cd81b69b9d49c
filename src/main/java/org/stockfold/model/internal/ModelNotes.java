package org.stockfold.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Decimals;
import org.stockfold.support.internal.Words;

/** Gathers what a planner should know about a policy's figures, and words the notes that several models give. */
public final class ModelNotes {
    /** A normal quantity that is negative less often than this needs no note. */
    private static final double OFTEN_NEGATIVE = 0.01;

    private final Item item;
    private final List<String> notes = new ArrayList<>();

    public ModelNotes(Item item) {
        this.item = item;
    }

    public List<String> toList() {
        return List.copyOf(notes);
    }

    /** Adds a note that only one model gives. */
    public void add(String note) {
        notes.add(note);
    }

    static String noDemand(double stock) {
        return stock > 0
                ? "There is no demand, so the stock of this policy never moves."
                : "There is no demand, so nothing is held.";
    }

    /** Says why the item has the policy none, and how to have it stocked. */
    public void addNotStocked(ModelSettings settings) {
        String remedy = " To stock it, give it "
                + (item.shortage() == Item.Shortage.LOST_SALES ? "a lost-sale cost" : "a backorder cost")
                + " or a fill-rate floor";
        if (item.costs().perUnitShort() + item.costs().lostSale() > 0) {
            add("Not stocked: its shortages cost less than stocking it would. Give it a fill-rate target to stock it.");
        } else if (settings.measures().contains(Measure.FILL_RATE)) {
            add("Not stocked: other items raise the catalogue's fill rate more cheaply." + remedy + " of its own.");
        } else {
            add("Not stocked, because nothing prices its shortages." + remedy + ".");
        }
    }

    /** For an item with backorders, which is never left without a rule even if nothing makes it hold stock. */
    public void addIfShortagesAreFree(ModelSettings settings) {
        Costs costs = item.costs();
        if (costs.backorder() + costs.perUnitShort() + costs.late() == 0
                && !Unstocked.hasTarget(item)
                && !settings.measures().contains(Measure.FILL_RATE)) {
            add("Nothing prices its shortages, so it is bought on demand or stocked only to save orders."
                    + " To keep customers from waiting, give it a backorder cost or a fill-rate floor.");
        }
    }

    /** If holding costs nothing, says what bounds the stock instead. {@code further} names a limit besides the lot's, or is empty. */
    public void addIfHoldingIsFree(String further) {
        if (item.holdingCost() == 0) {
            add(
                    "Holding this item costs nothing, so its policies are limited to orders of a year's demand (or the minimum"
                            + " order)" + (further.isEmpty() ? "" : " and to " + further)
                            + ". Give a unit cost or a holding cost to lift the "
                            + (further.isEmpty() ? "limit." : "limits."));
        }
    }

    /** For formulas that hold only if no order overtakes another. */
    public void addIfLeadTimeIsRandom() {
        if (item.leadTime().min() < item.leadTime().max()) {
            add("The lead time is random. The figures assume that orders arrive in the sequence they were placed.");
        }
    }

    /** For a normal quantity, of which one is drawn for each {@code draw}, such as "period". */
    public void addIfOftenNegative(Distribution quantity, String draw) {
        double negative = quantity.min() < 0 ? quantity.cumulative(0) : 0;
        if (negative > OFTEN_NEGATIVE) {
            add("Normal demand would be negative in " + Words.number(100 * negative, 2) + "% of " + draw
                    + "s. Those count as 0, which raises the mean to " + Words.number(quantity.loss(0), 4) + " a "
                    + draw + ". The type gamma avoids that.");
        }
    }

    /** For a rule that breaks a guard rail. Every demand is a multiple of {@code quantum}, unless that is 0. */
    public void addIfOutsideRails(OrderRule rule, double quantum) {
        GuardRails rails = GuardRails.of(item);
        if (!rails.keepsCeiling(rule, quantum)) {
            add(
                    "Stock on hand and on order can reach " + Words.number(rule.highestPosition(quantum))
                            + ", above the " + Words.number(rails.highestPosition(), 4)
                            + " that maxStock, maxCover or shelfLife allows. A plan goes that high only if the least order or minReorderPoint leaves no choice.");
        }
        if (!rails.keepsFloor(rule) && !rule.neverOrders()) {
            add("The reorder point is below minReorderPoint, " + Words.number(rails.lowestReorderPoint()) + ".");
        }
    }

    /** For backorders that neither a cost nor a target limits. */
    public void addOrderedOnDemand() {
        add(
                "Nothing prices waiting, so a plan reorders at the first backorder at the latest. To let customers wait longer, give a backorder cost, a service target or minReorderPoint.");
    }

    /** For a fixed quantity that cannot be ordered as it stands, or a lot below the minimum order. */
    public void addIfQuantityIsRaised(Policy policy, OrderRule rule) {
        if (rule.isFixed() && rule.lot() > policy.orderQuantity() * (1 + Decimals.ROUNDING)) {
            boolean byMinimum = item.minOrder() > policy.orderQuantity();
            add("The order quantity is " + (byMinimum ? "raised to the minimum order: " : "rounded up to whole packs: ")
                    + Words.number(rule.lot()) + ".");
        } else if (!rule.isFixed() && !OrderRule.reachesMinimum(item, rule.lot())) {
            add("Orders below the minimum order are raised to " + Words.number(rule.leastOrder()) + ".");
        }
    }
}
