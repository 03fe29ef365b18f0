package org.terrace.nodes.smoothing.distance;

import java.util.Arrays;
import java.util.List;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.smoothing.AdjacencySmoother;
import org.terrace.engine.smoothing.DistanceChoice;
import org.terrace.engine.smoothing.DistanceSmoother;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.NewColumn;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class DistanceSmoothingStep implements Step<DistanceSmoothingParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Distance Smoothing",
            NodeInfo.Role.MANIPULATOR,
            "Averages each unit's value with those of the units within a distance.",
            """
            <p>A unit whose centroid is d km away has weight 1 - d/maximum, where that is positive, and \
            the unit itself has weight 1 (Emanuelsson 2011, section 4.2). For longitude and latitude, \
            distances are measured on the sphere. No borders are needed.</p>
            <p>Unless you fix it, the maximum is the distance at which the other units best predict each unit's \
            value. The column <i>max_distance_km</i> then holds it.</p>
            <p>Units at one point count in full for each other. A unit with no value lends nothing, and \
            takes the mean of those in reach. A unit with no coordinates keeps its value.</p>""",
            List.of(Port.of(
                    PortKind.UNITS, "Units", "One row for each unit, with its centroid and the value to smooth.")),
            List.of(Port.of(PortKind.UNITS, "Units", "The units with the smoothed value.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<DistanceSmoothingParameters> parametersClass() {
        return DistanceSmoothingParameters.class;
    }

    @Override
    public List<OutputSpec> configure(DistanceSmoothingParameters parameters, ConfigureContext context) {
        ColumnSpec smoothed = ColumnSpec.number(NewColumn.name(parameters.outputColumn));
        if (parameters.reach == DistanceSmoothingParameters.Reach.RADIUS) {
            return List.of(context.input(0).with(smoothed));
        }
        if (smoothed.name().equalsIgnoreCase(SharedColumns.MAX_DISTANCE)) {
            throw new InputException("The output would have two columns named " + Phrases.quote(smoothed.name())
                    + ". Change " + SettingMention.of("outputColumn") + ".");
        }
        return List.of(context.input(0).with(smoothed, ColumnSpec.number(SharedColumns.MAX_DISTANCE)));
    }

    @Override
    public List<Output> execute(DistanceSmoothingParameters parameters, ExecuteContext context) {
        Input input = context.input(0);
        Table table = input.read(parameters.unitColumn, parameters.valueColumn, parameters.xColumn, parameters.yColumn);
        Units units = Units.of(table, parameters.unitColumn);
        double[] values = UnitValues.read(
                table, parameters.valueColumn, units, AdjacencySmoother.MISSING_VALUES, context.monitor());
        Points points = Points.read(table, parameters.xColumn, parameters.yColumn, parameters.coordinates.forEngine());
        boolean isFixed = parameters.reach == DistanceSmoothingParameters.Reach.RADIUS;
        double km = isFixed
                ? parameters.maxDistanceKm
                : DistanceChoice.of(points, values, context.monitor().stage(0, 0.6))
                        .bestKm();
        NumberColumn smoothed = NumberColumn.of(
                NewColumn.name(parameters.outputColumn),
                DistanceSmoother.smooth(
                        units, points, values, km, context.monitor().stage(isFixed ? 0 : 0.6, 1)));
        if (isFixed) {
            return List.of(input.append(smoothed));
        }
        double[] chosen = new double[units.size()];
        Arrays.fill(chosen, km);
        return List.of(input.append(smoothed, NumberColumn.of(SharedColumns.MAX_DISTANCE, chosen)));
    }
}
