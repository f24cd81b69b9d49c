package org.stockfold.network;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.network.internal.ControllerInternals;
import org.stockfold.network.internal.ControllerState;
import org.stockfold.network.internal.ControllerState.Debt;
import org.stockfold.network.internal.IdOrder;
import org.stockfold.network.internal.Selection;
import org.stockfold.network.internal.SiteRanges;
import org.stockfold.network.internal.StartingPoint;

/** Joins the retailers' decisions into the supplier's purchase and shipments. */
final class NetworkController implements Controller, ControllerInternals {
    private final Network network;
    private final Strategy strategy;
    private final long seed;
    private final RetailerControl[] controls;

    /** Orders of one period join the backlog in the order of their ids, so that the order of the list is no matter. */
    private final int[] byId;

    private final double dust;
    private final Deque<Debt> backlog = new ArrayDeque<>();
    private final Decision nothing;
    private long periods;

    /** The decision being built: each retailer's order, then each one's shipment. Null while all are 0. */
    private double @Nullable [] units;

    NetworkController(Network network, Strategy strategy, long seed) {
        this.network = network;
        this.strategy = Objects.requireNonNull(strategy);
        this.seed = seed;
        List<Retailer> retailers = network.retailers();
        controls = retailers.stream()
                .map(retailer -> new RetailerControl(network.supplier(), retailer, strategy, seed))
                .toArray(RetailerControl[]::new);
        byId = IdOrder.of(retailers, Retailer::id);
        dust = RetailerControl.DUST
                * retailers.stream().mapToDouble(Retailer::orderQuantity).min().orElseThrow();
        nothing = new Decision(0, new double[2 * controls.length]);
    }

    @Override
    public void restore(ControllerState state) {
        int count = controls.length;
        SiteRanges ranges = new SiteRanges("state");
        ranges.quantity("periods", (double) state.periods());
        ranges.between("the length of retailers", state.retailers().size(), count, count);
        periods = state.periods();
        for (int i = 0; i < count; i++) {
            controls[i].restore(state.retailers().get(i));
        }
        for (Debt debt : state.backlog()) {
            ranges.between("backlog.retailer", debt.retailer(), 0, count - 1);
            ranges.quantity("backlog.units", debt.units());
            backlog.add(debt);
        }
    }

    @Override
    public void selectBy(Selection selection) {
        for (RetailerControl control : controls) {
            control.selectBy(selection);
        }
    }

    @Override
    public StartingPoint startingPoint(int retailer) {
        return controls[retailer].startingPoint();
    }

    @Override
    public Orders review(Observation observation) {
        requireComplete(observation);
        units = null;
        double claims = 0;
        for (int i : byId) {
            double ordered = controls[i].review(
                    observation.sales(i), observation.lostSales(i), observation.stock(i), observation.inTransit(i));
            if (ordered > 0) {
                backlog.add(new Debt(i, ordered));
                units()[i] = ordered;
            }
            claims += controls[i].claim();
        }
        // Netting against the reported stock makes good any loss, and uses up any surplus.
        double missing = claims - observation.supplierStock() - observation.supplierOnOrder();
        double purchase = missing > dust + 1e-12 * claims ? missing : 0;
        ship(observation.supplierStock() + (network.supplier().leadTime() == 0 ? purchase : 0));
        for (RetailerControl control : controls) {
            control.close();
        }
        periods++;
        return units == null && purchase == 0 ? nothing : new Decision(purchase, units == null ? nothing.units : units);
    }

    private void ship(double stock) {
        double left = stock;
        while (left > dust && !backlog.isEmpty()) {
            Debt debt = backlog.remove();
            double shipped = Math.min(left, debt.units());
            if (debt.units() - shipped > dust) {
                backlog.addFirst(new Debt(debt.retailer(), debt.units() - shipped));
            }
            left -= shipped;
            units()[controls.length + debt.retailer()] += shipped;
            controls[debt.retailer()].shipped(shipped);
        }
    }

    private double[] units() {
        if (units == null) {
            units = new double[2 * controls.length];
        }
        return units;
    }

    private void requireComplete(Observation observation) {
        if (!network.equals(observation.network())) {
            throw new InvalidInputException(
                    "The observation is of another network. Create it with new Observation(controller.network()).");
        }
        if (Double.isNaN(observation.supplierStock())) {
            throw new InvalidInputException("The supplier has not reported. Call supplier(...) on the observation.");
        }
        for (int i = 0; i < controls.length; i++) {
            if (Double.isNaN(observation.sales(i))) {
                throw new InvalidInputException(
                        "retailer \"" + network.retailers().get(i).id() + "\" has not reported. Call retailer(" + i
                                + ", ...) on the observation.");
            }
        }
    }

    @Override
    public ControllerState state() {
        return new ControllerState(
                periods, Arrays.stream(controls).map(RetailerControl::state).toList(), List.copyOf(backlog));
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Strategy strategy() {
        return strategy;
    }

    @Override
    public long periods() {
        return periods;
    }

    @Override
    public double forecast(int retailer) {
        return controls[retailer].forecast();
    }

    @Override
    public double reorderPoint(int retailer) {
        return controls[retailer].reorderPoint();
    }

    @Override
    public double safetyFactor(int retailer) {
        return controls[retailer].safetyFactor();
    }

    @Override
    public double supplierSafetyFactor(int retailer) {
        return controls[retailer].supplierSafetyFactor();
    }

    private record Decision(double purchase, double[] units) implements Orders {
        @Override
        public double order(int retailer) {
            return units[Objects.checkIndex(retailer, units.length / 2)];
        }

        @Override
        public double shipment(int retailer) {
            return units[units.length / 2 + Objects.checkIndex(retailer, units.length / 2)];
        }

        @Override
        public String toString() {
            int count = units.length / 2;
            return "Orders{purchase=" + purchase + ", orders=" + Arrays.toString(Arrays.copyOf(units, count))
                    + ", shipments=" + Arrays.toString(Arrays.copyOfRange(units, count, units.length)) + "}";
        }
    }
}
