package org.terrace.nodes.model.predictor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.pricing.PremiumForm;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;
import org.terrace.formats.table.ColumnNames;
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

final class TariffPredictorStep implements Step<TariffPredictorParameters> {
    private static final int POLICIES = 0;
    private static final int TARIFF = 1;

    private static final NodeInfo INFO = new NodeInfo(
            "Tariff Predictor",
            NodeInfo.Role.PREDICTOR,
            "Prices policies with a tariff table.",
            """
            <p>Multiplies the base rate by the relativity of each of a policy's levels (Emanuelsson 2011, \
            section 2.1), and then by the weight. It reads the <i>relativity</i> column, so edits to the tariff \
            apply, and it bands raw numbers by the <i>lower</i> and <i>upper</i> columns; a band includes its \
            upper limit.</p>
            <p>The tariff may have been saved as a file and read again. For a logit tariff the product is the \
            odds, and the rate is the probability. With perils, the rate is the sum of each one's product.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "Policies with the columns that the tariff names."),
                    Port.of(PortKind.TARIFF, "Tariff", "A tariff from GLM Learner or Backfitting.")),
            List.of(Port.of(PortKind.POLICIES, "Policies", "The policies with their expected value.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TariffPredictorParameters> parametersClass() {
        return TariffPredictorParameters.class;
    }

    @Override
    public List<OutputSpec> configure(TariffPredictorParameters parameters, ConfigureContext context) {
        Tariff.REQUIRED_COLUMNS.forEach(name -> context.input(TARIFF).schema().require(name, "the Tariff table"));
        String total = NewColumn.name(parameters.outputColumn);
        return List.of(context.input(POLICIES)
                .with(Stream.concat(
                                Stream.of(total), perils(parameters).stream().map(peril -> total + "_" + peril))
                        .map(ColumnSpec::number)
                        .toList()));
    }

    @Override
    public List<Output> execute(TariffPredictorParameters parameters, ExecuteContext context) {
        Tariff tariff = Tariff.fromTable(context.input(TARIFF).readAll());
        Input input = context.input(POLICIES);
        List<String> columns = new ArrayList<>(tariff.columns());
        for (String column : columns) {
            if (input.schema().find(column).isEmpty()) {
                throw new InputException("The tariff needs the column " + Phrases.quote(column)
                        + ", which the policies lack. Add it, or rename the factor in the tariff.");
            }
        }
        columns.add(parameters.weightColumn);
        // A tariff with only a base rate reads no column, yet the rows must still be counted.
        if (columns.stream().allMatch(String::isEmpty)) {
            input.schema().names().stream().limit(1).forEach(columns::add);
        }
        Table policies = input.read(columns);
        Unseen unseen = Unseen.valueOf(parameters.unseen.name());
        String total = NewColumn.name(parameters.outputColumn);
        List<Column> added = new ArrayList<>();
        added.add(
                NumberColumn.of(total, tariff.expected(policies, parameters.weightColumn, unseen, context.monitor())));
        for (String peril : perils(parameters)) {
            added.add(NumberColumn.of(
                    total + "_" + peril,
                    partOf(tariff, peril).expected(policies, parameters.weightColumn, unseen, Monitor.silent())));
        }
        return List.of(input.append(added));
    }

    private static List<String> perils(TariffPredictorParameters parameters) {
        return new PremiumForm(true, ColumnNames.parseList(parameters.perils)).perils();
    }

    private static Tariff partOf(Tariff tariff, String peril) {
        return tariff.byPeril().entrySet().stream()
                .filter(part -> part.getKey().equalsIgnoreCase(peril))
                .findFirst()
                .orElseThrow(() -> new InputException("The tariff has no peril " + Phrases.quote(peril)
                        + (tariff.hasPerils()
                                ? ", only " + Phrases.examples(tariff.byPeril().keySet(), 12)
                                : "")
                        + ". Take it out of " + SettingMention.of("perils") + "."))
                .getValue();
    }
}
