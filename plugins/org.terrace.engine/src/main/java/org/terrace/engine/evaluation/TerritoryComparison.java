package org.terrace.engine.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.RatioTest;
import org.terrace.engine.pricing.Pricer;
import org.terrace.engine.pricing.Zones;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.engine.tariff.Unseen;

/** Emanuelsson's (2011) table 9 for any number of zonings, with the control deviance, Gini and lift added. */
public final class TerritoryComparison {
    /** The columns of {@link #COMPARISON} that version 0.1.0 had too. */
    public static final Schema FIRST_COMPARISON = Schema.of(
            ColumnSpec.text(ComparisonColumns.ZONING),
            ColumnSpec.integer(ComparisonColumns.TERRITORIES),
            ColumnSpec.number("within_variance"),
            ColumnSpec.number(ComparisonColumns.aic(ComparisonColumns.MODEL)),
            ColumnSpec.number(ComparisonColumns.aic(ComparisonColumns.CONTROL)),
            ColumnSpec.integer("df"),
            ColumnSpec.number(ComparisonColumns.CHI2),
            ColumnSpec.number(SharedColumns.P_VALUE),
            ColumnSpec.number("tau2"),
            ColumnSpec.number("squared_error_model"),
            ColumnSpec.number("squared_error_control"),
            ColumnSpec.number(ComparisonColumns.deviance(ComparisonColumns.MODEL)),
            ColumnSpec.number(ComparisonColumns.deviance(ComparisonColumns.CONTROL)),
            ColumnSpec.number(ComparisonColumns.DEVIANCE_SAVED),
            ColumnSpec.number(ComparisonColumns.gini(ComparisonColumns.MODEL)),
            ColumnSpec.number(ComparisonColumns.gini(ComparisonColumns.CONTROL)),
            ColumnSpec.number(ComparisonColumns.lift(ComparisonColumns.MODEL)),
            ColumnSpec.number(ComparisonColumns.lift(ComparisonColumns.CONTROL)));

    public static final Schema COMPARISON = FIRST_COMPARISON.with(Schema.of(
            ColumnSpec.number(ComparisonColumns.DEVIANCE_SAVED_ERROR),
            ColumnSpec.number(ComparisonColumns.SHARE_SAVED),
            ColumnSpec.number(ComparisonColumns.SHARE_SAVED_ERROR),
            ColumnSpec.number(SharedColumns.PEARSON_DISPERSION)));

    public static final Schema LIFT = Schema.of(
            ColumnSpec.text(ComparisonColumns.ZONING),
            ColumnSpec.text(ComparisonColumns.SAMPLE),
            ColumnSpec.integer(ComparisonColumns.DECILE),
            ColumnSpec.number(SharedColumns.WEIGHT),
            ColumnSpec.number(SharedColumns.ACTUAL),
            ColumnSpec.number(SharedColumns.EXPECTED));

    public static final Schema LORENZ = Schema.of(
            ColumnSpec.text(ComparisonColumns.ZONING),
            ColumnSpec.text(ComparisonColumns.SAMPLE),
            ColumnSpec.number(ComparisonColumns.WEIGHT_SHARE),
            ColumnSpec.number(ComparisonColumns.LOSS_SHARE));

    /** The name of the first row, which has no territories. */
    public static final String NO_ZONING = "(none)";

    private static final int DECILES = 10;
    private static final int CURVE_STEPS = 100;

    private final Model plain;
    private final Sample sample;
    private final Pricer pricer;
    private final @Nullable Sample control;
    private final String column;
    private final TableBuilder lift = new TableBuilder(LIFT);
    private final TableBuilder lorenz = new TableBuilder(LORENZ);
    private final StringJoiner unestimated = new StringJoiner("; ");
    private final StringJoiner borrowed = new StringJoiner("; ");
    private final StringJoiner unseen = new StringJoiner("; ");

    /** The three tables. */
    public record Result(Table comparison, Table lift, Table lorenz) {}

