package org.terrace.nodes.data.simulator;

import org.knime.node.parameters.widget.choices.Label;

/** The choices of a simulator's {@code pattern}. */
public enum PatternChoice {
    @Label(value = "Smooth", description = "Hills and hollows of risk.")
    SMOOTH,
    @Label(value = "Stepped", description = "Eight regions, each with one level of risk.")
    STEPPED,
    @Label(value = "Patchy", description = "Small hot and cold spots, and noise in each unit.")
    PATCHY,
    @Label(value = "None", description = "The same risk everywhere.")
    NONE
}
