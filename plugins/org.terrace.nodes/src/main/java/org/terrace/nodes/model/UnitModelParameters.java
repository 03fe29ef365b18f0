package org.terrace.nodes.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.credibility.FactorsGivenUnits;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.pricing.PremiumForm;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.PickAcross;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.InputSpec;

/** A model of policies in units, with auxiliaries, for a node whose inputs are Policies and then {@link OptionalUnits}. */
@LoadDefaultsForAbsentFields
public abstract class UnitModelParameters extends ModelParameters {
    // Model Definition has these settings too.
    public static final String AUXILIARIES_HELP =
            "Columns that describe a unit, such as its population density. They are looked for in the Units table first, and else in the policies, where they must be constant within each unit. Each is a factor, unless it is also listed under Bands or Numeric terms. Their effect is part of the unit's relativity, and not of the final tariff's factors.";

    public static final String POLICY_HELP =
            "The policy's number, where a policy has several rows, such as one for each year. They share its risk, which would otherwise pass for geography.";

    @Widget(title = "Unit of the policy", description = "The policies' column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    @Follows
    @Layout(OwnSettings.class)
    public String policyUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Unit", description = "The column of codes in the Units table, if one is connected.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    public String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Auxiliaries", description = AUXILIARIES_HELP)
    @ChoicesProvider(PickAcross.Any.class)
    @TwinlistWidget
    @Follows
    @Layout(OwnSettings.class)
    public String[] auxiliaryColumns = {};

    /** What the inputs hold. The model's terms include the auxiliaries. */
    public record Inputs(Table policies, Model model, Placement placement, Auxiliaries auxiliaries) {
        /** Fits the model with no unit effects, which is where their estimation starts. */
        public FactorsGivenUnits factorsGivenUnits(Monitor monitor) {
            return new FactorsGivenUnits(policies, model, placement, auxiliaries, monitor);
        }
    }

    protected UnitModelParameters() {}

    @Override
    protected List<String> auxiliaries() {
        return List.of(auxiliaryColumns);
    }

    public final OptionalUnits units() {
        return new OptionalUnits(policyUnitColumn, unitColumn);
    }

    /** Checks the terms and the auxiliaries against the columns of both inputs. */
    public final Model withAuxiliaries(ConfigureContext context) {
        return withAuxiliaries(
                context.input(0), context.isConnected(OptionalUnits.INDEX) ? context.input(OptionalUnits.INDEX) : null);
    }

    /** Checks also that the units are left for the method to estimate. */
    public final Model unitModel(ConfigureContext context) {
        Model model = withAuxiliaries(context);
        String unit = context.input(0).column(policyUnitColumn).name();
        if (model.terms().columns().contains(unit)) {
            throw new InputException(
                    "Column " + Phrases.quote(unit)
                            + " is both the unit and a term of the model, which leaves credibility nothing to estimate. Remove the term.");
        }
        return model;
    }

    /** Reads the model's columns and any further ones of the policies, and settles the model's caps and bands on them. */
    public final Inputs read(ExecuteContext context, String... furtherColumns) {
        Inputs open = readUnsettled(context, furtherColumns);
        ModelPlan plan = ModelPlan.of(
                open.policies(),
                open.model(),
                PremiumForm.ONE_GLM,
                open.auxiliaries(),
                context.monitor().stage(0, 0));
        return new Inputs(open.policies(), plan.whole(), open.placement(), open.auxiliaries());
    }

    /** Leaves it to the caller to make a {@link ModelPlan}. Further columns with an empty name are passed over. */
    public final Inputs readUnsettled(ExecuteContext context, String... furtherColumns) {
        Input input = context.input(0);
        Input map = context.isConnected(OptionalUnits.INDEX) ? context.input(OptionalUnits.INDEX) : null;
        Model model = withAuxiliaries(input, map);
        List<String> ofUnits = inUnits(map);
        List<String> ofPolicies = Arrays.stream(auxiliaryColumns)
                .filter(name -> ofUnits.stream().noneMatch(name::equalsIgnoreCase))
                .map(name -> input.column(name).name())
                .toList();
        Table policies = input.read(units().and(Stream.concat(
                        model.columns().stream().filter(name -> !ofUnits.contains(name)), Arrays.stream(furtherColumns))
                .toList()));
        Placement placement = units().place(context, policies);
        Auxiliaries auxiliaries = new Auxiliaries(
                map == null || ofUnits.isEmpty() ? Table.of() : map.read(ofUnits), ofPolicies, !isOfFirstFormat());
        return new Inputs(policies, auxiliaries.banded(model, policies, placement), placement, auxiliaries);
    }

    private Model withAuxiliaries(InputSpec policies, @Nullable InputSpec map) {
        List<String> ofUnits = inUnits(map);
        for (String name : auxiliaryColumns) {
            if (ofUnits.stream().noneMatch(name::equalsIgnoreCase)) {
                policies.schema().require(name, "the Units table or the Policies table");
            }
        }
        Model model = model(
                policies,
                List.of(auxiliaryColumns),
                name -> map != null && ofUnits.stream().anyMatch(name::equalsIgnoreCase) ? map : policies);
        for (String name : ofUnits) {
            if (Stream.concat(model.response().columns().stream(), Stream.of(offsetColumn))
                    .anyMatch(name::equalsIgnoreCase)) {
                throw new InputException(
                        "The auxiliary " + Phrases.quote(name)
                                + " has the name of a column that the model reads from the policies. Rename it in the Units table.");
            }
        }
        return model;
    }

    private List<String> inUnits(@Nullable InputSpec map) {
        return map == null
                ? List.of()
                : Arrays.stream(auxiliaryColumns)
                        .flatMap(name -> map.schema().find(name).stream())
                        .map(ColumnSpec::name)
                        .toList();
    }
}
