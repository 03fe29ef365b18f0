package org.terrace.nodes.data.query;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.sql.CellQuery;
import org.terrace.formats.sql.SqlDialect;
import org.terrace.formats.table.ColumnNames;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class CellQueryStep implements Step<CellQueryParameters> {
    private static final String QUERY = "query";
    private static final NodeInfo INFO = new NodeInfo(
            "Cell Query",
            NodeInfo.Role.SOURCE,
            "Writes the SQL that sums a portfolio into tariff cells inside a database or Spark.",
            """
            <p>A model needs only a few sums from policies that it cannot tell apart (Emanuelsson 2011, section 1.5). \
            This node writes the query that takes those sums, so that a portfolio too large to load stays where it is. \
            Turn the output into a flow variable, and use it as the statement of a database or Spark query node.</p>
            <p>Connect the query's result wherever a node asks for policies. Its column cell_rows marks it as cells, \
            and the GLM, credibility, spatial and evaluation nodes then give the results of the policies themselves. \
            The AIC of a Tweedie model, and the logit and lognormal families, cannot be had from cells.</p>""",
            List.of(),
            List.of(Port.of(PortKind.FIGURES, "Query", "One row, with the statement.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<CellQueryParameters> parametersClass() {
        return CellQueryParameters.class;
    }

    @Override
    public List<OutputSpec> configure(CellQueryParameters parameters, ConfigureContext context) {
        return List.of(OutputSpec.of(query(parameters).schema()));
    }

    @Override
    public List<Output> execute(CellQueryParameters parameters, ExecuteContext context) {
        return List.of(Output.of(query(parameters)));
    }

    private static Table query(CellQueryParameters parameters) {
        List<Terms.Banded> bands = Arrays.stream(parameters.bands)
                .map(band -> new Terms.Banded(band.column, Bands.parse(band.column, band.limits)))
                .toList();
        List<String> kept = Stream.concat(
                        Stream.of(parameters.policyUnitColumn), ColumnNames.parseList(parameters.keptColumns).stream())
                .filter(name -> bands.stream().noneMatch(band -> band.column().equalsIgnoreCase(name)))
                .distinct()
                .toList();
        CellQuery query = new CellQuery(
                SqlDialect.valueOf(parameters.dialect.name()),
                parameters.table.strip(),
                kept,
                bands,
                parameters.exposureColumn,
                parameters.claimsColumn,
                parameters.amountColumn,
                parameters.tweediePower,
                parameters.lots);
        return Table.of(TextColumn.of(QUERY, query.sql()));
    }
}
