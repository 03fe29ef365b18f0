package org.terrace.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.engine.tariff.Unseen;

/**
 * Observed against predicted ratios, by decile and by level (Mano and Rasa, "Cross Validation" and appendix 7). The entries
 * may be policies or sums of policies that share their predictions.
 *
 * @param fitted each entry's ratio as predicted by a model that has seen it
 * @param heldOut the same by a model that has not
 */
public record ValidationTables(Experience entries, double[] fitted, double[] heldOut) {
    public static final String HELD_OUT = "held_out";

    /** The columns of {@link #deciles}. */
    public static final Schema DECILES = Schema.of(
            ColumnSpec.integer("decile"),
            ColumnSpec.number("weight"),
            ColumnSpec.number(SharedColumns.OBSERVED),
            ColumnSpec.number(HELD_OUT),
            ColumnSpec.number(SharedColumns.ACTUAL_TO_EXPECTED));

    private static final String ALL = "(all)";
    private static final int TEN = 10;

    /** Returns the columns of {@link #oneWay}. */
    public static Schema oneWaySchema(Target target) {
        return Schema.of(ColumnSpec.text("factor"), ColumnSpec.text("level"))
                .with(new Schema(Experience.totalsSpec(target)))
                .with(new Schema(Stream.of(
                                "observed",
                                "fitted",
                                "held_out",
                                "observed_relativity",
                                "fitted_relativity",
                                "held_out_relativity")
                        .map(ColumnSpec::number)
                        .toList()));
    }

    /** Predicts each fold of the policies by the model fitted to the others. */
    public static ValidationTables crossValidated(
            Table policies, Model model, String policyColumn, int wanted, long seed, Monitor monitor) {
        Experience rows = Glm.rowsWithClaims(policies, model.response(), monitor);
        Folds drawn = Folds.atMost(policies, rows.weight(), policyColumn, wanted, seed)
                .orElseThrow(() -> new InputException(Folds.NO_LOTS + ", or connect a control sample."));
        int folds = drawn.names().size();
        double[] heldOut = new double[rows.size()];
        Set<String> lacking = new TreeSet<>();
        for (int fold = 0; fold < folds; fold++) {
            int[] held = drawn.rows(fold, true);
            int[] training = drawn.rows(fold, false);
            if (Arrays.stream(training).noneMatch(row -> rows.total()[row] > 0)) {
                throw new InputException(
                        "All claims lie in one fold, so the others cannot predict it. Use more data, or change "
                                + SettingMention.of("seed") + ".");
            }
            double[] rates = predict(
                    policies.select(training),
                    model,
                    policies.select(held),
                    lacking,
                    monitor.stage(fold / (folds + 1.0), (fold + 1) / (folds + 1.0))
                            .withoutWarnings());
            IntStream.range(0, held.length).forEach(i -> heldOut[held[i]] = rates[i]);
        }
        return finish(rows, policies, model, heldOut, lacking, monitor.stage(folds / (folds + 1.0), 1));
    }

    /** Predicts a control sample by the model fitted to the policies. */
    public static ValidationTables onControl(Table policies, Model model, Table control, Monitor monitor) {
        Set<String> lacking = new TreeSet<>();
        double[] heldOut = predict(policies, model, control, lacking, monitor.stage(0, 0.5));
        String where = "In the control sample: ";
        Experience rows;
        try {
            rows = Glm.rowsWithClaims(
                    control, model.response(), Monitor.collecting(text -> monitor.warn(where + text)));
        } catch (InputException e) {
            throw new InputException(where + e.getMessage(), e);
        }
        return finish(rows, control, model, heldOut, lacking, monitor.stage(0.5, 1));
    }

    private static ValidationTables finish(
            Experience rows, Table table, Model model, double[] heldOut, Set<String> lacking, Monitor monitor) {
        if (!lacking.isEmpty()) {
            monitor.warn(
                    "Some held-out rows have a level that the fitted rows lack, or have no claims in. They are priced at"
                            + " the base level. The factors are " + Phrases.examples(lacking) + ".");
        }
        return new ValidationTables(
                rows, predict(table, model, table, new TreeSet<>(), monitor.withoutWarnings()), heldOut);
    }

