package org.terrace.engine.tariff;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Sorted;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.TariffKey.Kind;

/** The rows of a tariff that belong to one factor, and the row that applies to each policy. */
final class Scale {
    /** The position of a level that the tariff lacks. */
    static final int UNSEEN = -1;

    private static final int AMBIGUOUS = -2;
    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d.*");

    private final String factor;
    private final Kind kind;
    private final List<TariffRow> rows;
    private final Map<String, Integer> byLevel = new HashMap<>();
    private final Map<Double, Integer> byNumber = new HashMap<>();

    Scale(List<TariffRow> rows) {
        this.rows = rows;
        factor = rows.get(0).key().factor();
        kind = rows.get(0).key().kind();
        for (int i = 0; i < rows.size(); i++) {
            TariffKey key = key(i);
            if (key.kind() != kind) {
                throw fault("has rows of two kinds", "Give them all the same kind");
            }
            // A band is known by its limits, so one that was added by hand needs no name.
            if (byLevel.putIfAbsent(key.level(), i) != null && (kind != Kind.BAND || key.isForMissingValues())) {
                throw fault("has the level " + Phrases.quote(key.level()) + " twice", "Remove one");
            }
            if (kind == Kind.NUMERIC && !key.isForMissingValues() && !isPowerValid(key)) {
                throw fault(
                        "has a power or scale that cannot be used", "Give a whole power from 1 and a scale above 0");
            }
            byNumber.merge(numberOf(key.level()), i, (a, b) -> AMBIGUOUS);
        }
    }

    String factor() {
        return factor;
    }

    boolean isNumeric() {
        return kind == Kind.NUMERIC;
    }

    List<TariffRow> rows() {
        return rows;
    }

    /** Returns the position of the base level, or {@link #UNSEEN} if none is marked. */
    int base() {
        return find(i -> rows.get(i).status() == TariffRow.Status.BASE);
    }

    /** Returns the position of the row for missing values, or {@link #UNSEEN}. */
    int missing() {
        return find(i -> key(i).isForMissingValues());
    }

    /** Finds a level by its name, or else by the number that it spells, as a spreadsheet may respell that. */
    int indexOf(String level) {
        double number = numberOf(level);
        int respelt = Double.isNaN(number) ? UNSEEN : Math.max(UNSEEN, byNumber.getOrDefault(number, UNSEEN));
        return byLevel.getOrDefault(level, respelt);
    }

    /** Returns the position of each policy's level or band, or {@link #UNSEEN}. */
    int[] locate(Table policies) {
        if (kind == Kind.BAND) {
            return locateBands(policies);
        }
        Aggregates.requireOneValue(policies, factor);
        Column column = policies.column(factor);
        Factor levels = Factor.of(column);
        int[] positions = levels.levels().stream()
                .mapToInt(column instanceof NumberColumn ? this::indexOfNumber : this::indexOfPolicyLevel)
                .toArray();
        int[] codes = levels.codes();
        Arrays.setAll(codes, row -> positions[codes[row]]);
        for (int row = 0; row < codes.length; row++) {
            if (codes[row] == AMBIGUOUS) {
                throw ambiguous(policies, row);
            }
        }
        return codes;
    }

    /** Returns the exponent of a numeric row's relativity for a value, which is 0 for a missing one. */
    static double exponent(TariffKey key, double value) {
        if (Double.isNaN(value)) {
            return 0;
        }
        double scaled = (value - orElse(key.centre(), 0)) / orElse(key.scale(), 1);
        return Math.pow(scaled, orElse(key.power(), 1));
    }

    /** A column of numbers has lost its spelling, so a level that is spelt alike has no better claim than another. */
    private int indexOfNumber(String level) {
        double number = numberOf(level);
        return Double.isNaN(number) ? byLevel.getOrDefault(level, UNSEEN) : byNumber.getOrDefault(number, UNSEEN);
    }

    private InputException ambiguous(Table policies, int row) {
        double value = policies.numbers(factor)[row];
        List<String> levels = rows.stream()
                .map(term -> term.key().level())
                .filter(level -> numberOf(level) == value)
                .toList();
        return policies.badValue(
                factor,
                row,
                "which as a number could be any of the tariff's levels " + Phrases.examples(levels)
                        + ". Read the column as text, so that it keeps its spelling.");
    }

    private static double numberOf(String level) {
        // Adding zero turns -0.0 into 0.0, which would otherwise be another key.
        return Numbers.parse(level) + 0.0;
    }

    private int indexOfPolicyLevel(String level) {
        int found = indexOf(level);
        if (found == UNSEEN || key(found).level().equals(level)) {
            return found;
        }
        // 0.50 is 0.5, but 01730 is not 1730.
        return LEADING_ZERO.matcher(level).matches()
                        || LEADING_ZERO.matcher(key(found).level()).matches()
                ? UNSEEN
                : found;
    }

    private int[] locateBands(Table policies) {
        int[] order = IntStream.range(0, rows.size())
                .filter(i -> !key(i).isForMissingValues())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> key(i).upper()))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] lower = Arrays.stream(order).mapToDouble(i -> key(i).lower()).toArray();
        double[] upper = Arrays.stream(order)
                .mapToDouble(i -> orElse(key(i).upper(), Double.POSITIVE_INFINITY))
                .toArray();
        for (int i = 0; i < order.length; i++) {
            if (lower[i] >= upper[i] || (i > 0 && !(lower[i] >= upper[i - 1]))) {
                throw fault(
                        "has a band, " + Phrases.quote(key(order[i]).level()) + ", that is empty or overlaps another",
                        "Correct 'lower' and 'upper'");
            }
        }
        double[] limits = DoubleStream.concat(Arrays.stream(lower), Arrays.stream(upper))
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        Aggregates.requireOneBand(policies, factor, value -> Sorted.firstAtLeast(limits, value));
        double[] values = policies.numbers(factor);
        int missing = missing();
        int[] positions = new int[values.length];
        for (int row = 0; row < values.length; row++) {
            int band = Sorted.firstAtLeast(upper, values[row]);
            boolean inside = band < order.length && !(values[row] <= lower[band]);
            positions[row] = Double.isNaN(values[row]) ? missing : inside ? order[band] : UNSEEN;
        }
        return positions;
    }

    private static boolean isPowerValid(TariffKey key) {
        double power = orElse(key.power(), 1);
        return power >= 1 && power == Math.rint(power) && orElse(key.scale(), 1) > 0;
    }

    private static double orElse(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    private int find(IntPredicate wanted) {
        return IntStream.range(0, rows.size()).filter(wanted).findFirst().orElse(UNSEEN);
    }

    private TariffKey key(int position) {
        return rows.get(position).key();
    }

    private InputException fault(String problem, String fix) {
        return new InputException("The tariff's factor " + Phrases.quote(factor) + " " + problem + ". " + fix + ".");
    }
}
