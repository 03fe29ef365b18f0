/** Gathers what the report and the model folder are made from. */
@NullMarked
package org.terrace.nodes.report;

import org.jspecify.annotations.NullMarked;
