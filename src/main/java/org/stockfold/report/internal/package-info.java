/** Self-contained HTML reports. Each kind builds a {@code Page}, and one template and one script show them all. */
@NullMarked
package org.stockfold.report.internal;

import org.jspecify.annotations.NullMarked;
