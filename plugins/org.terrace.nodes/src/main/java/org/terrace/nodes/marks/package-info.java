/** What a column remembers in KNIME's column properties: its part in the model, and what made it. */
@NullMarked
package org.terrace.nodes.marks;

import org.jspecify.annotations.NullMarked;
