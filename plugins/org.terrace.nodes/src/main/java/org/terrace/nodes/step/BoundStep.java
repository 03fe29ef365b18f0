package org.terrace.nodes.step;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.dialog.Situation;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.marks.ColumnMarks;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.Origin;

/**
 * A step with its settings, and the checks around every run. Inputs are keyed by port; an unconnected one is absent.
 *
 * @param <P> the step's settings
 */
public record BoundStep<P extends StoredParameters>(Step<P> step, P parameters) {
    /** What an output will be: its own columns, and the whole table's header. */
    public record Promise(OutputSpec spec, Header header) {}

    /** What a step has made for one output, and the marks of the whole table. */
    public record Result(Output output, ColumnMarks marks) {}

    /** Binds a step to its default settings. */
    public static <P extends StoredParameters> BoundStep<P> withDefaults(Step<P> step) {
        return new BoundStep<>(step, Setting.instantiate(step.parametersClass()));
    }

    /** Makes the guesses that are open, and returns a warning for each that replaces an earlier one. */
    public List<String> guess(Map<Integer, ? extends Header> inputs) {
        return guess(inputs, () -> false);
    }

    /** Guesses in a workflow whose other nodes may have lost the model of a Model Definition before this one. */
    public List<String> guess(Map<Integer, ? extends Header> inputs, BooleanSupplier comesAfterDefinition) {
        Header policies = inputs.get(0);
        if (parameters instanceof ModelFollower follower && policies != null) {
            follower.guessSource(
                    () -> DeclaredModel.isIn(policies) || comesAfterDefinition.getAsBoolean(), inputs::containsKey);
        }
        SettingWords words = new SettingWords(this, inputs::containsKey);
        return Guesses.of(parameters)
                .revise(port -> Optional.ofNullable(inputs.get(port)).map(Header::schema))
                .stream()
                .map(words::in)
                .toList();
    }

    /** Takes over the model that the node follows, checks the settings and returns what each output will hold. */
    public List<Promise> configure(Map<Integer, ? extends Header> inputs, Workspace workspace) {
        return new SettingWords(this, inputs::containsKey).inErrorsOf(() -> promise(inputs, workspace));
    }

    /** Configures and runs the step. */
    public List<Result> execute(
            Map<Integer, ? extends TableSource> inputs, Workspace workspace, Monitor monitor, Host host) {
        SettingWords words = new SettingWords(this, inputs::containsKey);
        List<Promise> promised = configure(inputs, workspace);
        Monitor worded = Monitor.of(monitor::progress, warning -> monitor.warn(words.in(warning)));
        monitor.progress(0);
        List<Output> outputs = words.inErrorsOf(() -> {
            List<Input> tables = new TreeMap<Integer, TableSource>(inputs)
                    .entrySet().stream()
                            .map(input -> open(input.getKey(), input.getValue(), situation(inputs)))
                            .toList();
            ModelCheck models = new ModelCheck(situation(inputs), tables);
            models.addTariffs(tables);
            models.warnings().forEach(worded::warn);
            return step.execute(parameters, new ExecuteContext(tables, workspace, worded, host));
        });
        List<OutputSpec> made = outputs.stream().map(Output::spec).toList();
        if (!made.equals(promised.stream().map(Promise::spec).toList())) {
            throw new IllegalStateException(step.info().name() + " promised " + promised + " but made " + made);
        }
        if (!step.revisesColumns()) {
            warnOfReplacedColumns(made, inputs, monitor);
        }
        return IntStream.range(0, outputs.size())
                .mapToObj(port -> new Result(
                        outputs.get(port), promised.get(port).header().marks()))
                .toList();
    }

    /** Runs the step on tables in memory. */
    public List<MarkedTable> run(Map<Integer, MarkedTable> inputs, Workspace workspace, Monitor monitor, Host host) {
        return execute(inputs, workspace, monitor, host).stream()
                .map(result -> new MarkedTable(whole(result.output(), inputs), result.marks()))
                .toList();
    }

    /** Runs the step by itself, on tables that remember nothing. */
    public List<Table> run(Map<Integer, Table> inputs, Workspace workspace, Monitor monitor) {
        Map<Integer, MarkedTable> unmarked = new HashMap<>();
        inputs.forEach((port, table) -> unmarked.put(port, MarkedTable.of(table)));
        return run(unmarked, workspace, monitor, Host.NONE).stream()
                .map(MarkedTable::table)
                .toList();
    }

    public List<String> inputFiles() {
        return step.inputFiles(parameters);
    }

    /** Returns the settings that apply, as {@code --set} takes them, less those that are empty as they are by default. */
    public Map<String, String> settingsInUse(IntPredicate isConnected) {
        Object defaults = Setting.instantiate(step.parametersClass());
        Map<String, String> settings = new LinkedHashMap<>();
        for (Setting setting : new Situation(parameters, isConnected).applying()) {
            String value = SettingFormat.format(setting.get(parameters));
            if (!value.isEmpty() || !SettingFormat.format(setting.get(defaults)).isEmpty()) {
                settings.put(setting.key(), value);
            }
        }
        return settings;
    }

