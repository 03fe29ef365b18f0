package org.terrace.engine.tariff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.TariffKey.Kind;

/** One use of a tariff on a table of policies. */
final class Pricing {
    private final Tariff tariff;
    private final Table policies;
    private final Unseen rule;
    private final Map<String, Scale> scales = new LinkedHashMap<>();
    private final double[] rates;
    private final BitSet unseenRows = new BitSet();
    private final List<String> unseenLevels = new ArrayList<>();

    Pricing(Tariff tariff, Table policies, Unseen rule) {
        this.tariff = tariff;
        this.policies = policies;
        this.rule = rule;
        rates = new double[policies.rowCount()];
        grouped(key -> List.of(key.factor()), Kind.LEVEL, Kind.BAND, Kind.NUMERIC).stream()
                .map(Scale::new)
                .forEach(scale -> scales.put(scale.factor(), scale));
    }

    double[] rates(Monitor monitor) {
        Arrays.fill(
                rates,
                rows(Kind.BASE, Kind.CONSTANT)
                        .mapToDouble(TariffRow::relativity)
                        .reduce(1, (a, b) -> a * b));
        int done = 0;
        for (Scale scale : scales.values()) {
            monitor.progress(done++ / (double) scales.size());
            if (scale.isNumeric()) {
                applyPolynomial(scale);
            } else {
                applyLevels(scale);
            }
        }
        grouped(key -> List.of(key.factor(), key.byFactor()), Kind.INTERACTION).forEach(this::applyInteraction);
        rows(Kind.OFFSET, Kind.LOG_OFFSET).forEach(this::applyOffset);
        boolean odds = tariff.family().equals(Tariff.LOGIT);
        for (int row = 0; row < rates.length; row++) {
            if (odds) {
                rates[row] = 1 / (1 + 1 / rates[row]);
            }
            if (!Double.isFinite(rates[row])) {
                throw new InputException("The tariff gives no finite rate for " + policies.rowLabel(row)
                        + ". Check that row's numbers, and the tariff's numeric rows.");
            }
        }
        reportUnseen(monitor);
        return rates;
    }

    private void applyLevels(Scale scale) {
        double[] relativities =
                scale.rows().stream().mapToDouble(TariffRow::relativity).toArray();
        int[] positions = scale.locate(policies);
        noteUnseen(scale, row -> positions[row] == Scale.UNSEEN);
        int base = scale.base();
        for (int row = 0; row < rates.length; row++) {
            int position = positions[row] == Scale.UNSEEN ? base : positions[row];
            rates[row] *= position == Scale.UNSEEN ? 1 : relativities[position];
        }
    }

    private void applyPolynomial(Scale scale) {
        Aggregates.requireOneValue(policies, scale.factor());
        double[] values = Terms.Numeric.read(policies, scale.factor());
        if (scale.missing() == Scale.UNSEEN) {
            noteUnseen(scale, row -> Double.isNaN(values[row]));
        }
        // The powers can be large and of opposite sign, so they are added before the exponential is taken.
        double[] logs = new double[rates.length];
        for (TariffRow term : scale.rows()) {
            TariffKey key = term.key();
            double log = Math.log(term.relativity());
            boolean forMissing = key.isForMissingValues();
            for (int row = 0; row < logs.length; row++) {
                logs[row] += !forMissing ? log * Scale.exponent(key, values[row]) : Double.isNaN(values[row]) ? log : 0;
            }
        }
        Arrays.setAll(rates, row -> rates[row] * Math.exp(logs[row]));
    }

    /** One side of an interaction: each policy's position in the factor's scale, and its exponent. */
    private record Side(IntUnaryOperator position, IntToDoubleFunction exponent) {}

    private void applyInteraction(List<TariffRow> terms) {
        TariffKey any = terms.get(0).key();
        Scale first = scaleOf(any, any.factor());
        Scale second = scaleOf(any, any.byFactor());
        Map<Long, Double> relativities = new HashMap<>();
        for (TariffRow term : terms) {
            TariffKey key = term.key();
            long pair = pair(positionOf(key, first, key.level()), positionOf(key, second, key.byLevel()));
            if (relativities.put(pair, term.relativity()) != null) {
                throw new InputException("The tariff has " + Phrases.quote(key.label()) + " twice. Remove one.");
            }
        }
        Side a = side(first);
        Side b = side(second);
        for (int row = 0; row < rates.length; row++) {
            Double relativity = relativities.get(
                    pair(a.position().applyAsInt(row), b.position().applyAsInt(row)));
            if (relativity != null) {
                rates[row] *= Math.pow(
                        relativity,
                        a.exponent().applyAsDouble(row) * b.exponent().applyAsDouble(row));
            }
        }
    }

