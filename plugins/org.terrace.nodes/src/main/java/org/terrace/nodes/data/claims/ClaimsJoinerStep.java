package org.terrace.nodes.data.claims;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terrace.engine.claims.ClaimsJoin;
import org.terrace.engine.claims.HandJoin;
import org.terrace.engine.claims.UnmatchedClaims;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class ClaimsJoinerStep implements Step<ClaimsJoinerParameters> {
    static final int CLAIMS = 1;
    private static final int POLICIES = 0;

    private static final NodeInfo INFO = new NodeInfo(
            "Claims Joiner",
            NodeInfo.Role.MANIPULATOR,
            "Gives each policy its claims from a table of their own, or repairs a table that was joined by hand.",
            """
            <p>Joins claims to policies by number, and adds their count, their sum and a list of them, from \
            which later nodes cap large losses and tell perils apart. Where a policy has several rows, a claim \
            goes to the one that started last of those whose cover holds its date. Without dates, it goes to \
            the row of its period. Claims that match nothing are counted and listed.</p>
            <p>With no Claims table, the policies are taken to have a row for each claim or peril. The rows of \
            one policy and period are merged, so that their exposure counts once, and a blank count is 0. Rows \
            that seem to be different periods, or to repeat a total amount, are refused.</p>""",
            List.of(
                    Port.of(
                            PortKind.POLICIES,
                            "Policies",
                            "One row for each policy or period of cover, or a table that was joined by hand."),
                    Port.optional(PortKind.CLAIMS, "Claims", "One row for each claim.")),
            List.of(
                    Port.of(
                            PortKind.POLICIES,
                            "Policies",
                            "One row for each policy or period of cover, with its claims."),
                    Port.of(
                            PortKind.UNMATCHED_CLAIMS,
                            "Unmatched",
                            "The claims that belong to no policy, with their row numbers and the reason.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<ClaimsJoinerParameters> parametersClass() {
        return ClaimsJoinerParameters.class;
    }

    /** The counts and amounts that the node reads are there to be replaced. It warns of any other column itself. */
    @Override
    public boolean revisesColumns() {
        return true;
    }

    @Override
    public List<OutputSpec> configure(ClaimsJoinerParameters parameters, ConfigureContext context) {
        InputSpec policies = context.input(POLICIES);
        if (Aggregates.areIn(policies.schema())) {
            throw Aggregates.needsRows(INFO.name(), " Or join the claims before the policies are summed.");
        }
        if (context.isConnected(CLAIMS)) {
            return List.of(
                    policies.with(ClaimsJoin.columnSpecs(!parameters.amountColumn.isEmpty())),
                    context.input(CLAIMS).with(UnmatchedClaims.SCHEMA.columns()));
        }
        if (parameters.claimsColumn.isEmpty() && parameters.policyAmountColumn.isEmpty()) {
            throw new InputException(
                    "There are no claims to join. Connect a table of claims, or, if the policies hold them, set "
                            + SettingMention.of("claimsColumn") + " or " + SettingMention.of("policyAmountColumn")
                            + ".");
        }
        List<ColumnSpec> added = new ArrayList<>(ClaimsJoin.columnSpecs(!parameters.policyAmountColumn.isEmpty()));
        Schema totals = new Schema(added);
        sourcesOfTotals(parameters, policies)
                .forEach((source, total) -> added.add(new ColumnSpec(
                        source, totals.require(total, "the totals").type())));
        return List.of(policies.with(added), OutputSpec.of(UnmatchedClaims.SCHEMA));
    }

    @Override
    public List<Output> execute(ClaimsJoinerParameters parameters, ExecuteContext context) {
        return context.isConnected(CLAIMS) ? join(parameters, context) : merge(parameters, context);
    }

    private static List<Output> join(ClaimsJoinerParameters parameters, ExecuteContext context) {
        Input policies = context.input(POLICIES);
        Input claims = context.input(CLAIMS);
        warnOfText(claims, "amountColumn", parameters.amountColumn, Guess.AMOUNT, context.monitor());
        // A hidden setting may name a column that is not there.
        boolean byDates = !parameters.claimDateColumn.isEmpty() && !parameters.startColumn.isEmpty();
        boolean byPeriod = !byDates && !parameters.periodColumn.isEmpty();
        if (parameters.claimDateColumn.isEmpty()
                && !(byPeriod && !parameters.claimPeriodColumn.isEmpty())
                && policies.schema().find(parameters.startColumn).isPresent()) {
            context.monitor()
                    .warn(
                            "The policies have dates, but no column of the claims is taken as their date, so claims from outside the cover count too. Set "
                                    + SettingMention.of("claimDateColumn") + " to one of "
                                    + Phrases.examples(claims.schema().names()) + ".");
        }
        ClaimsJoin.OfPolicies policyColumns = new ClaimsJoin.OfPolicies(
                parameters.policyColumn,
                byDates ? parameters.startColumn : "",
                byDates ? parameters.endColumn : "",
                byPeriod ? parameters.periodColumn : "",
                parameters.claimsColumn);
        ClaimsJoin.OfClaims claimColumns = new ClaimsJoin.OfClaims(
                parameters.claimPolicyColumn,
                parameters.claimDateColumn,
                byPeriod ? parameters.claimPeriodColumn : "",
                parameters.amountColumn,
                parameters.amountColumn.isEmpty() ? "" : parameters.perilColumn);
        ClaimsJoin.Result result = new ClaimsJoin(policyColumns, claimColumns, parameters.dateOrder.order())
                .join(
                        policies.read(policyColumns.names()),
                        claims.read(claimColumns.names()),
                        claims::readAllToCompare,
                        context.monitor());
        warnOfReplaced(policies, result.columns(), List.of(parameters.claimsColumn), context.monitor());
        return List.of(
                policies.append(result.columns()),
                claims.keep(result.unmatched().rows(), result.unmatched().columns()));
    }

    private static List<Output> merge(ClaimsJoinerParameters parameters, ExecuteContext context) {
        Input policies = context.input(POLICIES);
        warnOfText(policies, "exposureColumn", parameters.exposureColumn, Guess.EXPOSURE, context.monitor());
        warnOfText(policies, "claimsColumn", parameters.claimsColumn, Guess.CLAIMS, context.monitor());
        warnOfText(policies, "policyAmountColumn", parameters.policyAmountColumn, Guess.AMOUNT, context.monitor());
        HandJoin columns = new HandJoin(
                parameters.policyColumn,
                parameters.startColumn,
                parameters.periodColumn,
                parameters.exposureColumn,
                parameters.claimsColumn,
                parameters.policyAmountColumn,
                parameters.policyPerilColumn);
        HandJoin.Result result =
                columns.merge(policies.read(columns.names()), policies::readAllToCompare, context.monitor());
        warnOfReplaced(policies, result.columns(), List.of(columns.claims(), columns.amount()), context.monitor());
        Table totals = Table.of(result.columns());
        List<Column> added = new ArrayList<>(result.columns());
        sourcesOfTotals(parameters, policies)
                .forEach((source, total) -> added.add(totals.column(total).named(source)));
        return List.of(
                policies.keep(result.rows(), added), Output.of(new TableBuilder(UnmatchedClaims.SCHEMA).build()));
    }

    /** Names the total that each merged column takes under its own name too, since one row's value would mislead. */
    private static Map<String, String> sourcesOfTotals(ClaimsJoinerParameters parameters, InputSpec policies) {
        Map<String, String> sources = new LinkedHashMap<>();
        if (!parameters.claimsColumn.isEmpty()) {
            sources.put(policies.column(parameters.claimsColumn).name(), SharedColumns.CLAIMS);
        }
        if (!parameters.policyAmountColumn.isEmpty()) {
            sources.put(policies.column(parameters.policyAmountColumn).name(), SharedColumns.AMOUNT);
        }
        ClaimsJoin.columnSpecs(!parameters.policyAmountColumn.isEmpty()).forEach(added -> sources.remove(added.name()));
        return sources;
    }

    /** One cell such as (250) makes a column text, which no guess takes, so that the amounts would go missing unnoticed. */
    private static void warnOfText(Input input, String key, String chosen, String guess, Monitor monitor) {
        List<String> texts = input.schema().columns().stream()
                .filter(column -> !column.type().isNumeric())
                .map(ColumnSpec::name)
                .toList();
        Guesses.likeliest(guess, texts)
                .filter(column -> chosen.isEmpty())
                .ifPresent(column -> monitor.warn(
                        "Column " + Phrases.quote(column) + " holds text, so it is not used. To use it, list it under "
                                + SettingMention.of("PortfolioReader.numberColumns") + ", and choose it for "
                                + SettingMention.of(key) + "."));
    }

    private static void warnOfReplaced(Input policies, List<Column> added, List<String> read, Monitor monitor) {
        List<String> replaced = added.stream()
                .map(Column::name)
                .filter(policies.schema().names()::contains)
                .filter(name -> read.stream().noneMatch(name::equalsIgnoreCase))
                .toList();
        if (!replaced.isEmpty()) {
            monitor.warn("The joined claims replace the policies' " + Phrases.examples(replaced)
                    + ". Rename a column beforehand to keep it.");
        }
    }
}
