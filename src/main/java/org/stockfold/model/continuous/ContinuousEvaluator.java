package org.stockfold.model.continuous;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.continuous.PolicySpace.Point;
import org.stockfold.model.internal.Unstocked;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.probability.internal.RandomStreams;
import org.stockfold.support.internal.Decimals;

/** Scores and proposes policies for one item that has demand. */
final class ContinuousEvaluator implements ItemEvaluator {
    private static final int BATCHES = 10;
    private static final int GRADIENT_DRAWS = 5_000;
    /** The report's sample grows to at most so many times the search's. */
    private static final int MOST_GROWTH = 64;

    private final Item item;
    private final ModelSettings settings;
    private final Demand.Orders demand;
    private final Sizes sizes;
    private final @Nullable CountSampler sampler;
    private final Scorer scorer;
    private final Map<Policy.Type, PolicySpace> spaces = new EnumMap<>(Policy.Type.class);

    private @Nullable List<Policy> searchPath;

    ContinuousEvaluator(Item item, Demand.Orders demand, ModelSettings settings) {
        this.item = item;
        this.settings = settings;
        this.demand = demand;
        sizes = new Sizes(demand.size());
        Counts counts = Counts.byFormula(demand, item.leadTime());
        if (counts == null) {
            sampler = new CountSampler(demand, item.leadTime());
            counts = sampler.sample(sampler.usualSamples(), stream("arrivals", 0));
        } else {
            sampler = null;
        }
        scorer = new Scorer(item, demand.rate(), sizes, counts);
        Scorer cautious = counts.isSimulated() && !item.service().isEmpty()
                ? new Scorer(item, demand.rate(), sizes, counts.withMargin())
                : scorer;
        double year = settings.timeUnit().convert(1, TimeUnit.YEAR);
        item.policies().stream()
                .filter(family -> family != Policy.Type.NONE)
                .forEach(family -> spaces.put(family, new PolicySpace(item, family, scorer, cautious, year)));
        // Where the guard rails leave no policy, the ceiling gives way as far as it must.
        double least = spaces.values().stream()
                .mapToDouble(PolicySpace::leastCeiling)
                .min()
                .orElse(0);
        double ceiling = Math.max(GuardRails.of(item).highestPosition(), Unstocked.isAllowed(item) ? 0 : least);
        spaces.values().removeIf(space -> space.leastCeiling() > ceiling * (1 + Decimals.ROUNDING));
    }

    Scorer scorer() {
        return scorer;
    }

    private RandomGenerator stream(String source, long replication) {
        return RandomStreams.of(settings.seed(), item.id(), source, replication);
    }

    @Override
    public Candidate evaluate(Policy policy) {
        ContinuousChecks.check(item, policy);
        Performance performance = policy.type() == Policy.Type.NONE
                ? neverOrdering()
                : placement(policy).scoredBy(scorer).build();
        return Candidate.of(policy, performance);
    }

    private Placement placement(Policy policy) {
        return Placement.of(item, sizes, policy);
    }

