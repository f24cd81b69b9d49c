package org.stockfold.network.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.stockfold.network.internal.simulation.Trace;

/**
 * Controllers compared on one network or on several. Every figure is simulated, and costs are per period.
 *
 * @param periodDays the length of one period in days
 * @param method how the figures and their 95% intervals were obtained, as a sentence
 * @param controllers summed over all networks, with static first; sites of the same id are summed too
 * @param networks each network by itself: one, or one for each item of a history, or the paper's cells
 * @param traces one run of each controller on the same demand, in the network named {@code tracedNetwork}
 * @param notes how the input was understood and what was found, as sentences
 * @param warnings where the tuning fell short, as sentences
 */
public record NetworkResult(
        double periodDays,
        String method,
        List<ControllerResult> controllers,
        List<ControllerComparison> networks,
        String tracedNetwork,
        List<Trace> traces,
        List<String> notes,
        List<String> warnings) {
    /** The same result with more notes. */
    public NetworkResult withNotes(List<String> more) {
        List<String> all = Stream.concat(notes.stream(), more.stream()).toList();
        return new NetworkResult(periodDays, method, controllers, networks, tracedNetwork, traces, all, warnings);
    }
}
