package org.stockfold.wording.internal;

import java.util.ArrayList;
import java.util.List;
import org.stockfold.analysis.internal.SweepPoint;
import org.stockfold.analysis.internal.SweepResult;
import org.stockfold.analysis.internal.SweptLimit;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/** What a sweep found, as sentences and as a table. */
public final class SweepWords {
    private final SweepResult result;
    private final SweptLimit limit;
    private final TimeUnit unit;
    private final List<SweepPoint> plans;

    public SweepWords(SweepResult result) {
        this.result = result;
        limit = result.limit();
        unit = result.unit();
        plans = result.plans();
    }

    /** A value of the swept limit: "20,000", "350 units" or "95%". */
    public String value(double value) {
        if (limit.isShare()) {
            return Phrases.share(value);
        }
        return Phrases.amount(value) + unit(value == 1);
    }

    private String unit(boolean one) {
        NamedLimit named = limit.named();
        if (named != null) {
            return MeasureWords.unit(named, one, unit);
        }
        return limit.kind() != LimitUse.Kind.CAPACITY ? "" : one ? " unit" : " units";
    }

    /** "budget", or {@code limit "racking"}. */
    public String subject() {
        NamedLimit named = limit.named();
        return named == null ? limit.noun() : "limit " + Words.quoted(named.name());
    }

    /** "Budget", "Limit, orders a week". */
    public String valueLabel() {
        return Phrases.capital(limit.noun())
                + (limit.named() == null || unit(false).isEmpty() ? "" : "," + unit(false));
    }

    /** What a named limit measures and how its groups move, in full sentences. */
    public List<String> setting() {
        NamedLimit named = limit.named();
        if (named == null) {
            return List.of();
        }
        String scope = "The " + subject() + " is on the " + MeasureWords.scope(named) + ".";
        if (!limit.isUneven()) {
            return List.of(scope);
        }
        return List.of(
                scope,
                limit.isShare()
                        ? "The value shown is the highest target. The groups' unfilled shares keep their proportions."
                        : "The value shown is the largest amount. The groups' amounts keep their proportions.");
    }

    /** What the curve shows, in full sentences. */
    public List<String> findings() {
        if (plans.isEmpty()) {
            return List.of(
                    result.failsElsewhere()
                            ? "No " + limit.noun()
                                    + " gives a plan, because another limit or a target fails. stockfold solve shows which."
                            : "No point of the range has a plan.");
        }
        List<String> findings = new ArrayList<>();
        SweepPoint free = result.free();
        SweepPoint loosest = plans.get(plans.size() - 1);
        if (free == null) {
            findings.add("The limit still binds at " + value(loosest.value()) + ", the loosest point.");
        } else {
            findings.add("The price falls to 0 at a " + limit.noun() + " of " + value(free.used()) + ": "
                    + (limit.isShare() ? "a lower one" : "more") + " saves nothing, and the plan costs "
                    + Phrases.brief(free.cost(), unit) + ".");
        }
        SweepPoint knee = result.knee();
        if (knee != null) {
            findings.add("The knee is at " + value(knee.value()) + ", where the plan costs "
                    + Phrases.brief(knee.cost(), unit) + ". " + (limit.isShare() ? "Above" : "Below")
                    + " it the cost climbs faster.");
        }
        SweepPoint tightest = plans.get(0);
        SweepPoint none = result.firstWithoutPlan();
        String last = value(tightest.value()) + ", for " + Phrases.brief(tightest.cost(), unit) + ".";
        findings.add(
                none == null
                        ? "There is still a plan at the tightest point, " + last
                        : (none.status() == Plan.Status.INFEASIBLE ? "No plan exists at " : "No plan was found at ")
                                + value(none.value()) + "; the last one is at " + last);
        return findings;
    }

    /** The points as text, from the lowest value to the highest, under a row of headings. */
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(valueLabel(), "", Phrases.costLabel(unit), priceLabel(), "Stock value", "Fill rate"));
        for (SweepPoint point : result.rising()) {
            String value = limit.isShare() ? Words.percent(point.value()) : Words.number(point.value());
            rows.add(
                    point.hasPlan()
                            ? List.of(
                                    value,
                                    mark(point),
                                    Phrases.amount(point.cost()),
                                    Words.number(price(point), 3),
                                    Phrases.amount(point.stockValue()),
                                    Phrases.shareOrDash(point.fillRate()))
                            : List.of(value, mark(point), "", "", "", ""));
        }
        if (plans.stream().allMatch(point -> point.stockValue() == 0)) {
            rows.replaceAll(row -> List.of(row.get(0), row.get(1), row.get(2), row.get(3), row.get(5)));
        }
        return rows;
    }

    /** What sets a point apart, or nothing. */
    public String mark(SweepPoint point) {
        if (!point.hasPlan()) {
            return point.status() == Plan.Status.INFEASIBLE ? "no plan" : "none found";
        }
        if (point.equals(result.knee())) {
            return "knee";
        }
        return point.equals(plans.get(0)) && result.firstWithoutPlan() != null ? "last plan" : "";
    }

    /** The price of the step that {@link #priceLabel} names. */
    public double price(SweepPoint point) {
        return limit.isShare() ? point.price() / 100 : point.price();
    }

    /** "Price of 1 unit". */
    public String priceLabel() {
        return "Price of "
                + (limit.isShare() ? "1 point" : limit.kind() == LimitUse.Kind.CAPACITY ? "1 unit" : "1 more");
    }

    /** The step of {@link #price}, to follow "What". */
    public String step() {
        if (limit.isShare()) {
            return "a target 1 point lower";
        }
        NamedLimit named = limit.named();
        if (named == null) {
            return limit.kind() == LimitUse.Kind.CAPACITY ? "1 more unit at every review" : "1 more of budget";
        }
        return "1 more" + unit(true)
                + (named.per() == null
                        ? ""
                        : limit.isUneven() ? ", and as much in proportion for the other groups," : " for every group");
    }
}
