package org.stockfold.wording.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.LimitScope;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.internal.LimitId;
import org.stockfold.support.internal.Words;

/** A shared limit's use and price, as phrases without a full stop. */
public final class LimitWords {
    private static final int MOST_DIGITS = 16;

    private final TimeUnit unit;
    private final Map<String, NamedLimit> named = new HashMap<>();

    /** @param limits those of the problem that the plan solves */
    public LimitWords(Limits limits, TimeUnit unit) {
        this.unit = unit;
        limits.named().forEach(limit -> named.put(limit.name(), limit));
    }

    private @Nullable NamedLimit named(LimitUse use) {
        return use.kind() == LimitUse.Kind.NAMED ? named.get(use.name()) : null;
    }

    /** "Budget", "Catalogue fill rate", "Capacity every 2 weeks", or a named limit's name as it was given. */
    public static String title(LimitUse use) {
        return switch (use.kind()) {
            case FILL_RATE -> "Catalogue fill rate";
            case NAMED -> use.name();
            case BUDGET, CAPACITY -> Phrases.capital(use.name());
        };
    }

    /** The limit within a sentence: "the budget", or {@code the limit "workload" for buyer "A"}. */
    public String name(LimitUse use) {
        String group = use.group();
        return switch (use.kind()) {
            case BUDGET -> "the budget";
            case FILL_RATE -> "the catalogue's fill rate";
            case CAPACITY -> "the capacity";
            case NAMED ->
                "the limit " + Words.quoted(use.name())
                        + (group == null ? "" : " for " + per(use) + " " + Words.quoted(group));
        };
    }

    /** The attribute that holds a limit's groups. */
    public String per(LimitUse use) {
        NamedLimit limit = named(use);
        return limit == null ? "group" : Objects.requireNonNullElse(limit.per(), "group");
    }

    /** What a named limit measures, and over which items; empty for another, or where its name says just that. */
    public String scope(LimitUse use) {
        NamedLimit limit = named(use);
        if (limit == null) {
            return "";
        }
        String name = limit.name().replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
        boolean told = name.startsWith(Words.key(limit.measure()).toLowerCase(Locale.ROOT))
                && new LimitScope(limit).attributes().stream().allMatch(limit.name()::contains);
        return told ? "" : MeasureWords.scope(limit);
    }

    /** What follows an amount of a named limit, with its space; otherwise empty. */
    public String unit(LimitUse use, double amount) {
        NamedLimit limit = named(use);
        return limit == null ? "" : MeasureWords.unit(limit, amount == 1, unit);
    }

    /** "200 groups; 143 have a price", or how many are not kept. */
    public static String groups(List<LimitUse> rows, PlanDigest digest) {
        long broken = rows.stream().filter(use -> !use.isKept()).count();
        long priced = rows.stream().filter(use -> use.price() > 0).count();
        String groups = Words.count(rows.size(), "group");
        if (broken > 0) {
            return groups + ", of which " + Words.number((double) broken) + (broken == 1 ? " misses" : " miss")
                    + " the limit";
        }
        if (!digest.isPriced()) {
            return groups + ", all within the limit";
        }
        return groups + "; the limit binds in " + (priced == 0 ? "none" : Words.number((double) priced));
    }

    /** "18,200 of 20,000 used", or by how much the limit is missed. */
    public String use(LimitUse use) {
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
                ? used + " of " + limit + unit(use, use.limit()) + " used"
                : used + " against a limit of " + limit + unit(use, use.limit()) + ", over by " + Phrases.amount(miss);
    }

    /** "1,000 more budget saves about 86 a year". It has a meaning only in a solved plan that is feasible. */
    public String price(LimitUse use) {
        if (use.price() == 0) {
            return "Easing it saves nothing";
        }
        // A price holds at the margin, so the step is small beside the limit.
        boolean share = use.isFillRate();
        double room = share ? Math.min(0.1, 5 * (1 - use.limit())) : use.limit();
        double step = room > 0 ? Math.pow(10, Math.floor(Math.log10(room) + 1e-9) - 1) : share ? 1e-4 : 1;
        step = use.measure() == NamedLimit.Measure.CHANGES && use.limit() % 1 == 0 ? Math.max(1, step) : step;
        String easing = switch (use.kind()) {
            case BUDGET -> Words.number(step) + " more budget";
            case CAPACITY -> Words.count(step, "more unit");
            case FILL_RATE, NAMED ->
                share
                        ? "A target " + Words.count(100 * step, "point") + " lower"
                        : Words.number(step) + " more" + unit(use, step);
        };
        double saving =
                new BigDecimal(step * use.price()).round(new MathContext(3)).doubleValue();
        return easing + " saves about " + Words.number(saving, 3) + " a " + Words.key(unit);
    }

    /** What follows a limit's use, as far as it applies: its price, its nearest value and how often it is passed. */
    public List<String> remarks(LimitUse use, PlanDigest digest) {
        return Stream.of(digest.isPriced() ? price(use) : null, nearest(use), exceeded(use))
                .filter(Objects::nonNull)
                .toList();
    }

    /** For each limit that has a nearest reachable value, the change to it: "raise the budget to 1,200". */
    public List<String> leastChanges(List<LimitUse> limits) {
        return limits.stream()
                .filter(use -> use.nearestReachable() != null)
                .map(LimitId::of)
                .distinct()
                .map(id -> leastChange(limits, id))
                .toList();
    }

    private String leastChange(List<LimitUse> limits, LimitId id) {
        List<LimitUse> uses = limits.stream()
                .filter(use -> id.covers(use) && use.nearestReachable() != null)
                .toList();
        List<String> values = uses.stream()
                .map(use -> Objects.requireNonNull(nearestValue(use)))
                .distinct()
                .toList();
        LimitUse first = uses.get(0);
        String move = first.isFillRate() ? "lower " : "raise ";
        if (id.kind() == LimitUse.Kind.NAMED && uses.size() > 1) {
            return move + "the limit " + Words.quoted(id.name()) + " to its nearest reachable value in "
                    + Words.count(uses.size(), "group");
        }
        if (values.size() > 1) {
            return "raise each capacity to its nearest reachable value";
        }
        if (id.kind() == LimitUse.Kind.CAPACITY) {
            return "raise the " + (uses.size() == 1 ? first.name() : "capacity") + " to " + values.get(0) + " units";
        }
        return move + name(first) + " to " + values.get(0)
                + unit(first, Objects.requireNonNull(first.nearestReachable()));
    }

    /** "The nearest reachable value is 1,200", or null if there is none. */
    public @Nullable String nearest(LimitUse use) {
        String value = nearestValue(use);
        return value == null
                ? null
                : "The nearest reachable value is " + value + unit(use, Objects.requireNonNull(use.nearestReachable()));
    }

    /** Rounded to the safe side, so that it can be typed in. */
    public static @Nullable String nearestValue(LimitUse use) {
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

    /** A value of the limit alone, for a table. */
    public static String figure(LimitUse use, double value) {
        return figure(use, value, use.isKept() ? 4 : 6);
    }

    private static String figure(LimitUse use, double value, int digits) {
        if (!use.isFillRate()) {
            return Words.number(value, digits);
        }
        return digits == 4 ? Phrases.share(value) : Words.number(100 * value, digits) + "%";
    }
}