    private Side side(Scale scale) {
        if (scale.isNumeric()) {
            double[] values = policies.numbers(scale.factor());
            TariffKey linear = scale.rows().get(linear(scale)).key();
            return new Side(row -> 0, row -> Scale.exponent(linear, values[row]));
        }
        int[] positions = scale.locate(policies);
        int base = scale.base();
        return new Side(row -> positions[row] == Scale.UNSEEN ? base : positions[row], row -> 1);
    }

    private static int linear(Scale scale) {
        return IntStream.range(0, scale.rows().size())
                .filter(i -> !scale.rows().get(i).key().isForMissingValues()
                        && !(scale.rows().get(i).key().power() > 1))
                .findFirst()
                .orElse(Scale.UNSEEN);
    }

    private static int positionOf(TariffKey interaction, Scale scale, String level) {
        int position = scale.isNumeric() ? linear(scale) : scale.indexOf(level);
        if (position == Scale.UNSEEN) {
            throw orphan(interaction, scale.factor());
        }
        return scale.isNumeric() ? 0 : position;
    }

    private Scale scaleOf(TariffKey interaction, String factor) {
        Scale scale = scales.get(factor);
        if (scale == null) {
            throw orphan(interaction, factor);
        }
        return scale;
    }

    private static InputException orphan(TariffKey interaction, String factor) {
        return new InputException("The tariff has the interaction " + Phrases.quote(interaction.label())
                + ", but no row of its own for that level of " + Phrases.quote(factor)
                + ". Add that row, or remove the interaction.");
    }

    private static long pair(int first, int second) {
        // A prime multiplier, as Long's hash code would fold two halves onto each other.
        return first * 2_147_483_629L + second;
    }

    private void applyOffset(TariffRow offset) {
        Aggregates.requireOneValue(policies, offset.key().factor());
        double[] logs = new Terms.Offset(offset.key().factor(), offset.key().kind() == Kind.OFFSET)
                .read(policies, "Correct it.");
        Arrays.setAll(rates, row -> rates[row] * offset.relativity() * Math.exp(logs[row]));
    }

    private void noteUnseen(Scale scale, IntPredicate isUnseen) {
        int[] rows = IntStream.range(0, rates.length).filter(isUnseen).toArray();
        if (rows.length > 0) {
            Arrays.stream(rows).forEach(unseenRows::set);
            Factor found = Factor.of(policies.column(scale.factor()).select(rows));
            List<String> levels = Arrays.stream(found.usedInNaturalOrder())
                    .mapToObj(found.levels()::get)
                    .toList();
            unseenLevels.add(Phrases.quote(scale.factor()) + " is " + Phrases.examples(levels));
        }
    }

    private void reportUnseen(Monitor monitor) {
        if (unseenRows.isEmpty()) {
            return;
        }
        String problem = "The tariff lacks a level for " + Phrases.count(unseenRows.cardinality(), "row") + ", first "
                + policies.rowLabel(unseenRows.nextSetBit(0)) + ": " + String.join("; ", unseenLevels) + ".";
        switch (rule) {
            case FAIL ->
                throw new InputException(problem + " Add the levels to the tariff, or set "
                        + SettingMention.to("unseen", "base_level") + ".");
            case BASE_LEVEL -> monitor.warn(problem + " The base level is used instead.");
            case MISSING -> {
                unseenRows.stream().forEach(row -> rates[row] = Double.NaN);
                monitor.warn(problem + " These rows get a missing value.");
            }
        }
    }

    private Stream<TariffRow> rows(Kind... kinds) {
        List<Kind> wanted = List.of(kinds);
        return tariff.rows().stream().filter(row -> wanted.contains(row.key().kind()));
    }

    private Collection<List<TariffRow>> grouped(Function<TariffKey, List<String>> by, Kind... kinds) {
        return rows(kinds)
                .collect(Collectors.groupingBy(row -> by.apply(row.key()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
