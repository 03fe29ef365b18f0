package org.terrace.nodes.territories.segments;

import java.util.List;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.segments.Dissimilarity;
import org.terrace.engine.segments.JensenShannon;
import org.terrace.engine.segments.Segmentation;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NewColumn;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class RiskSegmentationStep implements Step<RiskSegmentationParameters> {
    private static final int UNITS = 0;
    private static final int DRAWS = 1;
    private static final String SILHOUETTE = "_silhouette";

    private static final NodeInfo INFO = new NodeInfo(
            "Risk Segmentation",
            NodeInfo.Role.LEARNER,
            "Groups units whose risk scores are alike in level and in uncertainty, wherever they lie.",
            """
            <p>The market segmentation of Shi (<i>Territorial Risk Classification</i>): partitioning around medoids on the \
            scores of Spatial Frequency-Severity, either by their posterior mean and variance or by the Jensen-Shannon \
            distance between their posteriors. The number of segments is the one with the widest mean silhouette.</p>
            <p>Segments are named 1 to k from the lowest mean score up, and need not be connected. Beyond the sample size, \
            the medoids come from a random sample of the units.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its score."),
                    Port.optional(
                            PortKind.DRAWS, "Draws", "Draws of each unit's score, for the Jensen-Shannon distance.")),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their segment and silhouette."),
                    Port.of(
                            PortKind.GROUPS,
                            "Segments",
                            "Each segment's medoid, size, mean score and mean silhouette."),
                    Port.of(PortKind.FIGURES, "Curve", "The mean silhouette for each number of segments.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<RiskSegmentationParameters> parametersClass() {
        return RiskSegmentationParameters.class;
    }

    @Override
    public List<OutputSpec> configure(RiskSegmentationParameters parameters, ConfigureContext context) {
        InputSpec units = context.input(UNITS);
        if (parameters.minSegments > parameters.maxSegments) {
            throw new InputException(SettingMention.of("minSegments") + " is above " + SettingMention.of("maxSegments")
                    + ". Lower the one or raise the other.");
        }
        if (parameters.usesDraws()) {
            if (!context.isConnected(DRAWS)) {
                throw new InputException(
                        "The Jensen-Shannon distance needs the Draws table. Connect that of Spatial Frequency-Severity, or set "
                                + SettingMention.to("distance", "mean_variance") + ".");
            }
            context.input(DRAWS).column(codesOfDraws(parameters, context.input(DRAWS)));
            context.input(DRAWS).requireNumbers(parameters.valueColumn, "valueColumn");
        }
        String name = NewColumn.name(parameters.outputColumn);
        return List.of(
                units.with(ColumnSpec.text(name), ColumnSpec.number(name + SILHOUETTE)),
                OutputSpec.of(Segmentation.SEGMENTS),
                OutputSpec.of(Segmentation.CURVE));
    }

    @Override
    public List<Output> execute(RiskSegmentationParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        String deviation = parameters.usesDraws() ? "" : parameters.deviationColumn;
        Table table = context.input(UNITS).read(parameters.unitColumn, parameters.valueColumn, deviation);
        Units units = Units.of(table, parameters.unitColumn);
        if (units.size() == 0) {
            throw new InputException("The Units table has no rows. Check the nodes before this one.");
        }
        double[] scores = table.finiteNumbers(parameters.valueColumn);
        Dissimilarity dissimilarity;
        if (parameters.usesDraws()) {
            String codes = codesOfDraws(parameters, context.input(DRAWS));
            dissimilarity = JensenShannon.read(
                    context.input(DRAWS).read(codes, parameters.valueColumn),
                    codes,
                    parameters.valueColumn,
                    units,
                    monitor.stage(0, 0.1));
        } else {
            dissimilarity = Dissimilarity.ofMoments(
                    scores,
                    deviation.isEmpty() ? new double[scores.length] : table.nonNegativeNumbers(deviation),
                    parameters.standardise);
        }
        Segmentation segmentation = new Segmentation(
                units.size(),
                dissimilarity,
                new Segmentation.Options(
                        parameters.minSegments, parameters.maxSegments, parameters.sampleSize, parameters.seed),
                monitor.stage(0.1, 1));
        String name = NewColumn.name(parameters.outputColumn);
        return List.of(
                context.input(UNITS)
                        .append(
                                segmentation.names(name, scores),
                                NumberColumn.of(name + SILHOUETTE, segmentation.silhouettes())),
                Output.of(segmentation.segments(units, scores)),
                Output.of(segmentation.curve()));
    }

    /** Spatial Frequency-Severity calls its column of codes "unit", whatever the map calls it. */
    private static String codesOfDraws(RiskSegmentationParameters parameters, InputSpec draws) {
        return draws.schema().find(parameters.unitColumn).isPresent() ? parameters.unitColumn : SharedColumns.UNIT;
    }
}
