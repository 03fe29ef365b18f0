package org.terrace.nodes.geography;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Units;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;

/** The settings of a node whose inputs are Units and then Adjacency, and the reading of those two. */
@LoadDefaultsForAbsentFields
public abstract class NeighbourParameters extends StoredParameters {
    public static final int UNITS = 0;
    public static final int ADJACENCY = 1;

    /** The patterns that guess the first column of a table of pairs. */
    public static final String GUESS_FROM = "unit|focal|from|source|origin";

    /** The patterns that guess the second column of a table of pairs. */
    public static final String GUESS_TO = "neighbou?r|to|target|destination";

    public static final Port ADJACENCY_PORT = Port.of(
            PortKind.ADJACENCY,
            "Adjacency",
            "Pairs of neighbouring units. A pair may be listed one way, both ways or more than once.");

    @Widget(title = "Unit", description = "The column of codes in the Units table.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    public String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Unit of the pair", description = "One column of codes in the Adjacency table.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(GUESS_FROM)
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.SHOW)
    public String pairUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Neighbour of the pair", description = "The other column of codes in the Adjacency table.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(GUESS_TO)
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.SHOW)
    public String pairNeighbourColumn = SharedColumns.NEIGHBOUR;

    protected NeighbourParameters() {}

    public final Adjacency readAdjacency(ExecuteContext context, Units units) {
        return pairs(context).adjacency(units, context.monitor());
    }

    public final MapMeasures.Pairs pairs(ExecuteContext context) {
        return new MapMeasures.Pairs(context.input(ADJACENCY), pairUnitColumn, pairNeighbourColumn);
    }
}
