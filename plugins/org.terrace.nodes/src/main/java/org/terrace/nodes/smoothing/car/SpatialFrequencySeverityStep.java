package org.terrace.nodes.smoothing.car;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.terrace.engine.bayes.Aggregation;
import org.terrace.engine.bayes.CarModel;
import org.terrace.engine.bayes.Posterior;
import org.terrace.engine.bayes.Priors;
import org.terrace.engine.bayes.Schedule;
import org.terrace.engine.bayes.Score;
import org.terrace.engine.bayes.UnitData;
import org.terrace.engine.bayes.UnitScores;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.Units;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.model.OptionalUnits;
import org.terrace.nodes.model.UnitModelParameters;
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

final class SpatialFrequencySeverityStep implements Step<SpatialFrequencySeverityParameters> {
    private static final int UNITS = OptionalUnits.INDEX;
    private static final int ADJACENCY = 2;

    private static final NodeInfo INFO = new NodeInfo(
            "Spatial Frequency-Severity",
            NodeInfo.Role.LEARNER,
            "Scores each unit's frequency and severity, with credible intervals, by a Bayesian model in which neighbours are alike.",
            """
            <p>Sums the policies by unit and fits one of the five models of Shi (<i>Territorial Risk Classification</i>) by \
            Markov chain Monte Carlo. Claims are Poisson or binomial and amounts lognormal. Each part has covariates and a \
            conditional autoregressive effect, and the two effects are correlated. With the target Frequency, amounts are not \
            used, which is the model of Boskov and Verrall.</p>
            <p>The five scores are the frequency, the odds of a claim, the severity, the pure premium, and its mean over its \
            standard deviation (<i>stability</i>). The target's score is also given as a relativity, for a territory node. \
            A unit with no data borrows from its neighbours.</p>
            <p>The node warns unless R-hat is under 1.05 and the effective sample size reaches 400 for every parameter.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "One row for each policy, or totals for each unit."),
                    Port.of(PortKind.UNITS, "Units", "One row for each unit of the map."),
                    NeighbourParameters.ADJACENCY_PORT),
            List.of(
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "The units with their totals and each score's mean, standard deviation, interval and mean logarithm."),
                    Port.of(
                            PortKind.PARAMETERS,
                            "Parameters",
                            "Each parameter's mean, interval, R-hat and effective sample size."),
                    Port.of(
                            PortKind.FIT,
                            "Fit",
                            "The DIC, which is lower for the better model, and how well the chains mixed."),
                    Port.of(PortKind.DRAWS, "Draws", "Thinned draws of each unit's scores, for Risk Segmentation."),
                    Port.of(PortKind.FIGURES, "Trace", "Thinned draws of the parameters, for trace plots.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<SpatialFrequencySeverityParameters> parametersClass() {
        return SpatialFrequencySeverityParameters.class;
    }

    @Override
    public List<OutputSpec> configure(SpatialFrequencySeverityParameters parameters, ConfigureContext context) {
        UnitModelParameters terms = parameters.terms();
        Model model = terms.unitModel(context);
        boolean hasSeverity = model.response().target() != Target.FREQUENCY;
        for (Terms.Interaction pair : model.terms().interactions()) {
            if (parameters.isCovariate(pair.first()) || parameters.isCovariate(pair.second())) {
                throw new InputException("This model takes no interaction with a column that describes units. Take "
                        + Phrases.examples(List.of(pair.first(), pair.second())) + " out of "
                        + SettingMention.of("interactions") + ", or use Spatial GLM.");
            }
        }
        List<ColumnSpec> added = new ArrayList<>(Aggregation.columnSpecs(hasSeverity));
        added.addAll(UnitScores.columnSpecs(hasSeverity));
        added.add(ColumnSpec.number(NewColumn.name(parameters.outputColumn)));
        return List.of(
                terms.units().configure(context, added),
                OutputSpec.of(Posterior.PARAMETERS),
                OutputSpec.of(Posterior.FIT),
                OutputSpec.of(UnitScores.drawsSchema(hasSeverity)),
                OutputSpec.of(Posterior.TRACE));
    }

    @Override
    public List<Output> execute(SpatialFrequencySeverityParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        UnitModelParameters terms = parameters.terms();
        UnitModelParameters.Inputs inputs = terms.read(context);
        Units units = inputs.placement().units();
        Adjacency adjacency = Adjacency.read(
                context.input(ADJACENCY).read(parameters.pairUnitColumn, parameters.pairNeighbourColumn),
                parameters.pairUnitColumn,
                parameters.pairNeighbourColumn,
                units,
                monitor);
        UnitData data = aggregate(parameters, parameters.auxiliaries(), inputs, context);

        CarModel chosen = CarModel.valueOf(parameters.dependence.name());
        List<CarModel> models = parameters.compareModels ? chosen.rivals(data.hasSeverity()) : List.of(chosen);
        Priors priors = new Priors(
                parameters.coefficientScale,
                parameters.spatialScale,
                parameters.residualScale,
                parameters.gammaShape,
                parameters.rhoShape);
        Schedule schedule = new Schedule(parameters.chains, parameters.warmUp, parameters.sweeps, parameters.seed);
        TableBuilder fit = new TableBuilder(Posterior.FIT);
        Posterior kept = null;
        for (int i = 0; i < models.size(); i++) {
            Posterior posterior = Posterior.sample(
                    data,
                    adjacency,
                    models.get(i),
                    priors,
                    schedule,
                    monitor.stage(0.05, 0.95).stage((double) i / models.size(), (i + 1.0) / models.size()));
            posterior.addFit(fit);
            kept = models.get(i) == chosen ? posterior : kept;
        }
        Posterior posterior = Objects.requireNonNull(kept);

        UnitScores scores = posterior.scores();
        List<Column> added = new ArrayList<>(Aggregation.columns(data));
        added.addAll(scores.columns(parameters.confidence, monitor.stage(0.95, 0.98)));
        added.add(NumberColumn.of(
                NewColumn.name(parameters.outputColumn),
                scores.relativities(Score.valueOf(parameters.target.name()), monitor.stage(0.98, 0.99))));
        return List.of(
                context.input(UNITS).append(added),
                Output.of(posterior.parameters(parameters.confidence)),
                Output.of(fit.build()),
                Output.of(scores.draws(units, parameters.draws, monitor.stage(0.99, 1))),
                Output.of(posterior.trace()));
    }

    private static UnitData aggregate(
            SpatialFrequencySeverityParameters parameters,
            List<String> covariates,
            UnitModelParameters.Inputs inputs,
            ExecuteContext context) {
        Predicate<Terms.Variable> isCovariate = variable -> parameters.isCovariate(variable.column());
        List<Terms.Variable> variables = inputs.model().terms().variables();
        Input map = context.input(UNITS);
        List<String> ofUnits = covariates.stream()
                .filter(name -> map.schema().find(name).isPresent())
                .toList();
        return new Aggregation(
                        inputs.policies(),
                        inputs.placement(),
                        inputs.model().response(),
                        inputs.model()
                                .terms()
                                .withVariables(variables.stream()
                                        .filter(isCovariate.negate())
                                        .toList()),
                        parameters.frequencyFamily == SpatialFrequencySeverityParameters.Counts.BINOMIAL,
                        parameters.severityFrom == SpatialFrequencySeverityParameters.SeverityFrom.UNITS)
                .sum(
                        variables.stream().filter(isCovariate).toList(),
                        ofUnits.isEmpty() ? Table.of() : map.read(ofUnits),
                        context.monitor().stage(0, 0.05));
    }
}
