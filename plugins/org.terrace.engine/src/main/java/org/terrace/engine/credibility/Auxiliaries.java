package org.terrace.engine.credibility;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;

/** Columns that describe units, not policies. Their part of the tariff joins the unit's own effect in Ω. */
public final class Auxiliaries {
    private static final int BANDS = 6;

    private final Table ofUnits;
    private final List<String> inPolicies;
    private final boolean areCentred;

    /**
     * Names the auxiliaries by where they lie.
     *
     * @param ofUnits those of the table of units, with one row for each unit; it may have no column
     * @param inPolicies the names of those in the policies
     */
    public Auxiliaries(Table ofUnits, List<String> inPolicies) {
        this(ofUnits, inPolicies, false);
    }

    /** Centred auxiliaries leave the units' relativities a mean of 1. Others are 1 at their base levels, or at 0. */
    public Auxiliaries(Table ofUnits, List<String> inPolicies, boolean areCentred) {
        this.areCentred = areCentred;
        this.ofUnits = ofUnits;
        this.inPolicies = List.copyOf(inPolicies);
    }

    public static Auxiliaries none() {
        return new Auxiliaries(Table.of(), List.of());
    }

    /** Returns a model without these auxiliaries and their interactions, as a tariff with territories has it. */
    public Model removedFrom(Model model) {
        Predicate<String> kept =
                name -> !inPolicies.contains(name) && !ofUnits.schema().names().contains(name);
        return model.with(model.terms()
                .withVariables(model.terms().variables().stream()
                        .filter(variable -> kept.test(variable.column()))
                        .toList()));
    }

    /** Gives each auxiliary whose limits are left open bands with about as many policies each. Their claims have no say, as the surface explains those too. */
    public Model banded(Model model, Table policies, Placement placement) {
        return model.with(model.terms()
                .withVariables(model.terms().variables().stream()
                        .map(variable -> variable instanceof Terms.ToBand open
                                        && (inPolicies.contains(open.column())
                                                || ofUnits.schema().names().contains(open.column()))
                                ? new Terms.Banded(
                                        open.column(), evenBands(open.column(), policies, placement), open.trend())
                                : variable)
                        .toList()));
    }

    private Bands evenBands(String column, Table policies, Placement placement) {
        double[] values = inPolicies.contains(column)
                ? policies.select(Arrays.stream(firstRows(placement))
                                .map(row -> Math.max(0, row))
                                .toArray())
                        .numbers(column)
                : ofUnits.numbers(column);
        double[] sizes =
                Experience.sum(Aggregates.policiesByRow(policies), placement.unitOfRow(), placement.unitCount());
        List<Integer> order = IntStream.range(0, values.length)
                .filter(unit -> sizes[unit] > 0 && Double.isFinite(values[unit]))
                .boxed()
                .sorted(Comparator.comparingDouble(unit -> values[unit]))
                .toList();
        double step = order.stream().mapToDouble(unit -> sizes[unit]).sum() / BANDS;
        double highest = order.isEmpty() ? 0 : values[order.get(order.size() - 1)];
        Set<Double> exact = new TreeSet<>();
        double passed = 0;
        for (int unit : order) {
            if (Math.floor((passed + sizes[unit]) / step) > Math.floor(passed / step) && values[unit] < highest) {
                exact.add(values[unit]);
            }
            passed += sizes[unit];
        }
        // Limits are rounded up to as few digits as keep every band.
        for (int digits = 2; ; digits++) {
            MathContext rounding = new MathContext(digits, RoundingMode.CEILING);
            double[] limits = exact.stream()
                    .mapToDouble(
                            limit -> BigDecimal.valueOf(limit).round(rounding).doubleValue())
                    .filter(limit -> limit < highest)
                    .distinct()
                    .toArray();
            if (limits.length == exact.size()) {
                return Bands.of(Arrays.stream(limits));
            }
        }
    }

    /** Returns what the effects are divided by, given the units' own effects and their weights. */
    double centre(double[] effects, double[] own, double[] weights) {
        return areCentred ? new Mean().evaluate(MathArrays.ebeMultiply(effects, own), weights) : 1;
    }

    public boolean isEmpty() {
        return ofUnits.columns().isEmpty() && inPolicies.isEmpty();
    }

    /** Returns the policies with every auxiliary, after checking that those they had are constant within units. */
    public Table joinTo(Table policies, Placement placement) {
        int[] firstRows = firstRows(placement);
        for (String name : inPolicies) {
            requireConstant(
                    policies,
                    name,
                    placement,
                    firstRows,
                    "An auxiliary has one value for each unit: correct it, or make it an ordinary factor.");
        }
        return policies.with(ofUnits.columns().stream()
                .map(column -> column.select(placement.unitOfRow()))
                .toList());
    }

    /** Returns the product of each unit's auxiliary relativities. */
    double[] effects(Tariff tariff, Table joined, Placement placement, Monitor monitor) {
        int[] firstRows = firstRows(placement);
        int[] used = IntStream.range(0, firstRows.length)
                .filter(unit -> firstRows[unit] >= 0)
                .toArray();
        int[] empty = IntStream.range(0, firstRows.length)
                .filter(unit -> firstRows[unit] < 0)
                .toArray();
        List<String> all = Stream.concat(ofUnits.schema().names().stream(), inPolicies.stream())
                .toList();
        double[] effects = new double[firstRows.length];
        Arrays.fill(effects, 1);
        Table examples = joined.keep(all)
                .select(Arrays.stream(used).map(unit -> firstRows[unit]).toArray());
        scatter(tariff.only(all).rates(examples, Unseen.FAIL, monitor), used, effects);
        if (!ofUnits.columns().isEmpty()) {
            Monitor explaining =
                    Monitor.of(monitor::progress, text -> monitor.warn("Among the units with no policy: " + text));
            scatter(
                    tariff.only(ofUnits.schema().names()).rates(ofUnits.select(empty), Unseen.BASE_LEVEL, explaining),
                    empty,
                    effects);
        }
        return effects;
    }

    private static void scatter(double[] values, int[] positions, double[] target) {
        for (int i = 0; i < values.length; i++) {
            target[positions[i]] = values[i];
        }
    }

    static void requireConstant(Table policies, String name, Placement placement, int[] firstRows, String fix) {
        int[] levels = Factor.of(policies.column(name)).codes();
        for (int row = 0; row < levels.length; row++) {
            int unit = placement.unitOfRow()[row];
            if (levels[row] != levels[firstRows[unit]]) {
                throw policies.badValue(
                        name,
                        row,
                        "which differs from " + policies.rowLabel(firstRows[unit]) + " of the same unit, "
                                + Phrases.quote(placement.units().codes().get(unit)) + ". " + fix);
            }
        }
    }

    static int[] firstRows(Placement placement) {
        int[] first = new int[placement.unitCount()];
        Arrays.fill(first, -1);
        for (int row = placement.unitOfRow().length - 1; row >= 0; row--) {
            first[placement.unitOfRow()[row]] = row;
        }
        return first;
    }
}
