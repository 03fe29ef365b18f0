/** Tariff Validation. */
@NullMarked
package org.terrace.nodes.evaluation.tariff;

import org.jspecify.annotations.NullMarked;
