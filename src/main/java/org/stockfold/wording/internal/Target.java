package org.stockfold.wording.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.support.internal.Words;

/** The service levels for which an item can have a target. */
public enum Target {
    FILL_RATE("fill rate"),
    CYCLE_SERVICE("cycle service"),
    SERVED_AT_ONCE("share served at once"),
    MEAN_WAIT("mean wait");

    private final String label;

    Target(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Null if the level is not set or not measured. */
    public @Nullable Double of(Service service) {
        return switch (this) {
            case FILL_RATE -> service.fillRate();
            case CYCLE_SERVICE -> service.cycleService();
            case SERVED_AT_ONCE -> service.servedAtOnce();
            case MEAN_WAIT -> service.meanWait();
        };
    }

    /** The level in words. */
    public String words(Service service, TimeUnit unit) {
        Double level = of(service);
        if (level == null) {
            return "not measured";
        }
        return this == MEAN_WAIT ? Durations.words(level, unit) : Phrases.share(level);
    }

    /** "the fill rate is 93% against a target of 95%", with the verb given. */
    public String against(String verb, Service levels, Service targets, TimeUnit unit) {
        String level = words(levels, unit);
        String target = words(targets, unit);
        Double reached = of(levels);
        if (reached != null && level.equals(target) && levels.shortfall(alone(targets)) > 0) {
            // Rounding must not hide a miss.
            level = (this == MEAN_WAIT ? "just over " : "just under ") + level;
        }
        return "the " + label + " " + verb + " " + level + " against a target of " + target;
    }

    /** The distance between the level and the target: "1.5 points" or "2 days"; null if either is absent. */
    public @Nullable String miss(Service levels, Service targets, TimeUnit unit) {
        Double reached = of(levels);
        Double asked = of(targets);
        if (reached == null || asked == null) {
            return null;
        }
        double miss = Math.abs(reached - asked);
        return this == MEAN_WAIT ? Durations.words(miss, unit) : Words.count(100 * miss, "point");
    }

    /** The targets that are set. */
    public static List<Target> setIn(Service targets) {
        return Arrays.stream(values())
                .filter(target -> target.of(targets) != null)
                .toList();
    }

    /** The targets that the levels miss. */
    public static List<Target> missed(Service levels, Service targets) {
        return setIn(targets).stream()
                .filter(target -> levels.shortfall(target.alone(targets)) > 0)
                .toList();
    }

    private Service alone(Service targets) {
        Service.Builder one = Service.builder();
        return (switch (this) {
                    case FILL_RATE -> one.fillRate(targets.fillRate());
                    case CYCLE_SERVICE -> one.cycleService(targets.cycleService());
                    case SERVED_AT_ONCE -> one.servedAtOnce(targets.servedAtOnce());
                    case MEAN_WAIT -> one.meanWait(targets.meanWait());
                })
                .build();
    }
}
