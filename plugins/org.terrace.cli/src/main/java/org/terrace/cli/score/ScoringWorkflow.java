package org.terrace.cli.score;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.terrace.cli.workflow.Assignment;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Overrides;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.ReaderColumns;
import org.terrace.cli.workflow.TariffFile;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.tariff.Tariff;
import org.terrace.formats.table.ColumnNames;
import org.terrace.nodes.data.exposure.EarnedExposureFactory;
import org.terrace.nodes.data.folder.ModelDescription;
import org.terrace.nodes.data.folder.ModelFile;
import org.terrace.nodes.data.lookup.UnitLookupFactory;
import org.terrace.nodes.data.portfolio.PortfolioReaderFactory;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.model.predictor.TariffPredictorFactory;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Workspace;

/** The workflow that gives policies their territory and price. */
public final class ScoringWorkflow {
    private static final String WEIGHT = "weightColumn";
    private static final Map<String, String> OPTIONS = Map.of(
            "UnitLookup.policyUnitColumn", "--unit",
            "UnitLookup.unmatched", "--unmatched",
            "UnitLookup.padWidth", "--pad-codes",
            "TariffPredictor.unseen", "--unseen");

    private final WorkflowBuilder builder = new WorkflowBuilder();
    private final Workspace workspace = Workspace.in(() -> Path.of(""));
    private final ModelDescription given;
    private final ModelDescription described;
    private final List<Assignment> assignments;
    private final Path out;
    private final Node policies;
    private final Node units;
    private final Node rates;
    private final Optional<Node> dates;
    private final Node lookup;
    private final Node predictor;

    /** {@code given} holds the options, which come before what the folder says. */
    public ScoringWorkflow(
            ModelFolder folder, Path policiesFile, Path out, ModelDescription given, List<Assignment> assignments) {
        this.given = given;
        this.assignments = assignments;
        this.out = out;
        described = folder.description();
        policies = reader("Policies", policiesFile, "as_written");
        units = reader("Units", folder.required(ModelFile.UNITS), "text");
        rates = reader("Tariff", folder.required(ModelFile.TARIFF), "text");
        dates = addDates();
        lookup = builder.add(
                UnitLookupFactory.class,
                "Find territories",
                Place.UNSEEN,
                dates.orElse(policies).output(PortKind.POLICIES),
                units.output(PortKind.POLICIES).as(PortKind.UNITS));
        predictor = builder.add(
                TariffPredictorFactory.class,
                "Price",
                Place.UNSEEN,
                lookup.output(PortKind.POLICIES),
                rates.output(PortKind.POLICIES).as(PortKind.TARIFF));
        write(predictor.output(PortKind.POLICIES), out.toString());
    }

    public Node predictor() {
        return predictor;
    }

    /** Sets the nodes up for the files' columns, and returns the workflow. */
    public OptionHints build(String unseen, Consumer<String> warnings) {
        OptionHints hints = new OptionHints(builder.build(), OPTIONS);
        Schema header = hints.blaming(policies, () -> ReaderColumns.header(policies, workspace));
        Schema unitColumns = hints.blaming(units, () -> ReaderColumns.header(units, workspace));
        Tariff tariff = hints.blaming(rates, () -> TariffFile.readBy(rates, workspace));
        String unit = column(ModelDescription.UNIT, Guess.UNIT, header).orElse("");
        List<String> zones = zoneColumns(tariff, unitColumns, unit);
        boolean isEarned = dates.isPresent() && !isSeverity(tariff);
        String exposure = isEarned ? SharedColumns.EXPOSURE : exposure(tariff, header, warnings);
        lookup.set(ModelKeys.UNIT, unit)
                .set(
                        "unitColumn",
                        Guesses.likeliest(Guess.UNIT, unitColumns.names()).orElse(SharedColumns.UNIT))
                .set("addedColumns", zones)
                .set("unmatched", setting(ModelDescription.UNMATCHED).orElse("fail"))
                .set("padWidth", setting(ModelDescription.PAD_WIDTH).orElse("0"));
        predictor
                .set(WEIGHT, exposure)
                .set(
                        ModelKeys.PERILS,
                        ColumnNames.formatList(
                                tariff.hasPerils() ? tariff.byPeril().keySet() : List.of()))
                .set("unseen", unseen);
        Node unmatched = write(
                lookup.output(PortKind.UNMATCHED),
                out.toString().replaceFirst("(?i)(\\.csv(\\.gz)?)?$", "-unmatched.csv"));
        // Policies that stop the run need no list, and the writer's name then means the other one.
        assignments.forEach(assignment -> assignment.applyIfItNames(lookup));
        boolean drops = lookup.text("unmatched").equals("drop");
        Workflow workflow = builder.build().keeping(node -> drops || !node.equals(unmatched));
        Overrides.apply(
                        workflow,
                        assignments.stream()
                                .filter(assignment -> !namesOnlyReaders(assignment, workflow))
                                .toList())
                .forEach(warnings);
        if (lookup.text(ModelKeys.EXPOSURE).isEmpty()) {
            lookup.set(ModelKeys.EXPOSURE, predictor.text(WEIGHT));
        }
        ReaderColumns columns = new ReaderColumns(policies).add(tariff).addCellSums(header);
        Stream.of(lookup, predictor)
                .forEach(node -> columns.add(ColumnUse.of(node.step().parameters(), node.settings()).stream()
                        .filter(use -> use.picker().port() == 0)
                        .toList()));
        List<String> added = new ArrayList<>(List.of((String[]) lookup.get("addedColumns")));
        dates.ifPresent(node -> added.add(SharedColumns.EXPOSURE));
        columns.only(column -> added.stream().noneMatch(column::equalsIgnoreCase))
                .apply();
        return new OptionHints(workflow, OPTIONS);
    }