    private List<Promise> promise(Map<Integer, ? extends Header> inputs, Workspace workspace) {
        parameters.requireKnownFormat();
        List<Port> ports = step.info().inputs();
        for (int i = 0; i < ports.size(); i++) {
            if (!inputs.containsKey(i) && !ports.get(i).isOptional()) {
                throw new InputException("The " + ports.get(i).name() + " input has no table. Connect one.");
            }
        }
        List<InputSpec> specs = new TreeMap<Integer, Header>(inputs)
                .entrySet().stream()
                        .map(input ->
                                new InputSpec(input.getKey(), step.info().input(input.getKey()), input.getValue()))
                        .toList();
        if (parameters instanceof ModelFollower follower && follower.isFollowing()) {
            follower.follow(DeclaredModel.in(specs.get(0)).orElseThrow(BoundStep::noModel), inputs::containsKey);
        }
        Setting.validate(parameters);
        ConfigureContext context = new ConfigureContext(specs, workspace);
        ColumnChecks.run(situation(inputs), context);
        List<OutputSpec> outputs = step.configure(parameters, context);
        ModelCheck given = new ModelCheck(situation(inputs), specs);
        Origin origin = new Origin(
                step.info().name(),
                settingsInUse(inputs::containsKey),
                step.modelOfResults(given.model(), context),
                given.sources());
        return IntStream.range(0, outputs.size())
                .mapToObj(port -> new Promise(outputs.get(port), headerOf(port, outputs.get(port), inputs, origin)))
                .toList();
    }

    private static InputException noModel() {
        return new InputException("The policies carry no model to follow. Put a Model Definition before this node, and"
                + " after any node that loses the columns' properties, as a file does, or Concatenate with other rows. Or set "
                + SettingMention.to(ModelFollower.SOURCE_KEY, "own") + ".");
    }

    /** An added column keeps the part that its namesake had in the model, and gets this node as its origin. */
    private Header headerOf(int port, OutputSpec output, Map<Integer, ? extends Header> inputs, Origin origin) {
        Header source = output.hasSource() ? Objects.requireNonNull(inputs.get(output.source())) : null;
        Schema schema = source == null ? output.columns() : source.schema().with(output.columns());
        ColumnMarks marks = source == null ? ColumnMarks.NONE : source.marks();
        if (step.declaresModel()) {
            return Header.of(schema, DeclaredModel.declare(parameters, Header.of(schema, marks)));
        }
        marks = marks.without(output.columns().names(), Origin.KEYS);
        PortKind kind = step.info().outputs().get(port).kind();
        if (origin.model().isKnown() || (!inputs.isEmpty() && (kind == PortKind.UNITS || kind == PortKind.TARIFF))) {
            Map<String, String> properties = origin.toProperties();
            for (String column : output.columns().names()) {
                marks = marks.with(column, properties);
            }
        }
        return Header.of(schema, marks);
    }

    private Input open(int index, TableSource source, Situation situation) {
        Port port = step.info().input(index);
        int[] order = null;
        if (!parameters.isOfFirstFormat() && port.kind() == PortKind.UNITS) {
            order = Setting.find(step.parametersClass(), RowOrder.UNIT_KEY)
                    .map(setting -> RowOrder.ofUnits(source, (String) setting.get(parameters)))
                    .orElse(null);
        } else if (!parameters.isOfFirstFormat() && index == 0 && step.drawsPolicies(parameters)) {
            order = RowOrder.ofPolicies(source, ColumnUse.of(parameters, situation.applying()));
        }
        return new Input(index, port, source, order);
    }

    private Situation situation(Map<Integer, ?> inputs) {
        return new Situation(parameters, inputs::containsKey);
    }

    private static Table whole(Output output, Map<Integer, MarkedTable> inputs) {
        MarkedTable input = inputs.get(output.source());
        if (input == null) {
            // Rebuilt so that its rows count from 1, as those of a new table do in KNIME.
            return Table.of(output.columns().columns());
        }
        Table source = input.table();
        int[] rows = output.rows();
        if (rows != null && rows.length < source.rowCount()) {
            // A small part is copied at once, so that it does not keep the whole table alive.
            source = rows.length > source.rowCount() / 2 ? source.selectLater(rows) : source.select(rows);
        }
        return source.with(output.columns().columns());
    }

    private static void warnOfReplacedColumns(
            List<OutputSpec> outputs, Map<Integer, ? extends Header> inputs, Monitor monitor) {
        Set<String> replaced = new LinkedHashSet<>();
        for (OutputSpec output : outputs) {
            Header source = inputs.get(output.source());
            if (source != null) {
                output.columns().names().stream()
                        .filter(source.schema().names()::contains)
                        .forEach(replaced::add);
            }
        }
        if (!replaced.isEmpty()) {
            monitor.warn("The output replaces the input's " + Phrases.examples(replaced)
                    + ". Rename a column beforehand to keep it.");
        }
    }
}
