package org.stockfold.placement.internal;

import java.util.random.RandomGenerator;

/** The ways in which a local search changes a plan at one stage. The last four reach times that only other constraints want. */
public enum StockShift {
    /** The stage holds nothing, and its customers wait. */
    DOWNSTREAM,
    /** The stage holds nothing, and its suppliers deliver sooner. */
    UPSTREAM,
    /** The stage holds enough to quote as little as it can. */
    HERE,
    /** Its suppliers hold enough to deliver at once, or as soon as one of them does. */
    SUPPLIERS,
    /** The stage quotes just what one of its customers can wait without stock. */
    FIT_CUSTOMER,
    /** The whole day below or above its service time. */
    ROUND,
    ANY_DAY,
    NUDGE,
    NUDGE_SUPPLIERS;

    /** Makes the change in {@code plan}, which may be none. The problem must be {@link TimingProblem#bounded}. */
    public void apply(TimingProblem problem, Retiming plan, int stage, RandomGenerator random) {
        boolean passOn = random.nextInt(3) > 0;
        if (this == UPSTREAM || this == SUPPLIERS || this == NUDGE_SUPPLIERS) {
            plan.hurry(stage, inbound(problem, plan, stage, random), passOn);
        } else {
            plan.quote(stage, quoted(problem, plan, stage, random), passOn);
        }
        if (random.nextBoolean()) {
            plan.useSlack();
        }
    }

    private double inbound(TimingProblem problem, Retiming plan, int stage, RandomGenerator random) {
        int[] suppliers = problem.graph.suppliers(stage);
        if (this == SUPPLIERS) {
            return suppliers.length < 2 || random.nextBoolean()
                    ? 0
                    : plan.quoted(suppliers[random.nextInt(suppliers.length)]);
        }
        return this == UPSTREAM ? plan.quoted(stage) - problem.lead[stage] : plan.inbound(stage) - step(random);
    }

    private double quoted(TimingProblem problem, Retiming plan, int stage, RandomGenerator random) {
        double now = plan.quoted(stage);
        int[] customers = problem.graph.customers(stage);
        return switch (this) {
            case DOWNSTREAM -> plan.ready(stage);
            case FIT_CUSTOMER -> {
                int customer = customers.length == 0 ? -1 : customers[random.nextInt(customers.length)];
                yield customer < 0 ? now : plan.quoted(customer) - problem.lead[customer];
            }
            case ROUND -> random.nextBoolean() ? Ticks.wholeDay(now + 1) : Ticks.wholeDay(now) - Ticks.IN_DAY;
            case ANY_DAY -> {
                double longest =
                        random.nextBoolean() ? Math.min(problem.cap[stage], plan.ready(stage)) : problem.cap[stage];
                yield Ticks.wholeDay(random.nextDouble() * longest);
            }
            case NUDGE -> random.nextBoolean() ? now + step(random) : now - step(random);
            default -> 0;
        };
    }

    /** One to nine times a power of ten, from a thousandth of a day to ninety days. */
    private static double step(RandomGenerator random) {
        return Math.rint((1 + random.nextInt(9)) * Math.pow(10, random.nextInt(5) - 3) * Ticks.IN_DAY);
    }
}