    /** A model whose exposure came from dates takes it from them again, if the file has them and no column is asked for. */
    private Optional<Node> addDates() {
        List<Optional<String>> columns = Stream.of("startColumn", "endColumn")
                .map(key -> described.get(ModelDescription.DATES + key))
                .toList();
        if (given.get(ModelDescription.EXPOSURE).isPresent() || columns.contains(Optional.<String>empty())) {
            return Optional.empty();
        }
        Schema header = new OptionHints(builder.build(), OPTIONS)
                .blaming(policies, () -> ReaderColumns.header(policies, workspace));
        if (columns.stream().anyMatch(column -> column.flatMap(header::find).isEmpty())) {
            return Optional.empty();
        }
        Node node = builder.add(
                EarnedExposureFactory.class, "Years of cover", Place.UNSEEN, policies.output(PortKind.POLICIES));
        node.settings()
                .forEach(setting -> described
                        .get(ModelDescription.DATES + setting.key())
                        .ifPresent(value -> node.set(setting.key(), value)));
        return Optional.of(node);
    }

    private static boolean isSeverity(Tariff tariff) {
        return tariff.target().equalsIgnoreCase(Target.SEVERITY.name());
    }

    private static boolean namesOnlyReaders(Assignment assignment, Workflow workflow) {
        List<Node> named = workflow.nodes().stream().filter(assignment::names).toList();
        return named.stream().allMatch(node -> node.is(PortfolioReaderFactory.class))
                && (named.size() == 1 || (!named.isEmpty() && assignment.isForEveryNode()));
    }

    private Node reader(String label, Path file, String otherColumns) {
        Node reader = builder.add(PortfolioReaderFactory.class, label, Place.UNSEEN)
                .set("file", file.toString())
                .set("otherColumns", otherColumns);
        assignments.forEach(assignment -> assignment.applyIfItNames(reader));
        return reader;
    }

    private Node write(Outlet table, String file) {
        return builder.write(table, "", file, Place.UNSEEN);
    }

    private Optional<String> setting(String key) {
        return given.get(key).or(() -> described.get(key));
    }

    private Optional<String> column(String key, String likelyNames, Schema header) {
        return setting(key).or(() -> Guesses.likeliest(likelyNames, header.names()));
    }

    /** Returns the columns that policies get from their unit: the territory, or else the tariff's factors that the units have. */
    private static List<String> zoneColumns(Tariff tariff, Schema unitColumns, String unit) {
        return unitColumns.find(SharedColumns.TERRITORY).isPresent()
                ? List.of(SharedColumns.TERRITORY)
                : tariff.columns().stream()
                        .filter(column -> !column.equalsIgnoreCase(unit)
                                && unitColumns.find(column).isPresent())
                        .toList();
    }

    private String exposure(Tariff tariff, Schema header, Consumer<String> warnings) {
        Optional<String> chosen = given.get(ModelDescription.EXPOSURE);
        // A severity is an amount for each claim, so exposure does not multiply it.
        if (isSeverity(tariff)) {
            if (!chosen.orElse("").isEmpty()) {
                throw new InputException(
                        "--exposure would have no effect on a severity, which is for each claim. Leave it out.");
            }
            return "";
        }
        Optional<String> usual = column(ModelDescription.EXPOSURE, Guess.EXPOSURE, header);
        if (chosen.isPresent()
                || assignments.stream()
                        .anyMatch(set -> set.names(predictor) && set.key().equalsIgnoreCase(WEIGHT))) {
            return chosen.orElse("");
        }
        if (usual.filter(column -> column.isEmpty() || header.find(column).isPresent())
                .isEmpty()) {
            warnings.accept(
                    "The policies have no column " + usual.map(Phrases::quote).orElse("of exposure")
                            + ", so each is priced for one unit of exposure. If another column holds it, name that with --exposure.");
            return "";
        }
        if (described.get(ModelDescription.EXPOSURE).isEmpty()) {
            warnings.accept("The model's folder names no column of exposure, so " + Phrases.quote(usual.orElseThrow())
                    + " is taken for it. Name another with --exposure, or none with --exposure ''.");
        }
        return usual.orElseThrow();
    }
}
