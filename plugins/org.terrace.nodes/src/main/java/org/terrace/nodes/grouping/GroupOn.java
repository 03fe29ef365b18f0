package org.terrace.nodes.grouping;

import org.knime.node.parameters.widget.choices.Label;

/** The choices of the {@code groupOn} setting. */
public enum GroupOn {
    @Label(value = "Raw ratios", description = "Each level's actual over expected, as in Mano and Rasa's paper.")
    RATIOS,

    @Label(
            value = "Credibility estimates",
            description =
                    "Each level's ratio, drawn towards 1 the less data it has. Better where many levels have few claims, as the units of a map do.")
    ESTIMATES;

    /** The setting's help. */
    public static final String HELP = "The value in which the levels of a group are alike.";
}