    /** Adds to {@code lacking} the factors that have no estimate for a level of the priced rows. */
    private static double[] predict(Table training, Model model, Table priced, Set<String> lacking, Monitor monitor) {
        Monitor pricing = monitor.stage(0.8, 1).withoutWarnings();
        Tariff tariff = Glm.fit(training, model, monitor.stage(0, 0.8)).tariff(Glm.CONFIDENCE, pricing);
        Tariff estimated = new Tariff(
                tariff.target(),
                tariff.family(),
                tariff.rows().stream()
                        .filter(row -> row.key().byFactor().isEmpty())
                        .filter(row ->
                                row.status() != TariffRow.Status.NO_CLAIMS && row.status() != TariffRow.Status.NO_DATA)
                        .toList());
        for (Terms.Variable variable : model.terms().variables()) {
            estimated
                    .only(List.of(variable.column()))
                    .rates(
                            priced,
                            Unseen.BASE_LEVEL,
                            Monitor.of(pricing::progress, text -> lacking.add(variable.column())));
        }
        return tariff.rates(priced, Unseen.BASE_LEVEL, pricing);
    }

    /** Returns tenths of the weight, from the lowest held-out prediction up. Tied entries are divided in proportion. */
    public Table deciles() {
        Lorenz curve = new Lorenz(heldOut, entries.weight(), entries.total());
        TableBuilder table = new TableBuilder(DECILES);
        for (int decile = 1; decile <= TEN; decile++) {
            Lorenz.Slice slice = curve.slice((decile - 1.0) / TEN, (double) decile / TEN);
            table.addRow(decile, slice.weight(), slice.actual(), slice.expected(), slice.actual() / slice.expected());
        }
        return table.build();
    }

    /** Returns the whole, and then each level of each variable. {@code columns} has a row for each entry. */
    public Table oneWay(Table columns, List<Terms.Levelled> variables, Target target) {
        Aggregates.requireUniform(columns, Terms.of(variables.toArray(Terms.Variable[]::new)));
        TableBuilder table = new TableBuilder(oneWaySchema(target));
        Factor whole = new Factor(new int[entries.size()], List.of(ALL));
        double[] overall =
                Arrays.stream(ratios(whole)).mapToDouble(ratio -> ratio[0]).toArray();
        addLevels(table, ALL, whole, new int[] {0}, overall);
        for (Terms.Levelled variable : variables) {
            Factor factor = variable.read(columns);
            int[] order = variable instanceof Terms.Banded
                    ? Arrays.stream(factor.codes()).distinct().sorted().toArray()
                    : factor.usedInNaturalOrder();
            addLevels(table, variable.column(), factor, order, overall);
        }
        return table.build();
    }

    private void addLevels(TableBuilder table, String name, Factor factor, int[] order, double[] overall) {
        List<Column> totals =
                entries.sum(factor.codes(), factor.levels().size()).totals();
        double[][] ratios = ratios(factor);
        for (int level : order) {
            List<Object> row = new ArrayList<>(List.of(name, factor.levels().get(level)));
            totals.forEach(column -> row.add(((NumberColumn) column).get(level)));
            Arrays.stream(ratios).forEach(ratio -> row.add(ratio[level]));
            IntStream.range(0, ratios.length).forEach(i -> row.add(ratios[i][level] / overall[i]));
            table.addRow(row.toArray());
        }
    }

    /** Returns the observed, fitted and held-out ratios by level. */
    private double[][] ratios(Factor factor) {
        int count = factor.levels().size();
        double[] weights = Experience.sum(entries.weight(), factor.codes(), count);
        double[][] ratios = new double[3][count];
        for (int entry = 0; entry < entries.size(); entry++) {
            int level = factor.codes()[entry];
            ratios[0][level] += entries.total()[entry];
            ratios[1][level] += entries.weight()[entry] * fitted[entry];
            ratios[2][level] += entries.weight()[entry] * heldOut[entry];
        }
        Arrays.stream(ratios).forEach(sums -> Arrays.setAll(sums, level -> sums[level] / weights[level]));
        return ratios;
    }
}
