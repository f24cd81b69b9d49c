package org.stockfold.history.internal;

import java.util.List;
import org.stockfold.support.internal.Words;

/** What the fit can have to say about an item: as a note on the item, and as a line of the summary. */
public enum FitFinding {
    LAUNCH(
            false,
            "The zeros before the first sale are too many for chance, so they count as the time before launch.",
            "Leading zeros too many for chance were left out as the time before launch"),
    RECENT(
            false,
            "The level of demand has moved, so recent periods weigh more than in the plain average.",
            "Recent periods weigh more, because the level of demand has moved,"),
    BORROWED(
            false,
            "With so few sales, how often and how much the item sells is taken partly from the other items.",
            "With few sales to go by, the catalogue moved the mean by more than a tenth"),
    SPIKE(
            true,
            "A one-off peak in the history raises its demand and its stock.",
            "A one-off peak raises the stock; --spikes drop leaves such peaks out, and --spikes keep accepts them. There is one"),
    SPIKE_DROPPED(false, "A one-off peak in the history was left out.", "One-off peaks were left out"),
    NO_DEMAND(false, "The history shows no demand.", "The history shows no demand"),
    UNKNOWN(
            true,
            "Demand is unknown, since the item was never in stock or on sale in the history. It is planned as 0.",
            "Demand is unknown and planned as 0; give it yourself. The history has no period in stock and on sale"),
    RISING(
            true,
            "Demand is rising, so a fixed policy will fall behind. Plan again often.",
            "A fixed policy will fall behind, so plan again often: demand is rising"),
    FALLING(
            true,
            "Demand is falling, so a fixed policy will hold too much. Plan again often.",
            "A fixed policy will hold too much, so plan again often: demand is falling"),
    STOPPED(
            true,
            "Sales have stopped for too long to be chance. Check whether the item is discontinued or out of stock.",
            "Check for discontinued items and unmarked stock-outs: sales have stopped"),
    SEASON(
            true,
            "Demand has a yearly season, so a fixed policy runs short at the peak and holds too much otherwise.",
            "A fixed policy runs short at the peak: demand has a yearly season");

    private final boolean warning;
    private final String note;
    private final String summary;

    FitFinding(boolean warning, String note, String summary) {
        this.warning = warning;
        this.note = note;
        this.summary = summary;
    }

    boolean isWarning() {
        return warning;
    }

    String note() {
        return note;
    }

    /** One sentence that counts the items and, in a warning, names the first few. */
    String summary(List<String> ids) {
        String counted = summary + " for " + Words.number(ids.size()) + (ids.size() == 1 ? " item" : " items");
        if (!warning) {
            return counted + ".";
        }
        return counted + " (" + Words.some(ids) + (Words.namesAll(ids) ? ")." : "; see the items' notes).");
    }
}
