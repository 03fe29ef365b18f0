package org.terrace.nodes.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.rating.Response;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.formats.files.Content;
import org.terrace.graphics.map.Atlas;
import org.terrace.graphics.map.InteractiveMap;
import org.terrace.graphics.report.Evidence;
import org.terrace.graphics.report.Ledger;
import org.terrace.graphics.report.Report;
import org.terrace.graphics.report.Totals;
import org.terrace.graphics.report.ZonedUnits;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.geography.MapMeasures;
import org.terrace.nodes.marks.Origin;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeTrace;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;

/** The tables behind one set of territories, each under its kind, and the report that they make. */
public final class Dossier {
    /** The inputs of a node that takes any evidence. */
    public static final List<Port> INPUTS = List.of(
            Port.of(PortKind.POLICIES, "Policies", "The model sample."),
            Port.of(PortKind.UNITS, "Units", "One row for each unit, with its geometry and territory."),
            Port.of(PortKind.TARIFF, "Tariff", "A tariff that has the territory as a factor."),
            Port.optional(
                    PortKind.EVIDENCE,
                    "Evidence",
                    "Add one for each node whose results belong in the report, such as Tariff Validation, Territory Comparison, Spatial Autocorrelation, Territory Count or Rate Impact. Their order does not matter."));

    /** How such a node finds its evidence, for its help. */
    public static final String EVIDENCE_HELP = """
            <p>Each table of evidence is known by its columns. One wire from a node is enough, because the node's other \
            tables come with it. So do those of the nodes that the policies and the units came through: the control sample, the policies that are not on the map, \
            the neighbours, and the curve of the number of territories. A table that you connect takes the place of the one \
            that would have come by itself.</p>
            <p>The report lists the warnings and settings of all the nodes that lead to it, inside and outside components, \
            and the SHA-256 of the files that Terrace's readers name.</p>""";

    /** The kinds that the report shows. */
    public static final Set<PortKind> REPORTED = Stream.concat(
                    Stream.of(PortKind.CONTROL, PortKind.UNMATCHED), TableKinds.EVIDENCE.keySet().stream())
            .collect(Collectors.toUnmodifiableSet());

    private static final int POLICIES = 0;
    private static final int UNITS = 1;
    private static final int TARIFF = 2;

    private final ReportParameters parameters;
    private final ExecuteContext context;
    private final Response response;
    private final Optional<NodeTrace> trace;
    private final Map<PortKind, Input> tables = new EnumMap<>(PortKind.class);

    private Dossier(ReportParameters parameters, ExecuteContext context) {
        this.parameters = parameters;
        this.context = context;
        response = parameters.response(context.input(POLICIES));
        trace = context.host().trace();
        context.inputs().stream()
                .filter(input -> input.index() > TARIFF)
                .forEach(input -> tables.put(kindOf(input, context.input(POLICIES), response), input));
    }

    /** Checks the inputs. {@code usable} are the kinds of evidence that the node has a use for. */
    public static void check(ReportParameters parameters, ConfigureContext context, Set<PortKind> usable) {
        Response response = parameters.response(context.input(POLICIES));
        Tariff.REQUIRED_COLUMNS.forEach(context.input(TARIFF)::column);
        Map<PortKind, InputSpec> seen = new EnumMap<>(PortKind.class);
        for (InputSpec input : context.inputs()) {
            if (input.index() > TARIFF) {
                PortKind kind = kindOf(input, context.input(POLICIES), response);
                if (!usable.contains(kind)) {
                    throw new InputException("Input " + (input.index() + 1) + " is a table of "
                            + TableKinds.describe(kind) + ", which the report does not show. Disconnect it.");
                }
                InputSpec earlier = seen.put(kind, input);
                if (earlier != null) {
                    throw new InputException("Inputs " + (earlier.index() + 1) + " and " + (input.index() + 1)
                            + " are both of the kind '" + TableKinds.describe(kind) + "'. Keep one of them.");
                }
            }
        }
    }

