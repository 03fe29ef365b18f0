package org.terrace.engine.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.table.NaturalOrder;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Table;

/** Prepares terms so that a frequency and a severity that are fitted apart have rows that multiply. */
record PartTerms(Table policies, Terms terms) {
    /** Gives each factor one base for all parts: its largest level, or for bands still to be found the value nearest the mean. */
    Terms withCommonBases(double[] exposure) {
        Terms based = terms;
        for (Terms.Variable variable : ofPolicies()) {
            if (!terms.baseLevels().containsKey(variable.column())) {
                Optional<String> base = variable instanceof Terms.Levelled levelled
                        ? Optional.of(largest(levelled.read(policies), exposure))
                        : variable instanceof Terms.ToBand
                                ? middle(Terms.Numeric.read(policies, variable.column()), exposure)
                                : Optional.empty();
                based = base.isPresent() ? based.withBase(variable.column(), base.get()) : based;
            }
        }
        return based;
    }

    /** Bands that are found suit themselves to the number of claims, and do not count. */
    int coefficients() {
        int count = 1;
        for (Terms.Variable variable : ofPolicies()) {
            if (variable instanceof Terms.Levelled levelled) {
                count += firstRows(levelled.read(policies).codes()).cardinality() - 1;
            } else if (variable instanceof Terms.Numeric numeric) {
                count += numeric.degree();
            }
        }
        return count;
    }

    /** Returns a row of each level, and the ends of each number's range, so that a fit to few rows still has them all. */
    BitSet examples() {
        BitSet rows = new BitSet();
        for (Terms.Variable variable : ofPolicies()) {
            if (variable instanceof Terms.Levelled levelled) {
                rows.or(firstRows(levelled.read(policies).codes()));
            } else {
                double[] values = policies.numbers(variable.column());
                IntStream.range(0, values.length)
                        .filter(row -> Double.isNaN(values[row]))
                        .findFirst()
                        .ifPresent(rows::set);
                for (int sign : new int[] {-1, 1}) {
                    IntStream.range(0, values.length)
                            .filter(row -> !Double.isNaN(values[row]))
                            .reduce((a, b) -> sign * values[b] > sign * values[a] ? b : a)
                            .ifPresent(rows::set);
                }
            }
        }
        return rows;
    }

    /** Returns the first row that has each code. */
    static BitSet firstRows(int[] codes) {
        BitSet seen = new BitSet();
        BitSet rows = new BitSet();
        for (int row = 0; row < codes.length; row++) {
            if (!seen.get(codes[row])) {
                seen.set(codes[row]);
                rows.set(row);
            }
        }
        return rows;
    }

    /** An auxiliary may lie in the table of units. */
    private List<Terms.Variable> ofPolicies() {
        return terms.variables().stream()
                .filter(variable -> policies.schema().find(variable.column()).isPresent())
                .toList();
    }

    private static String largest(Factor factor, double[] exposure) {
        double[] sizes =
                Experience.sum(exposure, factor.codes(), factor.levels().size());
        return IntStream.range(0, sizes.length)
                .boxed()
                .max(Comparator.<Integer>comparingDouble(level -> sizes[level])
                        .thenComparing(factor.levels()::get, (a, b) -> NaturalOrder.compare(b, a)))
                .map(factor.levels()::get)
                .orElseThrow();
    }

    private static Optional<String> middle(double[] values, double[] exposure) {
        double sum = 0;
        double weight = 0;
        for (int row = 0; row < values.length; row++) {
            sum += Double.isNaN(values[row]) ? 0 : exposure[row] * values[row];
            weight += Double.isNaN(values[row]) ? 0 : exposure[row];
        }
        double mean = sum / weight;
        OptionalDouble nearest = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .reduce((a, b) -> Math.abs(a - mean) == Math.abs(b - mean)
                        ? Math.min(a, b)
                        : Math.abs(a - mean) < Math.abs(b - mean) ? a : b);
        return nearest.stream().mapToObj(Numbers::toText).findFirst();
    }
}
