/** Evidence for one tariff: what it charges, and how well it predicts rows that it has not seen. */
@NullMarked
package org.terrace.engine.validation;

import org.jspecify.annotations.NullMarked;
