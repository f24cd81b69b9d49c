package org.stockfold.io.internal.network;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.io.internal.JsonValue;
import org.stockfold.network.internal.SiteRanges;
import org.stockfold.support.internal.Words;

/** Turns durations and rates into periods, and keeps a note of each duration that it rounds. */
final class Periods {
    private static final double ROUNDING = 1e-6;

    private final double days;
    private final Set<String> rounded = new TreeSet<>();

    Periods(double days) {
        this.days = days;
    }

    double days() {
        return days;
    }

    double exact(JsonValue duration) {
        return duration.duration() * duration.unit().days() / days;
    }

    /** Rounded up, and to at least {@code least}. */
    int whole(JsonValue duration, int least) {
        double exact = exact(duration);
        if (exact > SiteRanges.LONGEST) {
            throw duration.wanted("at most " + Words.count(SiteRanges.LONGEST, "period") + " of " + name());
        }
        int whole = Math.max(least, (int) Math.ceil(exact - ROUNDING));
        if (whole > exact + ROUNDING) {
            rounded.add(Durations.words(exact * days, TimeUnit.DAY) + " to " + Words.count(whole, "period"));
        }
        return whole;
    }

    /** A rate per period, which is 0 if it is left out. */
    double rate(JsonValue rate) {
        return rate.isPresent() ? rate.rate() * days / rate.unit().days() : 0;
    }

    String name() {
        return Durations.words(days, TimeUnit.DAY);
    }

    List<String> notes() {
        return rounded.isEmpty()
                ? List.of()
                : List.of("Durations are rounded up to whole periods of " + name() + ": "
                        + rounded.stream().limit(5).collect(Collectors.joining(", "))
                        + (rounded.size() > 5 ? ", and others." : "."));
    }
}
