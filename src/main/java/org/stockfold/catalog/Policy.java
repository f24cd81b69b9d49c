package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stockfold.support.internal.Words;

/**
 * A replenishment rule. It orders when the position (stock on hand, plus on order, less backorders) is at or below the
 * reorder point. Levels are in units. A level that the type does not have reads as 0.
 */
@AutoValue
public abstract class Policy implements Serializable {
    private static final long serialVersionUID = 1;

    /** The families of rule. Later releases may add more. */
    public enum Type {
        /** Order up to a level: (s, S). */
        MIN_MAX,
        /** Order a fixed quantity: (s, Q). */
        FIXED_QUANTITY,
        /** Hold nothing, and order the backlog once it reaches a lot. */
        MAKE_TO_ORDER,
        /** At every review order up to a level that a safety factor sets: (T, z). */
        ORDER_UP_TO,
        /** Never order. */
        NONE,
        /** Order up to a level, but at most a set quantity at one review: (s, S, q). */
        CAPPED
    }

    Policy() {}

    /** At or below {@code reorderPoint} (s), order up to {@code orderUpTo} (S). */
    public static Policy minMax(double reorderPoint, double orderUpTo) {
        Checks.finite("reorderPoint", reorderPoint);
        if (Checks.notNegative("orderUpTo", orderUpTo) < reorderPoint) {
            throw new InvalidInputException("orderUpTo " + Words.number(orderUpTo) + " is below reorderPoint "
                    + Words.number(reorderPoint) + ". Raise it, or swap the two.");
        }
        return of(Type.MIN_MAX, reorderPoint, orderUpTo, 0, 0);
    }

    /** As {@link #minMax}, but one review orders at most {@code maxOrder} (q). */
    public static Policy capped(double reorderPoint, double orderUpTo, double maxOrder) {
        Policy levels = minMax(reorderPoint, orderUpTo);
        return new AutoValue_Policy(
                Type.CAPPED,
                levels.reorderPoint(),
                levels.orderUpTo(),
                0,
                Checks.positive("maxOrder", maxOrder),
                0,
                0,
                null);
    }

    /** At or below {@code reorderPoint} (s), order {@code orderQuantity} (Q). */
    public static Policy fixedQuantity(double reorderPoint, double orderQuantity) {
        Checks.finite("reorderPoint", reorderPoint);
        return of(Type.FIXED_QUANTITY, reorderPoint, 0, Checks.positive("orderQuantity", orderQuantity), 0);
    }

    /** Order the backlog once it reaches {@code lot}: min-max with s = -lot and S = 0. */
    public static Policy makeToOrder(double lot) {
        return of(Type.MAKE_TO_ORDER, -Checks.notNegative("lot", lot), 0, 0, 0);
    }

    /** Order up to the level that {@code safetyFactor} (z) implies; the model adds that level. */
    public static Policy orderUpTo(double safetyFactor) {
        return of(Type.ORDER_UP_TO, 0, 0, 0, Checks.finite("safetyFactor", safetyFactor));
    }

    /** Order up to {@code level}, which {@code safetyFactor} (z) implies. */
    public static Policy orderUpTo(double safetyFactor, double level) {
        return of(
                Type.ORDER_UP_TO, 0, Checks.finite("orderUpTo", level), 0, Checks.finite("safetyFactor", safetyFactor));
    }

    /** Never order. */
    public static Policy none() {
        return of(Type.NONE, 0, 0, 0, 0);
    }

    private static Policy of(Type type, double reorderPoint, double orderUpTo, double quantity, double safetyFactor) {
        // Adding 0.0 turns -0.0 into 0.0, which equals() tells apart.
        return new AutoValue_Policy(
                type, reorderPoint + 0.0, orderUpTo + 0.0, quantity, 0, safetyFactor + 0.0, 0, null);
    }

    /** The family of the rule. */
    public abstract Type type();

    /** The position at or below which to order: s. */
    public abstract double reorderPoint();

    /** The position to order up to: S. */
    public abstract double orderUpTo();

    /** The fixed quantity: Q. */
    public abstract double orderQuantity();

    /** The most that a capped rule orders at one review: q. */
    public abstract double maxOrder();

    /** Safety stock in standard deviations of demand over the review cycle and lead time: z. */
    public abstract double safetyFactor();

    /** The time between reviews, R or T, in time units; 0 if review is continuous or the cycle is not stated. */
    public abstract double reviewCycle();

    /** Under a capacity calendar, the time from the calendar's start to the first review; otherwise null. */
    public abstract @Nullable Double offset();

    /** The backlog at which a make-to-order rule orders. */
    public final double lot() {
        return type() == Type.MAKE_TO_ORDER ? 0.0 - reorderPoint() : 0;
    }

    /** The highest level that the rule sets: S, or s + Q, and at least 0. An order that is rounded up can pass it. */
    public final double topStock() {
        return Math.max(0, type() == Type.FIXED_QUANTITY ? reorderPoint() + orderQuantity() : orderUpTo());
    }

    /** The same rule, reviewed every {@code reviewCycle} time units. */
    public final Policy withReviewCycle(double reviewCycle) {
        return timed(Checks.notNegative("reviewCycle", reviewCycle), offset());
    }

    /** The same rule with another offset in time units, or with none. */
    public final Policy withOffset(@Nullable Double offset) {
        if (offset != null) {
            Checks.notNegative("offset", offset);
        }
        return timed(reviewCycle(), offset);
    }

    private Policy timed(double cycle, @Nullable Double offset) {
        return new AutoValue_Policy(
                type(), reorderPoint(), orderUpTo(), orderQuantity(), maxOrder(), safetyFactor(), cycle, offset);
    }
}
