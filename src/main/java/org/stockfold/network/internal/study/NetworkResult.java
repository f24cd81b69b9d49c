package org.stockfold.network.internal.study;

import java.util.List;
import org.stockfold.network.internal.simulation.Trace;

/**
 * Controllers compared on one network or on several. Every figure is simulated, and costs are per period.
 *
 * @param periodDays the length of one period in days
 * @param method how the figures and their 95% intervals were obtained, as a sentence
 * @param controllers summed over all networks, with static first; sites of the same id are summed too
 * @param networks each network by itself: one, or one for each item of a history, or the paper's cells
 * @param traces one run of each controller on the same demand, in the network named {@code tracedNetwork}
 * @param notes findings and cautions, as sentences
 */
public record NetworkResult(
        double periodDays,
        String method,
        List<ControllerResult> controllers,
        List<Comparison> networks,
        String tracedNetwork,
        List<Trace> traces,
        List<String> notes) {}
