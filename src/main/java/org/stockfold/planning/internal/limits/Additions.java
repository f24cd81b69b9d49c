package org.stockfold.planning.internal.limits;

import java.util.List;

/**
 * What an application's own constraints add to a catalogue's limits.
 *
 * @param families further rows
 * @param fees gauges in money per time unit, which are added to every option's cost
 * @param vetoes gauges that an item must keep as low as it can, before any cost counts
 */
public record Additions(List<RowFamily> families, List<Gauge> fees, List<Gauge> vetoes) {
    static final Additions NONE = new Additions(List.of(), List.of(), List.of());

    double fee(ItemPolicy run) {
        return sum(fees, run);
    }

    double veto(ItemPolicy run) {
        return sum(vetoes, run);
    }

    private static double sum(List<Gauge> gauges, ItemPolicy run) {
        double sum = 0;
        for (Gauge gauge : gauges) {
            sum += gauge.read(run);
        }
        return sum;
    }
}
