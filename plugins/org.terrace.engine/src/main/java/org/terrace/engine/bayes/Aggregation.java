package org.terrace.engine.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.credibility.Backfitting;
import org.terrace.engine.glm.Family;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.engine.tariff.Unseen;

/**
 * Sums policies into what the models see of each unit.
 *
 * @param response with the target of frequency, amounts are not read
 * @param factors rating factors whose effect is taken out first
 * @param averagesUnits whether a unit's average amount is one observation, as for Shi, or each row's is
 */
public record Aggregation(
        Table policies,
        Placement placement,
        Response response,
        Terms factors,
        boolean isBinomial,
        boolean averagesUnits) {
    private static final String UNIT = "(unit)";
    private static final String CLAIMS = "(claims)";

    /** Returns the columns that {@link #columns} makes. */
    public static List<ColumnSpec> columnSpecs(boolean hasSeverity) {
        return Stream.of("model_exposure", "model_claims", "model_severity")
                .limit(hasSeverity ? 3 : 2)
                .map(ColumnSpec::number)
                .toList();
    }

    /** Returns what was summed, for the reader. Severity is missing where there is no claim. */
    public static List<Column> columns(UnitData data) {
        List<double[]> values =
                new ArrayList<>(List.of(data.isBinomial() ? data.size() : data.exposure(), data.count()));
        UnitData.Severity severity = data.severity();
        if (severity != null) {
            values.add(Vectors.of(
                    data.unitCount(),
                    unit -> severity.weight()[unit] > 0 ? FastMath.exp(severity.meanLog()[unit]) : Double.NaN));
        }
        List<ColumnSpec> specs = columnSpecs(data.hasSeverity());
        return IntStream.range(0, specs.size())
                .<Column>mapToObj(i -> NumberColumn.of(specs.get(i), values.get(i)))
                .toList();
    }

    /**
     * Sums the policies.
     *
     * @param covariates columns of {@code ofUnits} or else of the policies
     */
    public UnitData sum(List<Terms.Variable> covariates, Table ofUnits, Monitor monitor) {
        if (response.claims().isEmpty()) {
            double[] claims =
                    Experience.read(policies, response, Monitor.silent()).claims();
            return new Aggregation(
                            policies.with(NumberColumn.of(CLAIMS, claims)),
                            placement,
                            new Response(
                                    response.target(),
                                    response.exposure(),
                                    CLAIMS,
                                    response.amount(),
                                    response.rules()),
                            factors,
                            isBinomial,
                            averagesUnits)
                    .sum(covariates, ofUnits, monitor);
        }
        Response frequency = response.of(Target.FREQUENCY);
        Experience read = Glm.rowsWithClaims(policies, frequency, monitor);
        Experience rows = isBinomial ? Family.logit().prepare(read, policies, frequency) : read;
        double[] size = byUnit(rows.weight());
        double[] count = byUnit(rows.total());
        if (isBinomial && Arrays.equals(size, count)) {
            throw new InputException(
                    "Every trial has a claim, so the binomial model has no finite estimate. Add the policies with no claim, or set "
                            + SettingMention.to("frequencyFamily", "poisson") + ".");
        }
        double[] relativities = relativities(frequency, rows, monitor.stage(0, 0.5));
        double[] standardised = byUnit(Vectors.of(rows.size(), row -> rows.weight()[row] * relativities[row]));
        return new UnitData(
                isBinomial,
                Vectors.of(size.length, unit -> isBinomial ? size[unit] : rounded(size[unit])),
                count,
                Vectors.of(
                        size.length,
                        unit -> size[unit] > 0 && hasFactors()
                                ? rounded(FastMath.log(standardised[unit] / size[unit]))
                                : 0),
                response.target() == Target.FREQUENCY ? null : severity(monitor.stage(0.5, 1)),
                new Covariates(policies, rows.weight(), placement, ofUnits, monitor).of(covariates));
    }

    private UnitData.Severity severity(Monitor monitor) {
        Response severity = response.of(Target.SEVERITY);
        Experience read = Glm.rowsWithClaims(
                policies, severity, Monitor.collecting(text -> monitor.warn("For severity: " + text)));
        Experience rows = isBinomial && response.exposure().isEmpty()
                ? read.with(Arrays.stream(read.weight()).map(Math::signum).toArray(), read.total())
                : read;
        double[] weight = rows.weight();
        double[] relativities = relativities(severity, rows, monitor);
        double[] amounts = Vectors.of(weight.length, row -> rows.total()[row] / relativities[row]);
        if (averagesUnits) {
            double[] totals = byUnit(amounts);
            double[] claims = byUnit(weight);
            return UnitData.Severity.ofAverages(
                    Vectors.of(totals.length, unit -> rounded(totals[unit] / claims[unit])));
        }
        if (rows.within() != null) {
            throw Aggregates.needsRows(
                    "Severity from rows", " Or set " + SettingMention.to("severityFrom", "units") + ".");
        }
        double[] logs = Vectors.of(
                weight.length, row -> weight[row] > 0 ? rounded(FastMath.log(amounts[row] / weight[row])) : 0);
        Experience units = placement.sum(rows.with(weight, Vectors.of(logs.length, row -> weight[row] * logs[row])));
        return new UnitData.Severity(
                units.weight(),
                Vectors.of(
                        units.size(),
                        unit -> units.weight()[unit] > 0 ? units.total()[unit] / units.weight()[unit] : 0),
                Vectors.sum(Vectors.of(units.size(), units::scatter)),
                rows.rowCount(),
                Vectors.sum(Vectors.of(
                        logs.length, row -> weight[row] > 0 ? 2 * logs[row] - FastMath.log(weight[row]) : 0)));
    }

    /** Returns each row's relativity under the rating factors, with a weighted mean of 1. Backfitting keeps geography out of it. */
    private double[] relativities(Response of, Experience rows, Monitor monitor) {
        if (!hasFactors()) {
            return Vectors.of(rows.size(), row -> 1);
        }
        Monitor quiet = monitor.withoutWarnings();
        Tariff tariff = Backfitting.fit(
                        policies,
                        new Model(of, PowerFamily.of(of.target(), 1), factors),
                        placement,
                        UNIT,
                        Auxiliaries.none(),
                        Backfitting.Options.DEFAULT,
                        quiet.stage(0, 0.9))
                .tariff()
                .only(factors.columns());
        List<String> unestimated = tariff.rows().stream()
                .filter(row -> row.status() == TariffRow.Status.NO_CLAIMS && of.target() == Target.FREQUENCY)
                .map(row -> row.key().label())
                .toList();
        if (!unestimated.isEmpty()) {
            monitor.warn("No claims to estimate " + Phrases.count(unestimated.size(), "level") + ": "
                    + Phrases.examples(unestimated) + ". Their exposure counts as that of the base level.");
        }
        double[] rates = tariff.rates(policies, Unseen.BASE_LEVEL, quiet.stage(0.9, 1));
        double mean = Vectors.dot(rates, rows.weight()) / Vectors.sum(rows.weight());
        return Arrays.stream(rates).map(rate -> rate / mean).toArray();
    }

    private boolean hasFactors() {
        return !factors.columns().isEmpty();
    }

    private double[] byUnit(double[] values) {
        return Experience.sum(values, placement.unitOfRow(), placement.unitCount());
    }

    /** Keeps seven digits. The later ones differ with the platform and the order of the rows, and draws must not. */
    static double rounded(double value) {
        return Double.isNaN(value)
                ? value
                : Double.longBitsToDouble((Double.doubleToLongBits(value) + (1L << 28)) & -(1L << 29));
    }
}
