package org.stockfold.analysis.internal.erp;

/** A way in which a system will order otherwise than the plan. */
public enum Departure {
    /** It checks the rule daily, and the plan at other times. */
    DAILY,
    /** It is given no multiple, so orders are not in whole packs or lots. */
    NO_MULTIPLE,
    /** It may round a fractional order down to whole units, so the maximum has one unit to spare. */
    WHOLE_UNITS,
    /** It has no minimum order, so the maximum is high enough for every order to reach that. */
    NO_MINIMUM_ORDER,
    /** It cannot limit the size of an order. */
    NO_ORDER_LIMIT,
    /** It cannot order up to a level, so it orders a fixed quantity. */
    NO_MAXIMUM,
    /** Far below the level it orders the difference, where the plan orders several lots. */
    TOPS_UP,
    /** Its level is above the plan's, to make up for service that would be lost. */
    RAISED,
    /** It orders a batch, where the plan runs a line until stock reaches a level. */
    LINE
}
