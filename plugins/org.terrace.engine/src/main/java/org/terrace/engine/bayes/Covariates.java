package org.terrace.engine.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;

/** Turns columns into a number for each unit. Those of the policies are averaged, so that a level becomes its share. */
final class Covariates {
    /** Each costs a sweep about as much as a quarter of the fields. */
    static final int MOST = 100;

    /** A range this small beside the values is rounding. */
    private static final double LEAST_RANGE = 1e-6;

    private final Table policies;
    private final double[] weight;
    private final Placement placement;
    private final Table ofUnits;
    private final Monitor monitor;
    private final double[] size;
    private final List<UnitData.Covariate> kept = new ArrayList<>();
    private final List<String> constant = new ArrayList<>();

    Covariates(Table policies, double[] weight, Placement placement, Table ofUnits, Monitor monitor) {
        this.policies = policies;
        this.weight = weight;
        this.placement = placement;
        this.ofUnits = ofUnits;
        this.monitor = monitor;
        size = Experience.sum(weight, placement.unitOfRow(), placement.unitCount());
    }

    List<UnitData.Covariate> of(List<Terms.Variable> variables) {
        for (Terms.Variable variable : variables) {
            boolean isOfUnits = ofUnits.schema().names().contains(variable.column());
            Table source = isOfUnits ? ofUnits : policies;
            Aggregates.requireUniform(source, Terms.of(variable));
            if (variable instanceof Terms.Levelled levelled) {
                addLevels(variable.column(), levelled.read(source), isOfUnits);
            } else {
                addNumber(variable.column(), Terms.Numeric.read(source, variable.column()), isOfUnits);
            }
        }
        if (!constant.isEmpty()) {
            monitor.warn("Left out " + Phrases.count(constant.size(), "covariate")
                    + " with one value in every unit that has exposure: " + Phrases.examples(constant) + ".");
        }
        return kept;
    }

    private void addNumber(String name, double[] given, boolean isOfUnits) {
        double[] values = isOfUnits ? given : averaged(row -> given[row]);
        if (!isOfUnits && Arrays.stream(given).anyMatch(Double::isNaN)) {
            monitor.warn("The covariate " + Phrases.quote(name) + " is missing in "
                    + Phrases.count(Arrays.stream(given).filter(Double::isNaN).count(), "row")
                    + ", which the units' averages pass over.");
        }
        UnitValues.warn(
                placement.units(),
                unit -> Double.isNaN(values[unit]) && (isOfUnits || size[unit] > 0),
                "No " + Phrases.quote(name) + " for",
                "The mean of the others is used.",
                monitor);
        add(name, values);
    }

    private void addLevels(String column, Factor factor, boolean isOfUnits) {
        int[] codes = factor.codes();
        double[] sizes =
                Experience.sum(isOfUnits ? size : weight, codes, factor.levels().size());
        int[] used = factor.usedInNaturalOrder();
        int base = Arrays.stream(used)
                .boxed()
                .max(Comparator.comparingDouble(level -> sizes[level]))
                .orElseThrow();
        requireRoom(column, used.length - 1);
        if (used.length == 1) {
            constant.add(column);
        }
        for (int level : used) {
            if (level != base) {
                IntToDoubleFunction isLevel = row -> codes[row] == level ? 1 : 0;
                add(
                        column + " = " + factor.levels().get(level),
                        isOfUnits ? Vectors.of(codes.length, isLevel) : averaged(isLevel));
            }
        }
    }

    private void add(String name, double[] values) {
        DoubleSummaryStatistics seen = IntStream.range(0, values.length)
                .filter(unit -> size[unit] > 0 && !Double.isNaN(values[unit]))
                .mapToDouble(unit -> values[unit])
                .summaryStatistics();
        if (seen.getMax() - seen.getMin() > LEAST_RANGE * Math.abs(seen.getMax())) {
            requireRoom(name, 1);
            kept.add(new UnitData.Covariate(
                    name,
                    Arrays.stream(UnitValues.filled(values))
                            .map(Aggregation::rounded)
                            .toArray()));
        } else {
            constant.add(name);
        }
    }

    private void requireRoom(String name, int wanted) {
        if (kept.size() + wanted > MOST) {
            throw new InputException(
                    "With " + Phrases.quote(name) + " the model has " + Phrases.count(kept.size() + wanted, "covariate")
                            + ", and the limit is " + MOST
                            + ". Each level of an auxiliary counts as one: band it, group its levels, or list a number under "
                            + SettingMention.of("covariateColumns") + ".");
        }
    }

    /** Returns each unit's weighted mean over the rows that have a value, NaN if none has. */
    private double[] averaged(IntToDoubleFunction value) {
        double[] sums = new double[size.length];
        double[] weights = new double[size.length];
        for (int row = 0; row < weight.length; row++) {
            double number = value.applyAsDouble(row);
            if (!Double.isNaN(number)) {
                sums[placement.unitOfRow()[row]] += weight[row] * number;
                weights[placement.unitOfRow()[row]] += weight[row];
            }
        }
        return Vectors.of(sums.length, unit -> sums[unit] / weights[unit]);
    }
}
