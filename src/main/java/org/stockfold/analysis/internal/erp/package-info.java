/** A plan's policies as the rules of an ERP system, and what that system will make of them. Not part of the API. */
@NullMarked
package org.stockfold.analysis.internal.erp;

import org.jspecify.annotations.NullMarked;
