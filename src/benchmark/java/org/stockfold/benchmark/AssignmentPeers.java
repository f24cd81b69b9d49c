package org.stockfold.benchmark;

import ai.timefold.solver.core.config.solver.SolverConfig;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.plan.Plan;

/**
 * Gives the same candidates to Stockfold and to OR-Tools, and times each to a proved gap.
 *
 * <p>Arguments, all optional: the sizes, the peers, the peers' time limit in seconds, and the seed, as in {@code
 * 200,2000,20000 CP_SAT,SCIP,HIGHS 30 1}. Our time runs from the candidate lists to the finished plan, prices
 * included; a peer's leaves out building its model.
 */
public final class AssignmentPeers {
    /** Capacity for each product: loose, then tight. */
    private static final double[] TIGHTNESS = {760, 680};

    /** @param proved whether the solver's own bound showed the gap that was asked for */
    private record Result(double seconds, double cost, boolean proved) {
        @Override
        public String toString() {
            return "%8.3f s, %s"
                    .formatted(
                            seconds,
                            Double.isInfinite(cost)
                                    ? "no plan"
                                    : "cost %.0f, %s".formatted(cost, proved ? "proved" : "not proved"));
        }
    }

    private AssignmentPeers() {}

    public static void main(String[] arguments) {
        String[] given = {"200,2000,20000", "CP_SAT,SCIP,HIGHS", "30", "1"};
        System.arraycopy(arguments, 0, given, 0, arguments.length);
        Loader.loadNativeLibraries();
        SteelCandidates candidates = new SteelCandidates();
        for (int warm = 0; warm < 12; warm++) {
            ours(candidates, candidates.catalog(warm % 3 == 0 ? 2000 : 200, TIGHTNESS[warm % 2], 100 + warm), 1e-4);
        }
        for (String size : given[0].split(",", -1)) {
            for (double tightness : TIGHTNESS) {
                Catalog catalog = candidates.catalog(Integer.parseInt(size), tightness, Long.parseLong(given[3]));
                // A peer that runs out of time at the wider gap would repeat that same run at the narrower one.
                Map<String, Result> timedOut = new HashMap<>();
                for (double gap : new double[] {1e-3, 1e-4}) {
                    System.out.printf(
                            "%s products, %s, to %s%%%n",
                            size, tightness == TIGHTNESS[0] ? "loose" : "tight", 100 * gap);
                    Result ours = ours(candidates, catalog, gap);
                    System.out.printf("  %-10s%s%n", "Stockfold", ours);
                    for (String peer : given[1].isEmpty() ? new String[0] : given[1].split(",", -1)) {
                        Result theirs = timedOut.containsKey(peer)
                                ? timedOut.get(peer)
                                : peer(peer, candidates, catalog, gap, Integer.parseInt(given[2]));
                        if (!theirs.proved()) {
                            timedOut.put(peer, theirs);
                        }
                        System.out.printf(
                                "  %-10s%s, %.1f times ours%n", peer, theirs, theirs.seconds() / ours.seconds());
                    }
                }
            }
        }
    }

    /** The median of three runs. */
    private static Result ours(SteelCandidates candidates, Catalog catalog, double gap) {
        SolverConfig config = Stockfold.create().solverConfig();
        config.getTerminationConfig().setBestScoreLimit("0hard/" + -Math.round(1e12 * (1 + gap)) + "soft");
        Stockfold stockfold =
                Stockfold.builder().model(candidates).solverConfig(config).build();
        return Stream.generate(() -> {
                    long start = System.nanoTime();
                    Plan plan = stockfold.solve(catalog);
                    double seconds = (System.nanoTime() - start) / 1e9;
                    return plan.gap() == null
                            ? new Result(seconds, Double.POSITIVE_INFINITY, false)
                            : new Result(seconds, plan.cost(), plan.gap() <= gap);
                })
                .limit(3)
                .sorted(Comparator.comparingDouble(Result::seconds))
                .toList()
                .get(1);
    }

    private static Result peer(String name, SteelCandidates candidates, Catalog catalog, double gap, int seconds) {
        MPSolver solver = MPSolver.createSolver(name);
        Map<Double, MPConstraint> capacities = new HashMap<>();
        double amount = catalog.limits().capacity().amount();
        for (Item item : catalog.items()) {
            MPConstraint one = solver.makeConstraint(1, 1);
            for (Candidate candidate : candidates.of(item)) {
                MPVariable taken = solver.makeBoolVar("");
                one.setCoefficient(taken, 1);
                capacities
                        .computeIfAbsent(candidate.policy().reviewCycle(), cycle -> solver.makeConstraint(0, amount))
                        .setCoefficient(taken, SteelCandidates.load(candidate));
                solver.objective().setCoefficient(taken, candidate.performance().cost());
            }
        }
        solver.objective().setMinimization();
        solver.setTimeLimit(1000L * seconds);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        if (name.equals(
                "CP_SAT")) { // Its portfolio needs eight workers to include the searches that suit this problem.
            solver.setSolverSpecificParametersAsString("num_workers:8 relative_gap_limit:" + gap);
        } else if (name.equals("HIGHS")) {
            solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=" + gap);
        }
        long start = System.nanoTime();
        MPSolver.ResultStatus status;
        try {
            status = solver.solve(parameters);
        } catch (IllegalArgumentException unknownStatus) { // How the Java wrapper reports that HiGHS ran out of time.
            status = MPSolver.ResultStatus.NOT_SOLVED;
        }
        double spent = (System.nanoTime() - start) / 1e9;
        boolean found = status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
        double cost = found ? solver.objective().value() : Double.POSITIVE_INFINITY;
        Result result = new Result(spent, cost, status == MPSolver.ResultStatus.OPTIMAL);
        solver.delete();
        return result;
    }
}
