package org.stockfold.wording.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.LimitUse;
import org.stockfold.support.internal.Words;

/** A shared limit's use and price, as phrases without a full stop. */
public final class LimitWords {
    private static final int MOST_DIGITS = 16;

    private LimitWords() {}

    /** "Budget", "Catalogue fill rate", "Capacity every 2 weeks". */
    public static String title(LimitUse use) {
        return use.kind() == LimitUse.Kind.FILL_RATE ? "Catalogue fill rate" : Phrases.capital(use.name());
    }

    /** "18,200 of 20,000 used", or by how much the limit is missed. */
    public static String use(LimitUse use) {
        int digits = 4;
        while (!use.isKept()
                && digits < MOST_DIGITS
                && figure(use, use.used(), digits).equals(figure(use, use.limit(), digits))) {
            digits++;
        }
        String used = figure(use, use.used(), digits);
        String limit = figure(use, use.limit(), Math.max(6, digits));
        double miss = Math.abs(use.used() - use.limit());
        if (use.isFillRate()) {
            return used + " against a target of " + limit
                    + (use.isKept() ? "" : ", short by " + Words.count(100 * miss, "point"));
        }
        return use.isKept()
                ? used + " of " + limit + " used"
                : used + " against a limit of " + limit + ", over by " + Phrases.amount(miss);
    }

    /** "1,000 more budget saves about 86 a year". It has a meaning only in a solved plan that is feasible. */
    public static String price(LimitUse use, TimeUnit unit) {
        if (use.price() == 0) {
            return "Easing it saves nothing";
        }
        // A price holds at the margin, so the step is small beside the limit.
        boolean share = use.isFillRate();
        double room = share ? Math.min(0.1, 5 * (1 - use.limit())) : use.limit();
        double step = room > 0 ? Math.pow(10, Math.floor(Math.log10(room) + 1e-9) - 1) : share ? 1e-4 : 1;
        String easing = switch (use.kind()) {
            case BUDGET -> Words.number(step) + " more budget";
            case CAPACITY -> Words.count(step, "more unit");
            case FILL_RATE, NAMED ->
                share ? "A target " + Words.count(100 * step, "point") + " lower" : Words.number(step) + " more";
        };
        double saving =
                new BigDecimal(step * use.price()).round(new MathContext(3)).doubleValue();
        return easing + " saves about " + Words.number(saving, 3) + " a " + Words.key(unit);
    }

    /** What follows a limit's use, as far as it applies: its price, its nearest value and how often it is passed. */
    public static List<String> remarks(LimitUse use, PlanDigest digest) {
        return Stream.of(digest.isPriced() ? price(use, digest.plan().timeUnit()) : null, nearest(use), exceeded(use))
                .filter(Objects::nonNull)
                .toList();
    }

    /** For each kind of limit that has a nearest reachable value, the change to it: "raise the budget to 1,200". */
    public static List<String> leastChanges(List<LimitUse> limits) {
        return limits.stream()
                .filter(use -> use.nearestReachable() != null)
                .map(LimitUse::kind)
                .distinct()
                .map(kind -> leastChange(limits, kind))
                .toList();
    }

    private static String leastChange(List<LimitUse> limits, LimitUse.Kind kind) {
        List<LimitUse> uses = limits.stream()
                .filter(use -> use.kind() == kind && use.nearestReachable() != null)
                .toList();
        List<String> values = uses.stream()
                .map(use -> Objects.requireNonNull(nearestValue(use)))
                .distinct()
                .toList();
        if (values.size() > 1) {
            return "raise each capacity to its nearest reachable value";
        }
        return switch (kind) {
            case BUDGET -> "raise the budget to " + values.get(0);
            case CAPACITY ->
                "raise the " + (uses.size() == 1 ? uses.get(0).name() : "capacity") + " to " + values.get(0) + " units";
            case NAMED -> "ease " + uses.get(0).name() + " to " + values.get(0);
            case FILL_RATE -> "lower the catalogue's fill rate to " + values.get(0);
        };
    }

    /** "The nearest reachable value is 1,200", or null if there is none. */
    public static @Nullable String nearest(LimitUse use) {
        String value = nearestValue(use);
        return value == null ? null : "The nearest reachable value is " + value;
    }

    /** Rounded to the safe side, so that it can be typed in. */
    private static @Nullable String nearestValue(LimitUse use) {
        Double value = use.nearestReachable();
        if (value == null) {
            return null;
        }
        boolean share = use.isFillRate();
        int digits = Math.max(6, (int) Math.log10(Math.max(1, value)) + 1);
        double safe = BigDecimal.valueOf(value)
                .round(new MathContext(digits, share ? RoundingMode.FLOOR : RoundingMode.CEILING))
                .doubleValue();
        return figure(use, safe, digits);
    }

    /** How often a simulation of the plan passed this capacity; null if none was run. */
    public static @Nullable String exceeded(LimitUse use) {
        Double share = use.exceededShare();
        if (share == null) {
            return null;
        }
        double halfWidth = Objects.requireNonNullElse(use.exceededHalfWidth(), 0.0);
        return "Exceeded at " + Words.number(100 * share, 2) + "% +/- " + Words.number(100 * halfWidth, 2)
                + " of simulated reviews";
    }

    private static String figure(LimitUse use, double value, int digits) {
        if (!use.isFillRate()) {
            return Words.number(value, digits);
        }
        return digits == 4 ? Phrases.share(value) : Words.number(100 * value, digits) + "%";
    }
}
