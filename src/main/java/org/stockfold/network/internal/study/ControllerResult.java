package org.stockfold.network.internal.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.probability.internal.Estimate;

/**
 * How one controller did. Costs are per period.
 *
 * @param name static, forecast, centralized or distributed; or one of those as in tunedStatic or centralizedPaperRule
 * @param saving the cost of static less this cost, with the interval of the paired differences
 * @param savingOverTunedStatic likewise against tunedStatic; null where nothing was tuned
 * @param fillRate the share of customers' demand that was sold
 * @param sites the supplier, then the retailers
 */
public record ControllerResult(
        String name,
        Estimate cost,
        Estimate saving,
        @Nullable Estimate savingOverTunedStatic,
        Estimate fillRate,
        List<Site> sites) {
    /**
     * One site's costs per period.
     *
     * @param shortage backorders at the supplier, lost sales at a retailer
     * @param fillRate null for the supplier
     */
    public record Site(
            String id,
            double holding,
            double shortage,
            double ordering,
            double meanStock,
            @Nullable Double fillRate) {
        public double cost() {
            return holding + shortage + ordering;
        }
    }
}
