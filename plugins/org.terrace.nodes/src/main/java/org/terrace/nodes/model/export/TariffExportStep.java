package org.terrace.nodes.model.export;

import java.util.List;
import java.util.Locale;
import org.terrace.engine.pricing.PurePremium;
import org.terrace.engine.pricing.RateBook;
import org.terrace.engine.pricing.ZonedTariff;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.Tariff;
import org.terrace.formats.workbook.WorkbookWriter;
import org.terrace.nodes.marks.ModelSummary;
import org.terrace.nodes.model.ZonedTariffInput;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class TariffExportStep implements Step<TariffExportParameters> {
    static final int UNITS = 1;

    private static final int TARIFF = 0;
    private static final int SEVERITY_TARIFF = 2;
    private static final int SEVERITY_UNITS = 3;
    private static final Schema UNIT_LIST =
            Schema.of(ColumnSpec.text(SharedColumns.UNIT), ColumnSpec.text(SharedColumns.TERRITORY));

    private static final NodeInfo INFO = new NodeInfo(
            "Tariff Export",
            NodeInfo.Role.SINK,
            "Writes a tariff as a workbook to hand over, and combines frequency and severity into a pure premium.",
            """
            <p>The sheets hold the base rate, the factors' relativities, the territories' relativities and each \
            unit's territory, in full precision. Multiplying them out gives what Tariff Predictor gives. A last \
            sheet has the tariff table itself, which Portfolio Reader reads back.</p>
            <p>With a severity tariff, the workbook holds the product of the two (Emanuelsson 2011, equation 4). \
            Where they band a number differently, the product has the limits of both. Where their territories \
            differ, it has one for each pair that occurs, named as in <i>3 x 7</i>.</p>""",
            List.of(
                    Port.of(PortKind.TARIFF, "Tariff", "The tariff, or the frequency tariff of a pair."),
                    Port.optional(PortKind.UNITS, "Units", "Each unit's territory."),
                    Port.optional(PortKind.TARIFF, "Severity Tariff", "A severity tariff to multiply by.")
                            .agreeingIn(Port.Agreement.NONE),
                    Port.optional(
                                    PortKind.UNITS,
                                    "Severity Units",
                                    "Each unit's territory in the severity tariff, if that has its own.")
                            .agreeingIn(Port.Agreement.NONE)),
            List.of(
                    Port.of(PortKind.TARIFF, "Tariff", "The tariff that was written."),
                    Port.of(PortKind.UNITS, "Units", "Each unit's territory in that tariff.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TariffExportParameters> parametersClass() {
        return TariffExportParameters.class;
    }

    @Override
    public ModelSummary modelOfResults(ModelSummary usual, ConfigureContext context) {
        return context.isConnected(SEVERITY_TARIFF) ? ModelSummary.ofTarget(Target.PREMIUM.name()) : usual;
    }

    @Override
    public List<OutputSpec> configure(TariffExportParameters parameters, ConfigureContext context) {
        context.resolve(parameters.file);
        if (!parameters.file.strip().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw new InputException(
                    "The name " + Phrases.quote(parameters.file) + " is not that of a workbook. End it in .xlsx.");
        }
        ZonedTariffInput.require(context, TARIFF, UNITS, parameters.unitColumn, parameters.territoryColumn);
        ZonedTariffInput.require(
                context, SEVERITY_TARIFF, SEVERITY_UNITS, parameters.unitColumn, parameters.territoryColumn);
        if (context.isConnected(SEVERITY_UNITS)
                && !(context.isConnected(UNITS) && context.isConnected(SEVERITY_TARIFF))) {
            throw new InputException(
                    "Severity Units is connected, but Units or Severity Tariff is not. Connect them too.");
        }
        return List.of(OutputSpec.of(Tariff.SCHEMA), OutputSpec.of(UNIT_LIST));
    }

    @Override
    public List<Output> execute(TariffExportParameters parameters, ExecuteContext context) {
        ZonedTariff tariff =
                ZonedTariffInput.read(context, TARIFF, UNITS, parameters.unitColumn, parameters.territoryColumn);
        if (context.isConnected(SEVERITY_TARIFF)) {
            int units = context.isConnected(SEVERITY_UNITS) ? SEVERITY_UNITS : UNITS;
            tariff = PurePremium.of(
                    tariff,
                    ZonedTariffInput.read(
                            context, SEVERITY_TARIFF, units, parameters.unitColumn, parameters.territoryColumn),
                    context.monitor());
        }
        context.workspace().write(parameters.file, WorkbookWriter.content(RateBook.sheets(tariff), context.monitor()));
        return List.of(
                Output.of(tariff.tariff().toTable()),
                Output.of(Table.of(
                        TextColumn.of(SharedColumns.UNIT, tariff.units().codes()),
                        tariff.territories().named(SharedColumns.TERRITORY))));
    }
}
