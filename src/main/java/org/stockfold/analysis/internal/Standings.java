package org.stockfold.analysis.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.network.Controller;
import org.stockfold.network.Network;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.study.Contender;
import org.stockfold.network.internal.study.ControllerComparison;
import org.stockfold.network.internal.study.ControllerResult;
import org.stockfold.network.internal.study.NetworkResult;
import org.stockfold.probability.internal.Estimate;

/** Which of a network's controllers came out ahead. */
public final class Standings {
    /** A controller that is ready for use, under the name that it was compared by. */
    public record Winner(String name, Controller controller) {}

    private Standings() {}

    public static ControllerResult cheapest(List<ControllerResult> controllers) {
        return Collections.min(
                controllers, Comparator.comparingDouble(each -> each.cost().mean()));
    }

    /** In how many of the networks the controller costs less than static. */
    public static long wins(NetworkResult result, ControllerResult controller) {
        return result.networks().stream()
                .filter(network ->
                        network.controller(controller.name()).saving().mean() > 0)
                .count();
    }

    /** A saving as a share of the cost that it was saved on; null if that cost is next to nothing. */
    public static @Nullable Estimate share(Estimate saving, Estimate cost) {
        double baseline = cost.mean() + saving.mean();
        return baseline <= 1e-9 * cost.mean()
                ? null
                : new Estimate(saving.mean() / baseline, saving.halfWidth() / baseline);
    }

    /** The cheapest of the tuned controllers. Null if none was tuned, or for several networks, as it runs only one. */
    public static @Nullable Winner cheapestTuned(NetworkResult result, long seed) {
        ControllerComparison network = result.networks().get(0);
        if (result.networks().size() > 1 || network.tunedSettings().isEmpty()) {
            return null;
        }
        Contender cheapest = Arrays.stream(Strategy.values())
                .map(Contender::tuned)
                .min(Comparator.comparingDouble(
                        each -> network.controller(each.name()).cost().mean()))
                .orElseThrow();
        Network settings = Objects.requireNonNull(network.tunedSettings().get(cheapest.name()));
        return new Winner(cheapest.name(), Controller.start(settings, cheapest.strategy(), seed));
    }
}