    /** A sample's figures, NaN where they cannot be had. */
    private record Figures(double aic, double deviance, double squaredError, double gini, double lift) {
        static final Figures NONE = new Figures(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    private record Trial(
            Glm glm, double deviance, double relativeTau2, Figures model, Figures control, double[] controlRates) {}

    private TerritoryComparison(Model plain, Pricer pricer, Sample sample, @Nullable Sample control) {
        this.pricer = pricer;
        this.plain = plain;
        this.sample = sample;
        this.control = control;
        column = Zoning.columnFor(plain);
    }

    /**
     * Adds each zoning in turn to a model of a {@link PowerFamily}.
     *
     * @param values what 1 − R² is taken of, for each unit; null for nothing
     */
    public static Result of(
            Model model,
            Sample sample,
            @Nullable Sample control,
            List<Zoning> zonings,
            double @Nullable [] values,
            Monitor monitor) {
        return of(model, sample.pricer(model), sample, control, zonings, values, monitor);
    }

    /** Takes also what prices the zonings on the model sample. */
    public static Result of(
            Model model,
            Pricer pricer,
            Sample sample,
            @Nullable Sample control,
            List<Zoning> zonings,
            double @Nullable [] values,
            Monitor monitor) {
        TerritoryComparison trials = new TerritoryComparison(model, pricer, sample, control);
        TableBuilder table = new TableBuilder(COMPARISON);
        double share = 1.0 / (zonings.size() + 1);
        Trial none = trials.run(null, monitor.stage(0, share));
        trials.addRow(table, NO_ZONING, 0, values == null ? Double.NaN : 1, none, none);
        for (int i = 0; i < zonings.size(); i++) {
            Zoning zoning = zonings.get(i);
            Trial trial = trials.run(zoning, monitor.stage((i + 1) * share, (i + 2) * share));
            trials.addRow(
                    table,
                    zoning.name(),
                    zoning.count(),
                    values == null ? Double.NaN : zoning.withinVariance(values),
                    trial,
                    none);
        }
        if (trials.borrowed.length() > 0) {
            monitor.warn(
                    "Some territories have no claims in the model sample, and are priced at the mean value of their"
                            + " units, as Territory Pricing does: " + trials.borrowed + ".");
        }
        if (trials.unestimated.length() > 0) {
            monitor.warn("Some territories have no estimate in the model sample, because other"
                    + " factors determine them, and are priced like the base territory: " + trials.unestimated + ".");
        }
        if (trials.unseen.length() > 0) {
            monitor.warn(
                    "Some rows of the control sample have a level or territory that the model sample lacks, and are"
                            + " priced at the base level: " + trials.unseen + ".");
        }
        return new Result(table.build(), trials.lift.build(), trials.lorenz.build());
    }

    private void addRow(TableBuilder table, String name, long count, double within, Trial trial, Trial none) {
        double saved = none.control().deviance() - trial.control().deviance();
        double error = control == null
                ? Double.NaN
                : control.saved(none.controlRates(), trial.controlRates(), plain.family())
                        .error();
        RatioTest test = RatioTest.of(trial.glm(), none.glm().solution());
        double base = none.glm().baseRate();
        table.addRow(
                name,
                count,
                within,
                trial.model().aic(),
                trial.control().aic(),
                test.df(),
                test.chi2(),
                test.probability(),
                trial.relativeTau2() * base * base,
                trial.model().squaredError(),
                trial.control().squaredError(),
                trial.deviance(),
                trial.control().deviance(),
                saved,
                trial.model().gini(),
                trial.control().gini(),
                trial.model().lift(),
                trial.control().lift(),
                error,
                saved / none.control().deviance(),
                error / none.control().deviance(),
                trial.glm().pearsonDispersion());
    }

    private Trial run(@Nullable Zoning zoning, Monitor monitor) {
        String name = zoning == null ? NO_ZONING : zoning.name();
        Model model = zoning == null ? plain : plain.with(new Terms.Categorical(column));
        TariffCells cells = sample.fold(model.terms(), zoning, column, monitor.stage(0, 0.2));
        Glm glm = sample.fit(cells, model, monitor.stage(0.2, 0.6));
        Monitor middle = monitor.stage(0.6, 0.6);
        long claimless = zoning != null && zoning.isRefitted() ? sample.withoutClaims(zoning) : 0;
        // Where every territory has claims, Territory Pricing's refit is the fit that is already at hand.
        boolean isOwnFit = pricer.takesTheGlmAsItIs() && (zoning == null || (zoning.isRefitted() && claimless == 0));
        Tariff tariff = isOwnFit
                ? glm.tariff(Glm.CONFIDENCE, zoning == null ? middle : middle.withoutWarnings())
                : price(zoning, middle.withoutWarnings());
        long lacking = tariff.rows().stream()
                .filter(row -> row.key().factor().equals(column)
                        && (row.status() == TariffRow.Status.ALIASED || row.status() == TariffRow.Status.UNBOUNDED))
                .count();
        note(unestimated, lacking, name);
        note(borrowed, claimless, name);
        double[] rates = tariff.rates(cells.table(), Unseen.FAIL, middle);
        Figures own = figures(name, ComparisonColumns.MODEL, glm.aic(), sample.score(cells, rates, model.family()));
        Figures heldOut = Figures.NONE;
        double[] byRow = {};
        if (control != null) {
            TariffCells others = control.fold(model.terms(), zoning, column, middle);
            double aic = control.hasClaims()
                    ? control.fit(others, model, monitor.stage(0.6, 1)).aic()
                    : Double.NaN;
            double[] byCell = controlRates(name, tariff, others);
            heldOut = figures(name, ComparisonColumns.CONTROL, aic, control.score(others, byCell, model.family()));
            byRow = Arrays.stream(others.cellOfRow())
                    .mapToDouble(cell -> byCell[cell])
                    .toArray();
        }
        return isOwnFit
                ? new Trial(glm, glm.deviance(), sample.remainingVariance(cells, glm, glm.means()), own, heldOut, byRow)
                : new Trial(glm, own.deviance(), sample.remainingVariance(cells, glm, rates), own, heldOut, byRow);
    }

    private Tariff price(@Nullable Zoning zoning, Monitor monitor) {
        return zoning == null
                ? pricer.withoutGeography(monitor)
                : pricer.price(
                        Zones.of(column, zoning.territories()), zoning.surface(), zoning.isRefitted(), null, monitor);
    }

    private static void note(StringJoiner list, long territories, String zoning) {
        if (territories > 0) {
            list.add(Phrases.count(territories, "territory", "territories") + " of " + Phrases.quote(zoning));
        }
    }

    private double[] controlRates(String name, Tariff tariff, TariffCells cells) {
        double[] rates = tariff.rates(cells.table(), Unseen.MISSING, Monitor.silent());
        long rows = (long) IntStream.range(0, rates.length)
                .filter(cell -> Double.isNaN(rates[cell]))
                .mapToDouble(cells.experience()::rows)
                .sum();
        if (rows > 0) {
            unseen.add(Phrases.count(rows, "row") + " under " + Phrases.quote(name));
        }
        return tariff.rates(cells.table(), Unseen.BASE_LEVEL, Monitor.silent());
    }

    private Figures figures(String name, String sampleName, double aic, Sample.Score score) {
        Lorenz curve = score.lorenz();
        for (int decile = 1; decile <= DECILES; decile++) {
            Lorenz.Slice slice = curve.slice((decile - 1.0) / DECILES, (double) decile / DECILES);
            lift.addRow(name, sampleName, decile, slice.weight(), slice.actual(), slice.expected());
        }
        for (int step = 0; step <= CURVE_STEPS; step++) {
            double share = (double) step / CURVE_STEPS;
            lorenz.addRow(name, sampleName, share, curve.lossShare(share));
        }
        return new Figures(aic, score.deviance(), score.squaredError(), curve.gini(), curve.lift());
    }
}
