package org.stockfold.network.internal;

/**
 * The settings that a retailer starts from, with those that it leaves open filled in.
 *
 * @param leadTime the periods of demand that its reorder point must cover
 */
public record StartingPoint(int leadTime, double baseReorderPoint, double supplierSafetyFactor) {}
