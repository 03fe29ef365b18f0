package org.terrace.nodes.geography.stations;

import java.util.List;
import org.terrace.engine.geography.measures.StationAverages;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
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

final class StationAveragingStep implements Step<StationAveragingParameters> {
    private static final int UNITS = 0;
    private static final int STATIONS = 1;
    private static final String PERIODS = "_periods";

    private static final NodeInfo INFO = new NodeInfo(
            "Station Averaging",
            NodeInfo.Role.MANIPULATOR,
            "Gives each unit the average of readings from the stations near it.",
            """
            <p>For each period, a unit takes the reading of the nearest station that has one, within a maximum \
            distance. Its value is the mean over the periods (Emanuelsson 2011, section 5.1.1). So a station that \
            closed, or missed a year, gives way to the next. The mean of all stations in reach can be taken \
            instead.</p>
            <p>A unit with no reading in reach gets a missing value, which is a level of its own in a model. Band \
            the result as an auxiliary of Backfitting or Unit Residuals.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its centroid."),
                    Port.of(PortKind.TABLE, "Stations", "One row for each reading, with its station's coordinates.")),
            List.of(Port.of(
                    PortKind.UNITS, "Units", "The units with their average, and the number of periods behind it.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<StationAveragingParameters> parametersClass() {
        return StationAveragingParameters.class;
    }

    @Override
    public List<OutputSpec> configure(StationAveragingParameters parameters, ConfigureContext context) {
        String name = NewColumn.name(parameters.outputColumn);
        return List.of(context.input(UNITS).with(ColumnSpec.number(name), ColumnSpec.integer(name + PERIODS)));
    }

    @Override
    public List<Output> execute(StationAveragingParameters parameters, ExecuteContext context) {
        Input input = context.input(UNITS);
        Table units = input.read(parameters.unitColumn, parameters.xColumn, parameters.yColumn);
        Table rows = context.input(STATIONS)
                .read(
                        parameters.stationXColumn,
                        parameters.stationYColumn,
                        parameters.valueColumn,
                        parameters.periodColumn);
        Sites stations = Sites.read(
                rows, parameters.stationXColumn, parameters.stationYColumn, parameters.coordinates.forEngine());
        StationAverages.Result result = StationAverages.read(
                        rows, stations, parameters.valueColumn, parameters.periodColumn)
                .onto(
                        Units.of(units, parameters.unitColumn),
                        parameters.sites(units),
                        StationAverages.Rule.valueOf(parameters.rule.name()),
                        parameters.maxDistanceKm,
                        context.monitor());
        String name = NewColumn.name(parameters.outputColumn);
        return List.of(input.append(
                NumberColumn.of(name, result.values()), NumberColumn.ofIntegers(name + PERIODS, result.periods())));
    }
}
