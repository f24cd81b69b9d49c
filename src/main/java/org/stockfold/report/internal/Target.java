package org.stockfold.report.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.wording.internal.Phrases;

/** The service levels for which an item can have a target. */
enum Target {
    FILL_RATE("fill rate"),
    CYCLE_SERVICE("cycle service"),
    SERVED_AT_ONCE("share served at once"),
    MEAN_WAIT("mean wait");

    final String label;

    Target(String label) {
        this.label = label;
    }

    @Nullable
    Double of(Service service) {
        return switch (this) {
            case FILL_RATE -> service.fillRate();
            case CYCLE_SERVICE -> service.cycleService();
            case SERVED_AT_ONCE -> service.servedAtOnce();
            case MEAN_WAIT -> service.meanWait();
        };
    }

    /** The level in words. */
    String words(Service service, TimeUnit unit) {
        Double level = of(service);
        if (level == null) {
            return "not measured";
        }
        return this == MEAN_WAIT ? Durations.words(level, unit) : Phrases.share(level);
    }

    /** The targets that are set. */
    static List<Target> setIn(Service targets) {
        return Arrays.stream(values())
                .filter(target -> target.of(targets) != null)
                .toList();
    }

    /** The targets that the levels miss. */
    static List<Target> missed(Service levels, Service targets) {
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