    private Performance neverOrdering() {
        if (item.costs().backorder() > 0) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "policy none lets backorders, and so costs.backorder, grow without end. Give a minMax policy.");
        }
        return Performance.builder(Method.EXACT)
                .shortageCost(item.costs().perUnitShort()
                        * demand.rate()
                        * demand.size().loss(0))
                .service(Service.builder()
                        .fillRate(0.0)
                        .cycleService(0.0)
                        .servedAtOnce(0.0)
                        .build())
                .notes(
                        List.of(
                                "It is never ordered, so its backorders are never filled. To buy it on demand, use the policy minMax."))
                .build();
    }

    @Override
    public Proposal propose(Prices prices, int count) {
        List<Candidate> candidates = new ArrayList<>();
        if (Unstocked.isAllowed(item)) {
            candidates.add(evaluate(Policy.none()));
            if (spaces.isEmpty() || prices.pricedCost(candidates.get(0)) == 0) {
                return Proposal.of(candidates, Proposal.Claim.OPTIMAL);
            }
        }
        boolean proved = scorer.isExact();
        List<Candidate> missing = new ArrayList<>();
        for (PolicySpace space : spaces.values()) {
            proved &= space.isComplete();
            if (space.missesTargets()) {
                proved &= new SpanRanking(scorer, space).suits();
                missing.add(evaluate(space.policy(new Point(space.leastSpan(), space.ceiling(space.leastSpan())))));
                continue;
            }
            SpanRanking.Result ranked = new SpanRanking(scorer, space).rank(prices, count);
            proved &= ranked != null && ranked.proved();
            List<Point> points = ranked == null
                    ? new NearbySearch(scorer, space, prices).search(startSpan(space), count)
                    : ranked.points();
            points.forEach(point -> candidates.add(evaluate(space.policy(point))));
        }
        if (candidates.isEmpty()) {
            Candidate nearest = Collections.min(
                    missing,
                    Comparator.comparingDouble(
                            each -> each.performance().service().shortfall(item.service())));
            return Proposal.of(List.of(nearest), proved ? Proposal.Claim.COMPLETE : Proposal.Claim.SEARCHED);
        }
        if (!proved) {
            return Proposal.of(candidates, Proposal.Claim.SEARCHED);
        }
        // Each family's ranking reaches only as far as its own last policy.
        candidates.sort(Comparator.comparingDouble(prices::pricedCost));
        return Proposal.of(candidates.subList(0, Math.min(count, candidates.size())), Proposal.Claim.RANKED);
    }

    private double startSpan(PolicySpace space) {
        List<Policy> path = searchPath();
        if (path.isEmpty() || space.isFixedQuantity()) {
            return space.economicSpan();
        }
        Policy found = path.get(path.size() - 1);
        return found.orderUpTo() - found.reorderPoint();
    }

    /** The gradient search at no prices, from the policy in use or else from a textbook guess. */
    List<Policy> searchPath() {
        PolicySpace space = spaces.get(Policy.Type.MIN_MAX);
        if (space == null || !sizes.distribution().hasDensity()) {
            return List.of();
        }
        if (searchPath == null) {
            Policy start = item.current();
            if (start == null || start.type() != Policy.Type.MIN_MAX) {
                long span = space.span(space.economicSpan());
                long level = Math.round((scorer.leadTimeDemand() + scorer.spread()) / space.step());
                start = space.policy(new Point(span, span + level));
            }
            searchPath = GradientSearch.path(scorer, space, start, stream("search", 0));
        }
        return searchPath;
    }

    @Override
    public Performance report(Policy policy) {
        Performance performance = evaluate(policy).performance();
        if (policy.type() == Policy.Type.NONE) {
            return performance;
        }
        List<Scorer> batches = Collections.nCopies(BATCHES, scorer);
        for (int growth = 1; sampler != null; growth *= 4) {
            List<Counts> counts = new ArrayList<>();
            for (int batch = 0; batch < BATCHES; batch++) {
                counts.add(sampler.sample(sampler.usualSamples() / BATCHES * growth, stream("report arrivals", batch)));
            }
            batches = counts.stream()
                    .map(each -> new Scorer(item, demand.rate(), sizes, each))
                    .toList();
            performance = simulated(policy, CountSampler.pooled(counts), batches);
            if (performance.halfWidth() <= settings.precision() * performance.cost() || growth == MOST_GROWTH) {
                break;
            }
        }
        Performance.Builder report = performance.toBuilder()
                .notes(ContinuousNotes.of(item, policy, performance, scorer, settings.precision()));
        if (sizes.distribution().hasDensity()
                && policy.type() != Policy.Type.FIXED_QUANTITY
                && OrderRule.reachesMinimum(item, policy.orderUpTo() - policy.reorderPoint())) {
            List<GradientRun> runs = new ArrayList<>();
            for (Scorer batch : batches) {
                runs.add(GradientRun.of(
                        batch,
                        policy.reorderPoint(),
                        policy.orderUpTo(),
                        GRADIENT_DRAWS,
                        stream("report sizes", runs.size())));
            }
            report.gradient(GradientRun.gradient(runs)).searchPath(searchPath());
        }
        return report.build();
    }

    private Performance simulated(Policy policy, Counts pooled, List<Scorer> batches) {
        Placement placed = placement(policy);
        List<Performance> each =
                batches.stream().map(batch -> placed.scoredBy(batch).build()).toList();
        Map<String, Double> intervals = Map.of(
                "fillRateHalfWidth", halfWidth(each, Service::fillRate),
                "cycleServiceHalfWidth", halfWidth(each, Service::cycleService),
                "servedAtOnceHalfWidth", halfWidth(each, Service::servedAtOnce),
                "meanWaitHalfWidth", halfWidth(each, Service::meanWait));
        return placed.scoredBy(new Scorer(item, demand.rate(), sizes, pooled))
                .halfWidth(
                        Estimate.of(each.stream().mapToDouble(Performance::cost).toArray())
                                .halfWidth())
                .details(intervals)
                .build();
    }

    private static double halfWidth(List<Performance> batches, Function<Service, @Nullable Double> level) {
        return Estimate.of(batches.stream()
                        .mapToDouble(batch -> Objects.requireNonNull(level.apply(batch.service())))
                        .toArray())
                .halfWidth();
    }
}
