package org.stockfold.network.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.Selection;
import org.stockfold.support.internal.Words;

/** One of the controllers in a comparison. */
public record Contender(Strategy strategy, Selection selection, boolean tuned) {
    public static Contender untuned(Strategy strategy) {
        return new Contender(strategy, Selection.SCALE_FREE, false);
    }

    public static Contender tuned(Strategy strategy) {
        return new Contender(strategy, Selection.SCALE_FREE, true);
    }

    public static Contender withPaperRule(Strategy strategy) {
        return new Contender(strategy, Selection.RECIPROCAL, false);
    }

    /** Every strategy, static first; then the learners with the paper's rule of choice; then every strategy tuned. */
    static List<Contender> all(boolean paperRule, boolean tuned) {
        List<Contender> all = new ArrayList<>();
        Arrays.stream(Strategy.values()).map(Contender::untuned).forEach(all::add);
        if (paperRule) {
            all.add(withPaperRule(Strategy.CENTRALIZED));
            all.add(withPaperRule(Strategy.DISTRIBUTED));
        }
        if (tuned) {
            Arrays.stream(Strategy.values()).map(Contender::tuned).forEach(all::add);
        }
        return all;
    }

    public String name() {
        String key = Words.key(strategy);
        if (tuned) {
            return "tuned" + Character.toUpperCase(key.charAt(0)) + key.substring(1);
        }
        return selection == Selection.RECIPROCAL ? key + "PaperRule" : key;
    }
}
