package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stockfold.probability.Distribution;

/** The durations of a production line or of a queue's server, in time units. */
@AutoValue
public abstract class Line implements Serializable {
    private static final long serialVersionUID = 1;

    Line() {}

    /** A builder for a line that is watched continuously and takes no time. */
    public static Builder builder() {
        return new AutoValue_Line.Builder()
                .setupTime(Distribution.constant(0))
                .processingTime(Distribution.constant(0));
    }

    /** The time between looks at the stock while the line is idle; null if it is watched continuously. */
    public abstract @Nullable Distribution inspectionInterval();

    /** The time from the decision to produce until production starts. */
    public abstract Distribution setupTime();

    /** The time to make one unit. */
    public abstract Distribution processingTime();

    /** A builder that starts from this line. */
    public abstract Builder toBuilder();

    /** Builds a {@link Line}. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder inspectionInterval(@Nullable Distribution time);

        public abstract Builder setupTime(Distribution time);

        public abstract Builder processingTime(Distribution time);

        abstract Line autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final Line build() {
            Line line = autoBuild();
            Distribution inspection = line.inspectionInterval();
            if (inspection != null) {
                Checks.duration("line.inspectionInterval", inspection);
            }
            Checks.duration("line.setupTime", line.setupTime());
            Checks.duration("line.processingTime", line.processingTime());
            return line;
        }
    }
}
