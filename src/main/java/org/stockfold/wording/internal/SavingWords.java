package org.stockfold.wording.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/** A plan against the policies in use. */
public final class SavingWords {
    private SavingWords() {}

    /** "saves 86 a year", "costs 12 a year more" or "costs the same". */
    public static String amount(double saving, TimeUnit unit) {
        if (saving == 0) {
            return "costs the same";
        }
        return saving > 0
                ? "saves " + Phrases.perTime(saving, unit)
                : "costs " + Phrases.perTime(-saving, unit) + " more";
    }

    /** Why a plan may cost more than the policies in use; null where that needs no reason. */
    public static @Nullable String caveat(Saving saving) {
        return saving.amount() < 0 && !saving.planned().limits().isEmpty()
                ? "The policies in use may break a shared limit; stockfold evaluate shows whether they do."
                : null;
    }

    /** The comparison in full sentences: first the saving, then what it is bought with. */
    public static List<String> sentences(Saving saving) {
        Plan inUse = saving.inUse();
        Plan planned = saving.planned();
        if (saving.changes().isEmpty()) {
            return List.of("The plan keeps every policy in use.");
        }
        double before = inUse.cost();
        double halfWidth = Math.hypot(inUse.halfWidth(), planned.halfWidth());
        List<String> sentences = new ArrayList<>();
        sentences.add("The plan changes " + Words.number(saving.changes().size()) + " of "
                + Words.count(planned.items().size(), "rule") + " in use and "
                + amount(saving.amount(), planned.timeUnit())
                + (halfWidth > 0 ? ", +/- " + Words.number(halfWidth, 2) : "")
                + (before > 0 && saving.amount() != 0
                        ? " (" + Phrases.share(Math.abs(saving.amount()) / before) + ")"
                        : "")
                + ".");
        if (inUse.stockValue() + planned.stockValue() > 0) {
            sentences.add("Stock value goes from " + Phrases.amount(inUse.stockValue()) + " to "
                    + Phrases.amount(planned.stockValue()) + ".");
        }
        if (inUse.fillRate() != planned.fillRate()) {
            sentences.add("The fill rate goes from " + Phrases.share(inUse.fillRate()) + " to "
                    + Phrases.share(planned.fillRate()) + byValue(inUse, planned) + ".");
        }
        long missing = inUse.items().stream().filter(PlanDigest::missesTarget).count();
        if (missing > 0) {
            sentences.add(
                    "The policies in use miss the service target of " + Words.count((double) missing, "item") + ".");
        }
        return sentences;
    }

    private static String byValue(Plan inUse, Plan planned) {
        Double before = inUse.fillRateByValue();
        Double after = new PlanDigest(planned, true).fillRateByValue();
        return before == null || after == null
                ? ""
                : ", and by value from " + Phrases.share(before) + " to " + Phrases.share(after);
    }
}
