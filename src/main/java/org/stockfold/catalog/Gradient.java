package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;

/** The slope of the cost per time unit in each level of a min-max policy, the other level held fixed. */
@AutoValue
public abstract class Gradient implements Serializable {
    private static final long serialVersionUID = 1;

    Gradient() {}

    /** The two slopes, each followed by the half-width of its 95% interval. */
    public static Gradient of(
            double reorderPoint, double reorderPointHalfWidth, double orderUpTo, double orderUpToHalfWidth) {
        return new AutoValue_Gradient(reorderPoint, reorderPointHalfWidth, orderUpTo, orderUpToHalfWidth);
    }

    /** Cost per time unit and unit of the reorder point. */
    public abstract double reorderPoint();

    /** The half-width of the 95% interval of {@link #reorderPoint()}. */
    public abstract double reorderPointHalfWidth();

    /** Cost per time unit and unit of the order-up-to level. */
    public abstract double orderUpTo();

    /** The half-width of the 95% interval of {@link #orderUpTo()}. */
    public abstract double orderUpToHalfWidth();
}