    /** Takes only the tables that are connected. */
    public static Dossier ofInputs(ReportParameters parameters, ExecuteContext context) {
        Dossier dossier = new Dossier(parameters, context);
        dossier.checkTheComparison();
        return dossier;
    }

    /** Takes also the {@link SideTables} of earlier nodes, for the kinds that are not connected. */
    public static Dossier withSideTables(ReportParameters parameters, ExecuteContext context) {
        Dossier dossier = new Dossier(parameters, context);
        dossier.trace.ifPresent(self -> new SideTables(dossier.drawn(), dossier.tables).gather(self, UNITS, TARIFF));
        dossier.checkTheComparison();
        return dossier;
    }

    public Input units() {
        return context.input(UNITS);
    }

    public Input tariff() {
        return context.input(TARIFF);
    }

    public Optional<Input> table(PortKind kind) {
        return Optional.ofNullable(tables.get(kind));
    }

    /** Returns the nodes that the policies came through, from the nearest back. */
    public List<NodeTrace.Feed> policyPath() {
        return trace.map(NodeTrace::policyPath).orElse(List.of());
    }

    /** Draws the report. */
    public Content report(Monitor monitor) {
        Map<Evidence, Table> evidence = new EnumMap<>(Evidence.class);
        TableKinds.EVIDENCE.forEach(
                (kind, shown) -> table(kind).ifPresent(table -> evidence.put(shown, table.readAll())));
        String html = new Report(
                        parameters.title,
                        response.target(),
                        ledger(),
                        zonedUnits(monitor.stage(0.1, 0.6)),
                        Tariff.fromTable(tariff().readAll()),
                        evidence,
                        Provenance.of(
                                trace.map(NodeTrace::lineage).orElse(List.of()),
                                List.of(units(), tariff()),
                                context.workspace(),
                                monitor.stage(0.6, 0.8)))
                .toHtml();
        return out -> out.write(html.getBytes(StandardCharsets.UTF_8));
    }

    private static PortKind kindOf(InputSpec input, InputSpec policies, Response response) {
        PortKind promised = input.port().kind();
        if (promised.holdsPolicies()) {
            response.columns().stream().filter(name -> !name.isEmpty()).forEach(input::column);
            return promised;
        }
        // Merges have R² against k too, so they can stand for the curve.
        if (promised == PortKind.COUNT_CURVE && Evidence.CURVE.isIn(input.schema())) {
            return promised;
        }
        return TableKinds.of(input.schema(), policies.schema(), response)
                .filter(kind -> promised == PortKind.EVIDENCE || kind == promised)
                .orElseThrow(() -> new InputException("Input " + (input.index() + 1) + ", "
                        + input.port().name() + ", has the columns "
                        + Phrases.examples(input.schema().names())
                        + ", so it is not a table that belongs there. "
                        + input.port().description()));
    }

    private Optional<Origin> drawn() {
        return Origin.of(units(), parameters.territoryColumn);
    }

    private void checkTheComparison() {
        table(PortKind.VALIDATION)
                .flatMap(verdict -> Origin.allOf(verdict).stream().findFirst())
                .filter(tested -> Origin.of(tariff(), SharedColumns.RELATIVITY)
                        .filter(priced -> !priced.belongsWith(tested))
                        .isPresent())
                .ifPresent(tested -> context.monitor()
                        .warn("The validation did not test this tariff. Give " + tested.node()
                                + " the same tariff as this node."));
        table(PortKind.COMPARISON)
                .flatMap(comparison -> Origin.allOf(comparison).stream().findFirst())
                .ifPresent(tested -> ComparisonCheck.run(
                        tested, drawn(), Origin.of(tariff(), SharedColumns.RELATIVITY), context.monitor()));
    }

