/** The deprecated Territory Report, with a fixed port for each table. */
@NullMarked
package org.terrace.nodes.evaluation.report;

import org.jspecify.annotations.NullMarked;
