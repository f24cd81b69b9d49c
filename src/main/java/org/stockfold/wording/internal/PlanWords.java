package org.stockfold.wording.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stockfold.catalog.Method;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/** How good a plan is and how its figures were obtained, as phrases without a full stop. */
public final class PlanWords {
    private static final double NO_GAP = 1e-9;

    private PlanWords() {}

    /** "1,356 a year", with the interval if anything was simulated. */
    public static String cost(Plan plan) {
        double halfWidth = plan.halfWidth();
        return Phrases.amount(plan.cost()) + (halfWidth > 0 ? " +/- " + Words.number(halfWidth, 2) : "") + " a "
                + Words.key(plan.timeUnit());
    }

    /** The distance from optimal, and over which policies it holds. */
    public static String distance(Plan plan) {
        Double gap = plan.gap();
        if (gap == null) {
            return "not known, as there is no lower bound";
        }
        String scope = plan.boundScope() == Plan.BoundScope.ALL_POLICIES
                ? "all policies that the items allow"
                : "the policies that the search examined";
        if (gap < NO_GAP) {
            return "none; it is the best over " + scope;
        }
        double percent = BigDecimal.valueOf(Math.max(1e-4, 100 * gap))
                .round(new MathContext(2, RoundingMode.CEILING))
                .doubleValue();
        return "at most " + Words.number(percent) + "%, over " + scope;
    }

    /** "exact", or "exact for 12 items, simulated for 3 items". */
    public static String methods(Plan plan) {
        Map<Method, Integer> counts = new TreeMap<>();
        plan.items().forEach(item -> counts.merge(item.performance().method(), 1, Integer::sum));
        String methods = counts.entrySet().stream()
                .map(count -> Words.key(count.getKey())
                        + (counts.size() > 1 ? " for " + Words.count(count.getValue(), "item") : ""))
                .collect(Collectors.joining(", "));
        return methods + (counts.containsKey(Method.SIMULATED) ? "; +/- marks a 95% interval" : "");
    }
}