    private Ledger ledger() {
        List<Totals> parts = new ArrayList<>(List.of(totals("Model sample", context.input(POLICIES))));
        table(PortKind.CONTROL).ifPresent(control -> parts.add(totals("Control sample", control)));
        table(PortKind.UNMATCHED).ifPresent(unmatched -> parts.add(totals("Not on the map", unmatched)));
        Optional<NodeTrace.Feed> origin = policyPath().stream().reduce((nearer, earlier) -> earlier);
        return new Ledger(
                parts,
                origin.map(feed -> feed.source().title()).orElse(""),
                origin.map(NodeTrace.Feed::rows).orElse(0L),
                policyPath().stream()
                        .flatMap(feed -> Stream.ofNullable(feed.source().step()))
                        .anyMatch(bound -> bound.step().simulates()),
                countedClaims(parts.get(0)));
    }

    private double countedClaims(Totals modelSample) {
        return response.rules().paidOnly() && !response.claims().isEmpty()
                ? Arrays.stream(response.with(response.rules().uncapped())
                                .losses(context.input(POLICIES).read(response.columns()))
                                .orElseThrow()
                                .summary()
                                .numbers(SharedColumns.CLAIMS))
                        .sum()
                : modelSample.claims();
    }

    /** A part that left the model sample before a Column Renamer has the columns under their earlier names. */
    private Totals totals(String name, Input part) {
        List<String> columns = Stream.of(response.exposure(), response.claims(), response.amount())
                .map(column -> DeclaredModel.counterpart(context.input(POLICIES), column, part))
                .toList();
        return Totals.of(name, part.read(columns), columns.get(0), columns.get(1), columns.get(2));
    }

    private ZonedUnits zonedUnits(Monitor monitor) {
        Input input = units();
        List<String> names =
                new ArrayList<>(List.of(parameters.unitColumn, parameters.territoryColumn, parameters.geometryColumn));
        names.addAll(List.of(parameters.mapColumns));
        names.addAll(InteractiveMap.nameColumns(input.schema()));
        names.addAll(ZonedUnits.partsIn(input.schema()));
        input.schema().find(SharedColumns.PLACE).ifPresent(column -> names.add(column.name()));
        Stream.concat(ZonedUnits.OPTIONAL_NUMBERS.stream(), Stream.of(SharedColumns.MAX_DISTANCE))
                .flatMap(name -> input.schema().find(name).stream())
                .filter(column -> column.type().isNumeric())
                .forEach(column -> names.add(column.name()));
        Table table = input.read(names);
        Units units = Units.of(table, parameters.unitColumn);
        Atlas atlas = Atlas.read(
                table,
                units,
                parameters.geometryColumn,
                parameters.territoryColumn,
                parameters.coordinates.forEngine(),
                monitor);
        return new ZonedUnits(
                table.with(compactness(table, units)),
                units,
                atlas,
                parameters.territoryColumn,
                List.of(parameters.mapColumns));
    }

    /** Returns the score of each unit's territory, if the borders of these very units have been measured. */
    private List<Column> compactness(Table table, Units units) {
        Input pairs = tables.get(PortKind.ADJACENCY);
        int[] territories = table.text(parameters.territoryColumn).codes();
        if (pairs == null
                || !MapMeasures.areIn(units(), pairs)
                || Arrays.stream(territories).anyMatch(code -> code == TextColumn.MISSING)
                || pairs.read(Adjacency.SCHEMA.names()).columns().stream()
                        .flatMapToInt(codes -> Arrays.stream(units.locate(codes)))
                        .anyMatch(unit -> unit == Units.ABSENT)) {
            return List.of();
        }
        MapMeasures.Pairs listed = new MapMeasures.Pairs(pairs, SharedColumns.UNIT, SharedColumns.NEIGHBOUR);
        double[] scores = MapMeasures.read(units(), units, listed, listed.adjacency(units, Monitor.silent()))
                .scores(territories);
        return List.of(NumberColumn.of(
                SharedColumns.POLSBY_POPPER,
                Arrays.stream(territories)
                        .mapToDouble(territory -> scores[territory])
                        .toArray()));
    }
}
